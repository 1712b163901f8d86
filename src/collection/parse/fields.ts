import { isPromise, toList } from "../../shared/data.js";
import { UserError } from "../../shared/user-error.js";
import { describe, quote, suggest } from "../../shared/wording.js";

/** What a key must hold: its description, and the test of it. */
export type Field = [expected: string, accepts: (value: unknown) => boolean];

export const isText = (value: unknown): value is string => typeof value === "string" && value !== "";

export const ANYTHING: Field = ["anything", () => true];
export const TEXT: Field = ["a string that is not empty", isText];
export const TEXTS: Field = ["a string or a list of strings", (value) => toList(value).every(isText)];
export const FUNCTION: Field = ["a function", (value) => typeof value === "function"];

/** Throws one fault for all the keys that are unknown or hold the wrong thing. */
export function checkFields(input: object, fields: Record<string, Field>, subject: string, more: string[] = []): void {
  const faults = Object.entries(input).flatMap(([key, value]) => {
    const field = Object.hasOwn(fields, key) ? fields[key] : undefined;
    if (!field) return `${subject} has no key ${quote(key)}. ${suggest(key, [...Object.keys(fields), ...more])}`;
    if (isPromise(value))
      return `${quote(key)} is a promise, but a collection is built at once. Put "await" before it.`;
    return value === undefined || field[1](value) ? [] : `${quote(key)} must be ${field[0]}, not ${describe(value)}.`;
  });
  if (faults.length > 0) throw new UserError(faults.join("\n"));
}
