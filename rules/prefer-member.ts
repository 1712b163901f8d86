import { replacement } from "../src/values/fixes/rewrite.js";
import { rawMembers } from "../src/values/questions/raw-members.js";
import { applying, asReported, createRule, onlyIf, withAnalysis } from "./shared/create-rule.js";
import { REPLACE_MESSAGE, replacements } from "./shared/suggestions.js";
import { mention, mentionCode } from "./shared/wording.js";

export default createRule({
  name: "prefer-member",
  meta: {
    type: "suggestion",
    docs: { description: "Require comparing with an enum's member in place of its raw string", preset: "recommended" },
    fixable: "code",
    hasSuggestions: true,
    schema: [],
    messages: {
      raw: "Compare with {{members}}, not with its raw string {{value}}.",
      rawInList: "{{list}} holds the raw string {{value}}. Write {{members}} there.",
      ...REPLACE_MESSAGE,
    },
  },
  create: (context) =>
    withAnalysis(context, (analysis) => {
      for (const { node, value, list, rewrites, isFixable } of rawMembers(analysis)) {
        const [first] = rewrites;
        // Asked only by a host that wants the edits, since the answer is costly.
        const suggestions = (list ? [] : replacements(analysis, node, rewrites)).map((suggestion) => ({
          ...suggestion,
          fix: onlyIf(() => !isFixable(), suggestion.fix),
        }));
        context.report({
          node: asReported(node),
          messageId: list ? "rawInList" : "raw",
          data: {
            value: mention(value),
            members: rewrites.map(({ text }) => text).join(" or "),
            list: mentionCode(analysis, node),
          },
          fix: first ? onlyIf(isFixable, applying(replacement(analysis, node, first))) : null,
          suggest: suggestions,
        });
      }
    }),
});
