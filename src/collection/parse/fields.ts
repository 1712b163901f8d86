import { isPromise, toList } from "../../shared/data.js";
import { UserError } from "../../shared/user-error.js";
import { describe, quote, suggest } from "../../shared/wording.js";

/** A description of the values that a key accepts, and a test for them. */
export type Field = [expected: string, accepts: (value: unknown) => boolean];

export const isText = (value: unknown): value is string => typeof value === "string" && value !== "";

export const ANYTHING: Field = ["anything", () => true];
export const TEXT: Field = ["a string that is not empty", isText];
export const TEXTS: Field = ["a string or a list of strings", (value) => toList(value).every(isText)];
export const FUNCTION: Field = ["a function", (value) => typeof value === "function"];

/** Throws one error that lists every unknown key and every value of the wrong type. */
export function checkFields(input: object, fields: Record<string, Field>, subject: string, more: string[] = []): void {
  const mistakes = Object.entries(input).flatMap(([key, value]) => {
    const field = Object.hasOwn(fields, key) ? fields[key] : undefined;
    if (!field) return `${subject} has no key ${quote(key)}. ${suggest(key, [...Object.keys(fields), ...more])}`;
    if (isPromise(value))
      return `${quote(key)} is a promise, but a collection is built at once. Put "await" before it.`;
    return value === undefined || field[1](value) ? [] : `${quote(key)} must be ${field[0]}, not ${describe(value)}.`;
  });
  if (mistakes.length > 0) throw new UserError(mistakes.join("\n"));
}
