// What the user asked for, and the checks of it that need no files.
import { IDENTIFIER } from "../../edits/source-text.js";
import { parseCode } from "../../project/parse.js";
import { unique } from "../../shared/data.js";
import { ParseError } from "../../shared/oxc/parse.js";
import { isInside } from "../../shared/paths.js";
import { UserError } from "../../shared/user-error.js";
import { quote, suggest } from "../../shared/wording.js";
import type { Group } from "../group/groups.js";
import { getSubject } from "../read/facts.js";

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
  /** Subjects, as `getSubject` spells them. */
  skip: readonly string[];
  /** Real paths of folders or files. */
  only: readonly string[];
}

export const isRequestedFile = ({ only }: Request, path: string): boolean =>
  only.length === 0 || only.some((folder) => isInside(folder, path));

/** Merges a group with the one that `--as` names, and keeps what `--skip` and `--only` allow. */
export function steerGroup(group: Group, groups: readonly Group[], request: Request): Group {
  const other = groups.find((each) => each !== group && each.name === request.as);
  const parts = other ? [other, group] : [group];
  const all = parts.flatMap((part) => part.uses);
  const subjects = unique(all.map(({ location }) => getSubject(location)));
  for (const subject of request.skip)
    if (!subjects.includes(subject))
      throw new UserError(`${group.name} has no subject ${quote(subject)}. ${suggest(subject, subjects)}`);
  const uses = all.filter(
    ({ path, location }) => isRequestedFile(request, path) && !request.skip.includes(getSubject(location)),
  );
  if (uses.length === 0) throw new UserError(`--skip and --only leave ${group.name} no string.`);
  const unions = parts.flatMap((part) => part.unions).filter(({ path }) => isRequestedFile(request, path));
  const kept = new Set([...uses.map(({ value }) => value), ...unions.flatMap(({ values }) => values)]);
  const isKept = (value: string): boolean => kept.has(value) || !all.some((use) => use.value === value);
  const values = unique(parts.flatMap((part) => part.values)).filter(isKept);
  const suspects = unique(parts.flatMap((part) => part.suspects)).filter(
    (value) => isKept(value) && !values.includes(value),
  );
  // Without `existing`, the enum that `--as` names gets the values that it lacks.
  return {
    ...(other ? { ...other, existing: undefined } : group),
    uses,
    unions,
    values,
    suspects,
    isTyped: parts.some(({ isTyped }) => isTyped),
  };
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
