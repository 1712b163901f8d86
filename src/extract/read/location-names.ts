// What the name of a variable or a property says about the strings that it holds.
import type Globals from "globals";
import { once, require } from "../../shared/lazy.js";
import { splitWords } from "../../shared/words.js";

const toWordSet = (words: string): ReadonlySet<string> => new Set(words.split(" "));

/** `selectedTab` and `getTab()` hold what `tab` holds. */
const MODIFIERS = toWordSet(
  "get set use on handle update change my the this new old next prev previous last first current cur curr active " +
    "selected existing updated initial default original raw normalized resolved effective found saved other local " +
    "expected visible accumulated fallback",
);
/** These say nothing of what an object is. Nor does a bare verb, of the object that its function returns. */
const ANONYMOUS = toWordSet(
  "this self that props prop state data value values options opts params args arg cfg obj object " +
    "ctx context current prev other body attrs attributes properties meta metadata detail details info " +
    "res ret def val acc dataset target getters store create make build init reset define export",
);
/** These identify an object within a file, but mean something else in each file. */
const VAGUE = toWordSet(
  "item row entry node element elem event evt result response record form field child parent error err settings " +
    "message msg model route request req config query payload input option system",
);
const GENERIC = toWordSet(
  "type kind status state mode name key id value code action category level method variant style format source " +
    "target tag",
);

const getGlobalNames = once(() => {
  const { builtin, browser, node } = require("globals") as typeof Globals;
  return new Set([builtin, browser, node].flatMap(Object.keys));
});

export const isGlobalName = (name: string): boolean => getGlobalNames().has(name);

/** "currentSplitMode" gives "split mode". */
export function normalizeName(name: string): string {
  const words = splitWords(name);
  while (words.length > 1 && MODIFIERS.has(words[0] ?? "")) words.shift();
  if (words.length > 1 && /^(?:ref|str|string|value|lower|\d+)$/.test(words.at(-1) ?? "")) words.pop();
  const plain = words.join(" ");
  return plain.length < 2 || MODIFIERS.has(plain) ? "" : plain;
}

export function normalizeReceiver(name: string): string {
  const plain = toSingular(normalizeName(name));
  // What `safeJsonParse()` returns may be anything.
  return plain.length < 3 ||
    /\b(?:parsed?|default)$/.test(plain) ||
    ANONYMOUS.has(plain) ||
    ANONYMOUS.has(normalizeName(name))
    ? ""
    : plain;
}

function toSingular(name: string): string {
  return name
    .replace(/ (?:list|array|data|info|props|json|obj|by id)$/, "")
    .replace(/(?<!ser|spec|mov|cook)ies$/, "y")
    .replace(/(?<=us|ss|x|ch|sh)es$/, "")
    .replace(/(?<![sui]|serie|specie)s$/, "");
}

/** Whether a name needs its receiver to mean something: `type`, but not `color`. */
export const isGeneric = (name: string): boolean => GENERIC.has(name);
export const isVague = (receiver: string): boolean => receiver === "" || VAGUE.has(receiver);
export const isCompound = (name: string): boolean => name.includes(" ");
