// Finds the code that adds properties to an object which exists already.
import { unique } from "../../shared/data.js";
import { execFromOffset, findOffsets } from "../../shared/search.js";
import { sliceBraces } from "./literals.js";

export interface ObjectMutations {
  assignedKeys: string[];
  /** The names of objects that get properties whose keys cannot be read. */
  extended: string[];
}

const ASSIGNED_PROPERTY = /\.([\w$]+)\s*(?:\|\||\?\?)?=(?![=>])/g;
/** `name[key] = …` and `(name as any)[key] = …`. */
const ASSIGNED_ELEMENT =
  /\[(?<=([\w$]+)(?: as [^()\n]{1,80}\)|[)!])?\[)(?=((?:[^[\]\n]|\[[^[\]\n]{0,80}\]){1,200})\]\)?\s*(?:\|\||\?\?)?=(?![=>]))/g;
const EXTENDER = String.raw`(?:assign|[eE]xtend|[mM]erge|[mM]ix[iI]n|defaults|definePropert|Reflect\.set|setPrototypeOf)\w{0,30}\(`;
const EXTENDING_CALL = new RegExp(
  String.raw`${EXTENDER}\s*(?:true,\s*)?(?:[\w$]+\.)*([\w$]+)(?: as [^,\n]{1,80})?\s*,\s*`,
  "g",
);
/** `declare module "./events" { enum Events { … } }`, and a namespace that shares an enum's name. */
const MERGED_DECLARATION = /\b(?:declare (?:module|global)|namespace [\w$.]+ \{)/;
const DECLARED_NAME = /\b([\w$]+)\s*[=:,}]/g;
const QUOTED = /^(["'`])([^"'`$]*)\1/;
const LITERAL_KEY = /[{,]\s*["']?([\w$-]+)["']?\s*(?=[:,(}])/g;
const MAX_LITERAL_LENGTH = 20_000;

const firstGroups = (text: string, pattern: RegExp): string[] =>
  Array.from(text.matchAll(pattern), ([, group = ""]) => group);

export function findMutations(code: string): ObjectMutations {
  const assignedKeys = firstGroups(code, ASSIGNED_PROPERTY);
  const extended: string[] = [];
  for (const [, name = "", key = ""] of code.matchAll(ASSIGNED_ELEMENT)) {
    const known = QUOTED.exec(key);
    if (known?.[0] === key) assignedKeys.push(known[2] ?? "");
    else extended.push(name);
  }
  for (const { 0: call, 1: name = "", index } of code.matchAll(EXTENDING_CALL)) {
    const { keys, areAll } = readAssignedKeys(
      code.slice(index + call.length, index + call.length + MAX_LITERAL_LENGTH),
    );
    assignedKeys.push(...keys);
    if (!areAll) extended.push(name);
  }
  const merged = code.search(MERGED_DECLARATION);
  return {
    assignedKeys: unique(
      merged < 0 ? assignedKeys : assignedKeys.concat(firstGroups(code.slice(merged), DECLARED_NAME)),
    ),
    extended: unique(unique(extended).flatMap((name) => [name, ...findAliases(code, name)])),
  };
}

const RENAMED_TO = /(?: as |: )([\w$]+)/y;
const MAY_BE_SOURCE = /(?<=\S|= )/y;
const DECLARED_LAST = /(?<=(?:import|const|let|var) (?:\* as )?([\w$]*)[^;]{0,300}?)/y;
const BEFORE_ASSIGNED_INDEX = /(?: as [^()\n]{1,80}\)|[)!])?\[.{1,400}?\]\)?\s*(?:(?:\|\||\?\?)?=(?![=>])|\/[*/])/y;
const BEFORE_COMMA = /(?: as [^,\n]{1,80})?\s*,/y;
const AFTER_EXTENDER = new RegExp(
  String.raw`(?<=(?:${EXTENDER}|true,|\*/|//.{0,200}\r?\n)\s{0,80}(?:[\w$]{1,80}\.){0,9})`,
  "y",
);

/** Spares most files the search for `findMutations`: whether the name, or a variable for it, looks to be extended. */
export function mayExtend(text: string, name: string): boolean {
  const names = new Set([name]);
  for (const at of findOffsets(text, name)) {
    const end = at + name.length;
    names.add(execFromOffset(RENAMED_TO, text, end)?.[1] ?? name);
    if (text[end] !== "(" && execFromOffset(MAY_BE_SOURCE, text, at) && !/^\.[A-Z]/.test(text.slice(end, end + 2)))
      names.add(execFromOffset(DECLARED_LAST, text, at)?.[1] ?? name);
  }
  for (const local of names)
    for (const at of findOffsets(text, local)) {
      const end = at + local.length;
      if (
        execFromOffset(BEFORE_ASSIGNED_INDEX, text, end) ??
        (execFromOffset(BEFORE_COMMA, text, end) && execFromOffset(AFTER_EXTENDER, text, at))
      )
        return true;
    }
  return false;
}

const OPENS_TABLE = /^["']?\s*[:=]\s*(?:Object\.freeze\(\s*)?(?=\{)/;

/** The keys of the object that is written after a name which ends at this offset: `Name = { … }`, `Name: { … }`. */
export function readTableKeys(code: string, offset: number): string[] {
  const rest = code.slice(offset, offset + MAX_LITERAL_LENGTH);
  const opening = OPENS_TABLE.exec(rest)?.[0];
  const literal = opening === undefined ? undefined : sliceBraces(rest.slice(opening.length));
  return firstGroups(literal ?? "", /([\w$]+)["']?\s*:/g);
}

/** The `KEY` of `Name.KEY`, where the name ends at this offset. */
export function readConstantKey(code: string, offset: number): string[] {
  return firstGroups(code.slice(offset, offset + 100), /^\.([A-Z][A-Z_]{2,})(?![\w$])/g);
}

/** The keys that a call's arguments after the first one name: `"KEY", …` or `{ KEY: … })`. */
function readAssignedKeys(rest: string): { keys: string[]; areAll: boolean } {
  const key = QUOTED.exec(rest)?.[2];
  if (key !== undefined) return { keys: [key], areAll: true };
  const literal = sliceBraces(rest);
  if (literal === undefined) return { keys: [], areAll: false };
  const isLast = /^\s*(?:,\s*)?\)/.test(rest.slice(literal.length));
  return { keys: firstGroups(literal, LITERAL_KEY), areAll: isLast && !/[{,]\s*(?:\.\.\.|\[)/.test(literal) };
}

const IMPORTED_AS = /(?<=([\w$]+)(?: as |: ))[\w$]+(?=\s*[,}])/y;
const COPIED_FROM = /(?<=(?:const|let|var) )[\w$]+ = (?:[\w$]+\.)*([\w$]+)(?: as .*)?(?:;|$)/my;
const MODULE_OF =
  /(?<=(?:import|as|const|let|var) )[\w$]+(?:,[^;"']{0,200})? (?:from |= require\()["'][^"']*?([\w$-]+)(?:\/index)?(?:\.\w+)?["']/y;

/** What a variable is called where it comes from. For a whole module, that is the name of its file. */
function findAliases(code: string, name: string): string[] {
  const at = code.search(new RegExp(String.raw`(?<![\w$./-])${name.replaceAll("$", "\\$")}(?![\w$])`));
  return [IMPORTED_AS, COPIED_FROM, MODULE_OF].flatMap((pattern) => {
    pattern.lastIndex = Math.max(at, 0);
    return pattern.exec(code)?.[1] ?? [];
  });
}
