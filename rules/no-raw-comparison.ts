import { unattachedStrings } from "../src/values/questions/unattached-strings.js";
import { asReported, createRule, withAnalysis } from "./shared/create-rule.js";
import { mention, mentionCode } from "./shared/wording.js";

export default createRule<[{ minValues: number }], "raw">({
  name: "no-raw-comparison",
  meta: {
    type: "suggestion",
    docs: { description: "Disallow comparing a raw string with a value whose set is not declared", preset: "strict" },
    schema: [
      {
        type: "object",
        properties: {
          minValues: {
            type: "integer",
            minimum: 1,
            description: "How many different strings a value must meet in one file.",
          },
        },
        additionalProperties: false,
      },
    ],
    defaultOptions: [{ minValues: 1 }],
    messages: {
      raw: "{{subject}} has no known set, so nothing checks {{value}}. Give it a type, or compare with a member of an enum: see defineEnum in eslint-plugin-collector/enum.",
    },
  },
  create: (context) =>
    withAnalysis(context, (analysis) => {
      const [{ minValues }] = context.options;
      for (const { node, value, subject } of unattachedStrings(analysis, minValues)) {
        context.report({
          node: asReported(node),
          messageId: "raw",
          data: { value: mention(value), subject: mentionCode(analysis, subject.node) },
        });
      }
    }),
});
