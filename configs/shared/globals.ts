import type { Linter } from "eslint";

/** A block that declares these globals, or with "off" takes them away. */
export function withGlobals(names: object, access?: "off"): Pick<Linter.Config, "languageOptions"> {
  const values = Object.entries(names).map(([name, value]: [string, unknown]) => [name, access ?? value]);
  return { languageOptions: { globals: Object.fromEntries(values) as Linter.Globals } };
}
