import { findNearest } from "../../../shared/nearest.js";
import { words, type Strings } from "../../dsl/description.js";
import { confusedWith, slipsAmong } from "../../dsl/matchers.js";
import { standsAmong, type RecognisableFamily } from "../../dsl/recognition.js";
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

/** The common names that a string is a slip for. Long names lie far apart, so two slips still tell. */
function namesNear(value: string, common: string[]): string[] {
  if (/^f\d\d?$/.test(value)) return [value.toUpperCase()];
  const slips = slipsAmong(value, common);
  return slips.length > 0 || value.length < 8 ? slips : findNearest(value, common);
}

/** The key of a code that stands for a character: "a" for "KeyA". */
function characterOf(code: string): string[] | undefined {
  const lower = code.toLowerCase();
  const named = Object.entries(CHARACTERS).find(([name]) => name.toLowerCase() === lower)?.[1];
  const character = named ?? /^(?:key(?=[a-z])|(?:digit|numpad)(?=\d))(.)$/.exec(lower)?.[1];
  return character === undefined ? undefined : [character];
}

/** The code of a character, or of a garbled code for one: "KeyA" for "a" and for "keyA". */
function codeOf(key: string): string[] | undefined {
  const named = Object.entries(CHARACTERS).find(([, character]) => character === key)?.[0];
  if (named) return [named];
  const [, prefix, character] = /^(key|digit|numpad|num)?([a-z\d])$/.exec(key.toLowerCase()) ?? [];
  if (!character) return undefined;
  if (/\d/.test(character)) return [(prefix?.startsWith("num") ? "Numpad" : "Digit") + character];
  return [`Key${character.toUpperCase()}`];
}

const keys: Strings = {
  check(value) {
    const common = words(`${SHARED_NAMES} ${KEYS}`);
    // An input method may type several characters at once.
    const isText = value.length <= 1 || /[^ -~]/.test(value);
    if (isText || common.includes(value) || words(RARE_KEYS).includes(value)) return undefined;
    const suggestions = confusedWith(value, KEY_CONFUSIONS) ?? characterOf(value) ?? namesNear(value, common);
    // So may a dead key that finds nothing to combine with: "^x".
    if (suggestions.length === 0 && (NAME.test(value) || !/[a-z]{3}/i.test(value))) return undefined;
    const explanation = '`key` is the character that is typed, or a name such as "Enter".';
    return { what: "the `key` of a keyboard event", explanation, suggestions };
  },
};

const codes: Strings = {
  check(value) {
    const common = words(`${SHARED_NAMES} ${CODES}`);
    if (value === "" || common.includes(value) || words(RARE_CODES).includes(value)) return undefined;
    const suggestions = confusedWith(value, CODE_CONFUSIONS) ?? codeOf(value) ?? namesNear(value, common);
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
    if (!standsAmong(clues, (other) => /^(?:Arrow(?:Up|Down|Left|Right)|Enter|Escape|Backspace|Tab)$/.test(other)))
      return undefined;
    const fault = (clues.name === "key" ? keys : codes).check(value);
    return fault?.suggestions.length ? fault : undefined;
  },
};
