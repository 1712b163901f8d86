import type { JSONSchema } from "@typescript-eslint/utils";
import { FAMILIES } from "../src/models/platform/families.js";
import { createRule, withAnalysis } from "./shared/create-rule.js";
import { createReport, createSuggestions, FINDING_MESSAGES, type FindingMessage } from "./shared/finding-reports.js";
import { announcing, partitionFindings, type Toggles } from "./shared/finding-shares.js";
import { COMPARISONS, PLACES_SCHEMA, WHEREVER_GIVEN, type Places } from "./shared/places.js";

const PLATFORM_SCHEMA: JSONSchema.JSONSchema4 = {
  type: "object",
  description: "Which families of the platform's strings are checked.",
  properties: Object.fromEntries(
    Object.entries(FAMILIES).map(([name, { summary }]) => [name, { type: "boolean", description: summary }]),
  ),
  additionalProperties: false,
};

type Options = [{ platform: Toggles; places: Places }];

export default createRule<Options, FindingMessage>({
  name: "no-unknown-member",
  meta: {
    type: "problem",
    docs: { description: "Disallow comparing a value with a string that it can never hold", preset: "recommended" },
    hasSuggestions: true,
    schema: [
      {
        type: "object",
        properties: { platform: PLATFORM_SCHEMA, places: PLACES_SCHEMA },
        additionalProperties: false,
      },
    ],
    defaultOptions: [
      {
        platform: Object.fromEntries(Object.keys(FAMILIES).map((family) => [family, true])),
        places: { ...COMPARISONS, ...WHEREVER_GIVEN, key: true, assertion: true },
      },
    ],
    messages: FINDING_MESSAGES,
  },
  create: (context) =>
    announcing(
      { errors: { id: context.id, ...context.options[0] } },
      withAnalysis(context, (analysis) => {
        for (const finding of partitionFindings(analysis).errors)
          context.report({ ...createReport(analysis, finding), suggest: createSuggestions(analysis, finding) });
      }),
    ),
});
