import { createRule, withAnalysis } from "./shared/create-rule.js";
import { createReport, createSuggestions, DOUBTFUL_MESSAGES, type FindingMessage } from "./shared/finding-reports.js";
import { announcing, partitionFindings } from "./shared/finding-shares.js";

export default createRule<[{ allow: string[] }], FindingMessage>({
  name: "no-stray-string",
  meta: {
    type: "problem",
    docs: {
      description: "Warn of a string that probably cannot match, and say what that rests on",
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
    messages: DOUBTFUL_MESSAGES,
  },
  create: (context) =>
    announcing(
      { warnings: context.options[0] },
      withAnalysis(context, (analysis) => {
        for (const finding of partitionFindings(analysis).warnings)
          context.report({ ...createReport(analysis, finding), suggest: createSuggestions(analysis, finding) });
      }),
    ),
});
