// What the user asked for, and the checks of it that need no files.
import { IDENTIFIER } from "../../edits/source-text.js";
import { parseCode } from "../../project/parse.js";
import { unique } from "../../shared/data.js";
import { ParseError } from "../../shared/oxc/parse.js";
import { UserError } from "../../shared/user-error.js";
import { quote, suggest } from "../../shared/wording.js";
import type { Group } from "../group/groups.js";

export const STYLES = ["object", "enum", "define"] as const;

/** The parser lets these pass, though they cannot name both a constant and a type in every file. */
const RESERVED = new Set(
  [
    "let static yield await eval arguments implements interface package private protected public",
    "any unknown never string number boolean object symbol bigint undefined module exports require defineEnum",
  ].flatMap((words) => words.split(" ")),
);

export interface Request {
  as: string | undefined;
  /** A real path. */
  to: string | undefined;
  style: (typeof STYLES)[number] | undefined;
  with: readonly string[];
  without: readonly string[];
}

/** The values whose strings are to become members. */
export function selectValues({ name, values, suspects }: Group, request: Request): string[] {
  const known = [...values, ...suspects];
  for (const value of request.without) {
    if (request.with.includes(value)) throw new UserError(`${quote(value)} is given to both --with and --without.`);
    if (!known.includes(value)) throw new UserError(`${name} has no value ${quote(value)}. ${suggest(value, known)}`);
  }
  const chosen = unique([...values, ...request.with]).filter((value) => !request.without.includes(value));
  if (chosen.length === 0) throw new UserError(`--without leaves ${name} no value.`);
  return chosen;
}

export function canNameEnum(name: string): boolean {
  if (!IDENTIFIER.test(name) || RESERVED.has(name)) return false;
  return !(parseCode("name.ts", `const ${name} = 0; let a: ${name};`, { sourceType: "module" }) instanceof ParseError);
}
