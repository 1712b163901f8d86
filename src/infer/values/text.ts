import { isInstalledPath } from "../../shared/paths.js";
import { getLiterals } from "./enum.js";
import { STRING } from "./shape.js";
import { isOpen, union, type Atom, type Value } from "./value.js";

const STRINGIFIED_NOTHING: Value = ["undefined", "null"].map((value) => ({ kind: "stray", value }));

/** `String(value)`. */
export function stringifyValue(value: Value): Value {
  const parts = value.map((atom): Value => {
    if (atom.kind === "literal") return typeof atom.value === "string" ? [atom] : STRING;
    if (atom.kind === "members") return atom.enum.isNumeric ? STRING : [atom];
    return atom.kind === "other" || atom.kind === "shape" || atom.kind === "stray" ? STRING : [atom];
  });
  return union([...parts, STRINGIFIED_NOTHING]);
}

/** The strings of a closed value, each changed. Nothing for any other value. */
export function mapStrings(value: Value, change: (text: string) => string): Value | undefined {
  if (isOpen(value) || value.some(({ kind }) => kind === "platform" || kind === "shape" || kind === "other"))
    return undefined;
  const literals = getLiterals(value);
  if (literals.length === 0 || literals.some((literal) => typeof literal.value !== "string")) return undefined;
  const changed = literals.map(({ value: text, isInCode, file }): Atom => ({
    kind: "literal",
    value: change(String(text)),
    // To TypeScript the result is any string.
    declared: false,
    isInCode,
    file: file && isInstalledPath(file.path) ? file : undefined,
  }));
  const strays = value.flatMap((atom) => (atom.kind === "stray" ? [{ ...atom, value: change(atom.value) }] : []));
  const notes = value.flatMap((atom) =>
    atom.kind === "note" ? [typeof atom.of === "string" ? { ...atom, of: change(atom.of) } : atom] : [],
  );
  return [...changed, ...strays, ...notes];
}
