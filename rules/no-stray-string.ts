import { relativePath } from "../src/shared/paths.js";
import { realPath } from "../src/values/files/resolve.js";
import { writeString } from "../src/values/fixes/strings.js";
import { strayStrings } from "../src/values/questions/stray-strings.js";
import { asReported, createRule, withAnalysis } from "./shared/create-rule.js";
import { REPLACE_MESSAGE, replacements } from "./shared/suggestions.js";
import { mention } from "./shared/wording.js";

const VERBS = { written: "written", tested: "compared", listened: "listened for" };

export default createRule<[{ allow: string[] }], "stray" | "replace">({
  name: "no-stray-string",
  meta: {
    type: "problem",
    docs: {
      description:
        "Disallow testing for a string that the project never writes, and that is a slip for one that it does",
      preset: "recommended",
      severity: "warn",
    },
    hasSuggestions: true,
    schema: [
      {
        type: "object",
        properties: {
          allow: {
            type: "array",
            items: { type: "string" },
            description: "Strings that come from outside the project, and are never reported.",
          },
        },
        additionalProperties: false,
      },
    ],
    defaultOptions: [{ allow: [] }],
    messages: {
      stray: "{{value}} is {{lack}} nowhere in this project; {{meant}} is{{evidence}} {{example}}.",
      ...REPLACE_MESSAGE,
    },
  },
  create: (context) =>
    withAnalysis(context, (analysis) => {
      const [{ allow }] = context.options;
      for (const { node, value, isEmitted, meant, role, count, file, line } of strayStrings(analysis, new Set(allow))) {
        const lack = isEmitted ? VERBS.listened : VERBS.written;
        const verb = VERBS[role] === lack ? "," : ` ${VERBS[role]}`;
        context.report({
          node: asReported(node),
          messageId: "stray",
          data: {
            value: mention(value),
            lack,
            meant: mention(meant),
            evidence: `${verb} ${count === 1 ? "at" : `in ${count} places such as`}`,
            example: `${relativePath(realPath(context.cwd), file)}:${line}`,
          },
          suggest: replacements(analysis, node, [writeString(analysis, meant, node)]),
        });
      }
    }),
});
