// The strings that a standard defines, and that no enum of a project would improve.
import { constants } from "node:os";
import { createNameSet } from "../dsl/matchers.js";
import { DOM_STRINGS } from "./families/dom.js";
import { isStandardEvent } from "./families/event.js";
import { CODES, KEYS, RARE_KEYS, SHARED_NAMES } from "./families/key-names.js";
import { ESTREE_TYPES, LANGUAGES } from "./lists.macro.js";

const keyNames = createNameSet(`${SHARED_NAMES} ${KEYS} ${RARE_KEYS} ${CODES}`.toLowerCase());
const estreeTypes = createNameSet(ESTREE_TYPES);
const domStrings = createNameSet(DOM_STRINGS.join(" "));
const languages = createNameSet(LANGUAGES);

const TELLING_FORMS = [
  /^(?:application|audio|font|image|message|model|multipart|text|video)\/[\w.+*-]+(?:;.*)?$/,
  /^--?[a-z][\w-]*=?$/i,
  /^(?:Arrow(?:Up|Down|Left|Right)|Page(?:Up|Down)|Key[A-Z]|Digit\d|Numpad\w+|Backspace|Escape)$/,
  /^(?:ERR_[A-Z_\d]+|MODULE_NOT_FOUND|ENOTFOUND|SIG(?:INT|TERM|KILL|HUP))$/,
  /^[A-Z]\w+(?:Error|Exception)$/,
  /^(?:inherit|unset|revert|transparent|currentColor)$/,
  /^@@/,
  /^(?:TS|JSX)[A-Z][a-z]\w+$/,
  /^(?:win32|darwin|__proto__|prototype|constructor|localhost)$/,
];

/** Whether its spelling alone shows it, whatever it is compared with. */
export function isStandardString(text: string): boolean {
  const isNodeType = /[a-z][A-Z]|^Identifier$/.test(text) && estreeTypes().has(text);
  // "datetime-local" and "same-origin" are the platform's own, while "email" and "closed" may be anyone's.
  const isDomString = text.includes("-") && domStrings().has(text);
  return (
    isNodeType || isDomString || Object.hasOwn(constants.errno, text) || TELLING_FORMS.some((form) => form.test(text))
  );
}

const among = (pattern: RegExp) => (text: string) => pattern.test(text);
/** In lower case alone, "home" and "delete" may be the keys of a menu. */
const isKeyName = (text: string, _: number, all: string[]): boolean =>
  (keyNames().has(text.toLowerCase()) || /^F\d+$/.test(text)) && all.some((each) => /^[A-Z]/.test(each));
const any = (): boolean => true;

/** The last words of a value's name, and the strings that a value of that name has from a standard. */
const BY_NAME: [name: RegExp, isStandard: (text: string, at: number, all: string[]) => boolean][] = [
  [/\b(?:key|code)$/, isKeyName],
  [
    /\btype$/,
    (text, _, all) => domStrings().has(text) && all.some((each) => /^(?:checkbox|radio|tel|submit)$|-/.test(each)),
  ],
  [/\bstatus$/, (text, _, all) => all.includes("fulfilled") && /^(?:fulfilled|rejected)$/.test(text)],
  [/\b(?:method|verb)$/, among(/^(?:get|head|post|put|patch|delete|options)$/i)],
  [/\b(?:platform|os|arch)$/, among(/^(?:linux|windows|win|mac(?:os)?|osx|android|ios|web|x64|x86|ia32|arm(?:64)?)$/i)],
  [/\b(?:protocol|scheme)$/, among(/^(?:https?|wss?|file|ftp|tcp|udp)$/i)],
  [/\b(?:env|environment|mode)$/, among(/^(?:development|production)$/)],
  [/\b(?:lang|language|locale)(?: code)?$/, (text) => languages().has(text.replace(/[-_].*/, ""))],
  [/\b(?:(?:e|ev|evt|event) (?:type|name)|ev|evt|event)$/, isStandardEvent],
  [/(?:)/, among(/^(?:string|number|boolean|object|function|symbol|bigint)$/)],
  [/\b(?:encoding|charset|ext|extname|extension|(?:tag|node|local) name|node env)$/, any],
  [/\b(?:hostname|pathname|href|url|file ?name|user agent|syscall)$/, any],
  [/\b(?:(?:ready|visibility|signaling|ice connection|ice gathering) state|(?:pointer|input|response) type)$/, any],
  [/\bstyle \w+(?: \w+)?$/, any],
];

/** For a value whose name has these words, between spaces: whether all the strings that it meets are a standard's. */
export function areStandardValues(name: string, texts: string[]): boolean {
  return BY_NAME.some(([pattern, isStandard]) => pattern.test(name) && texts.every(isStandard));
}

export { isStandardEvent };
