import type { JSONSchema } from "@typescript-eslint/utils";

/** The kinds of place, beside comparisons in scripts, that an option turns on or off. */
const PLACES = {
  argument: "An argument of a call.",
  assignment: "The right side of an assignment or a declaration.",
  return: "What a function returns.",
  default: "The default of a parameter or a destructured property.",
  attribute: "An attribute of a component, in JSX or a template.",
  cast: "A literal that is cast to an enum.",
  key: "A key that a table of constants lacks. Only no-unknown-member has such places.",
  filter: "A value in the filter of a query.",
  assertion: "The expected value of a test's assertion.",
  template: "Anything in a template of Vue or Svelte.",
};

type Places = Partial<Record<keyof typeof PLACES, boolean>>;

export const PLACES_SCHEMA: JSONSchema.JSONSchema4 = {
  type: "object",
  description: "Which kinds of place are checked, beside comparisons.",
  properties: Object.fromEntries(
    Object.entries(PLACES).map(([name, description]) => [name, { type: "boolean", description }]),
  ),
  additionalProperties: false,
};

/** Comparisons, wherever they stand, and casts, which no compiler checks. */
export const COMPARISONS: Places = { template: true, cast: true };

/** A test may well spell out the string that it expects, so assertions are left out. */
export const WHEREVER_GIVEN: Places = {
  argument: true,
  assignment: true,
  return: true,
  default: true,
  attribute: true,
  filter: true,
};
