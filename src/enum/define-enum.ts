import { fail, freezeEnum } from "./definition.js";

/**
 * A frozen object that maps each string to itself.
 *
 * @example
 * const Color = defineEnum(["red", "green"], { name: "Color" }); // { red: "red", green: "green" }
 */
export function defineEnum<const Value extends string>(
  values: readonly Value[],
  options?: { name?: string | undefined },
): { readonly [Key in Value]: Key };
export function defineEnum(values: unknown, options?: { name?: string | undefined }): object {
  if (!Array.isArray(values)) fail("An enum needs an array");
  return freezeEnum(
    Array.from(values, (value: unknown) =>
      typeof value === "string" ? [value, value] : fail(`Member '${String(value)}' is not a string`),
    ),
    options?.name,
  );
}
