import type { JSONSchema } from "@typescript-eslint/utils";
import { FAMILIES } from "../src/values/sources/platform/families.js";
import { createRule, withAnalysis } from "./shared/create-rule.js";
import { FINDING_MESSAGES, reportOf, type FindingMessage } from "./shared/finding-reports.js";
import { announcing, sharesOf, type Toggles } from "./shared/finding-shares.js";

/** The kinds of place, beside comparisons in scripts, that an option turns off. */
const PLACES = {
  argument: "An argument of a call.",
  assignment: "The right side of an assignment or a declaration.",
  return: "What a function returns.",
  default: "The default of a parameter or a destructured property.",
  attribute: "An attribute of a component, in JSX or a template.",
  key: "A key that a table of constants lacks.",
  filter: "A value in the filter of a query.",
  assertion: "The expected value of a test's assertion.",
  template: "Anything in a template of Vue or Svelte.",
};
const FAMILY_SUMMARIES = Object.fromEntries(Object.entries(FAMILIES).map(([name, { summary }]) => [name, summary]));

function togglesOf(description: string, summaries: Record<string, string>): JSONSchema.JSONSchema4 {
  const toggles = Object.entries(summaries).map(
    ([name, summary]) => [name, { type: "boolean", description: summary }] as const,
  );
  return { type: "object", description, properties: Object.fromEntries(toggles), additionalProperties: false };
}

const allOn = (summaries: object): Toggles => Object.fromEntries(Object.keys(summaries).map((name) => [name, true]));

type Options = [{ platform: Toggles; places: Toggles }];

export default createRule<Options, FindingMessage>({
  name: "no-unknown-member",
  meta: {
    type: "problem",
    docs: { description: "Disallow comparing a value with a string that it can never hold", preset: "recommended" },
    hasSuggestions: true,
    schema: [
      {
        type: "object",
        properties: {
          platform: togglesOf("Which families of the platform's strings are checked.", FAMILY_SUMMARIES),
          places: togglesOf("Which kinds of place are checked, beside comparisons.", PLACES),
        },
        additionalProperties: false,
      },
    ],
    defaultOptions: [{ platform: allOn(FAMILIES), places: allOn(PLACES) }],
    messages: FINDING_MESSAGES,
  },
  create: (context) =>
    announcing(
      { id: context.id, ...context.options[0] },
      withAnalysis(context, (analysis) => {
        for (const finding of sharesOf(analysis).errors) context.report(reportOf(analysis, finding));
      }),
    ),
});
