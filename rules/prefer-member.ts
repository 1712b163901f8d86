import { replacement } from "../src/values/fixes/rewrite.js";
import { rawMembers } from "../src/values/questions/raw-members.js";
import { applying, asReported, createRule, withAnalysis } from "./shared/create-rule.js";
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
        context.report({
          node: asReported(node),
          messageId: list ? "rawInList" : "raw",
          data: {
            value: mention(value),
            members: rewrites.map(({ text }) => text).join(" or "),
            list: mentionCode(analysis, node),
          },
          fix: isFixable && first ? applying(replacement(analysis, node, first)) : null,
          suggest: isFixable || list ? [] : replacements(analysis, node, rewrites),
        });
      }
    }),
});
