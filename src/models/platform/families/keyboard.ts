import { findNearest } from "../../../shared/nearest.js";
import { words, type StringSet } from "../../dsl/description.js";
import { findConfusion, findLikelyMatches } from "../../dsl/matchers.js";
import { hasKnownSiblings, type RecognisableFamily } from "../../dsl/recognition.js";
import {
  CHARACTERS,
  CODE_CONFUSIONS,
  CODES,
  KEY_CONFUSIONS,
  KEYS,
  RARE_CODES,
  RARE_KEYS,
  SHARED_NAMES,
} from "./key-names.js";

/** The form of every named key, a vendor's too. */
const NAME = /^[A-Z][A-Za-z\d]+$/;

/** The common names that a string is a typo for. Long names differ a lot, so two edits are allowed for them. */
function findNearNames(value: string, common: string[]): string[] {
  if (/^f\d\d?$/.test(value)) return [value.toUpperCase()];
  const nearMisses = findLikelyMatches(value, common);
  return nearMisses.length > 0 || value.length < 8 ? nearMisses : findNearest(value, common);
}

/** The key of a code that stands for a character: "a" for "KeyA". */
function getCharacter(code: string): string[] | undefined {
  const lower = code.toLowerCase();
  const named = Object.entries(CHARACTERS).find(([name]) => name.toLowerCase() === lower)?.[1];
  const character = named ?? /^(?:key(?=[a-z])|(?:digit|numpad)(?=\d))(.)$/.exec(lower)?.[1];
  return character === undefined ? undefined : [character];
}

/** The code of a character, or of a garbled code for one: "KeyA" for "a" and for "keyA". */
function getCode(key: string): string[] | undefined {
  const named = Object.entries(CHARACTERS).find(([, character]) => character === key)?.[0];
  if (named) return [named];
  const [, prefix, character] = /^(key|digit|numpad|num)?([a-z\d])$/.exec(key.toLowerCase()) ?? [];
  if (!character) return undefined;
  if (/\d/.test(character)) return [(prefix?.startsWith("num") ? "Numpad" : "Digit") + character];
  return [`Key${character.toUpperCase()}`];
}

const keys: StringSet = {
  check(value) {
    const common = words(`${SHARED_NAMES} ${KEYS}`);
    // An input method may type several characters at once.
    const isText = value.length <= 1 || /[^ -~]/.test(value);
    if (isText || common.includes(value) || words(RARE_KEYS).includes(value)) return undefined;
    const suggestions = findConfusion(value, KEY_CONFUSIONS) ?? getCharacter(value) ?? findNearNames(value, common);
    // So may a dead key that finds nothing to combine with: "^x".
    if (suggestions.length === 0 && (NAME.test(value) || !/[a-z]{3}/i.test(value))) return undefined;
    const explanation = '`key` is the character that is typed, or a name such as "Enter".';
    return { what: "the `key` of a keyboard event", explanation, suggestions };
  },
};

const codes: StringSet = {
  check(value) {
    const common = words(`${SHARED_NAMES} ${CODES}`);
    if (value === "" || common.includes(value) || words(RARE_CODES).includes(value)) return undefined;
    const suggestions = findConfusion(value, CODE_CONFUSIONS) ?? getCode(value) ?? findNearNames(value, common);
    if (suggestions.length === 0 ? NAME.test(value) : suggestions.includes(value)) return undefined;
    const explanation = '`code` names a place on the keyboard, such as "KeyA", "Digit1" or "ShiftLeft".';
    return { what: "the `code` of a keyboard event", explanation, suggestions };
  },
};

export const keyboard: RecognisableFamily = {
  summary: "The `key` and `code` of a keyboard event.",
  objects: { KeyboardEvent: { key: keys, code: codes } },
  recognise(value, clues) {
    if (clues.role !== "compared" || (clues.name !== "key" && clues.name !== "code")) return undefined;
    if (!hasKnownSiblings(clues, (other) => /^(?:Arrow(?:Up|Down|Left|Right)|Enter|Escape|Backspace|Tab)$/.test(other)))
      return undefined;
    const violation = (clues.name === "key" ? keys : codes).check(value);
    return violation?.suggestions.length ? violation : undefined;
  },
};
