import { union } from "../../../infer/values/value.js";
import { each, type Resolve, type StringSet, type Violation } from "../../dsl/description.js";
import { takes } from "../../dsl/functions.js";
import { createNameSet } from "../../dsl/matchers.js";
import { hasKnownSiblings, type RecognisableFamily } from "../../dsl/recognition.js";
import { list } from "../../dsl/values.js";
import { LANGUAGES, REGIONS } from "../lists.macro.js";

const languages = createNameSet(LANGUAGES);
/** The registry leaves Kosovo to private use, which is where browsers have it. */
const regions = createNameSet(`${REGIONS} xk`);

/** The codes of countries that are taken for those of their languages. */
const LANGUAGE_OF = new Map(
  Object.entries({ cn: "zh", cz: "cs", dk: "da", gr: "el", il: "he", ir: "fa", jp: "ja", ua: "uk", vn: "vi" }),
);

const TAG = /^([a-z]{2,3})((?:[-_][a-z\d]{2,8})*)$/i;
const what = "a language tag";

const isLanguage = (value: string): boolean => TAG.test(value) && languages().has(value.slice(0, 2));

/** `zh-Hant-TW`: the language in lower case, a script with a capital, a region in upper case. */
function inUsualCase(tag: string): string {
  const inCase = (part: string, at: number): string => {
    if (at === 0 || part.length > 4) return part;
    return part.length === 4 ? part.charAt(0).toUpperCase() + part.slice(1) : part.toUpperCase();
  };
  return tag.toLowerCase().split(/[-_]/).map(inCase).join("-");
}

/** A code of two letters that the registry does not have. */
function unregistered(value: string): Violation | undefined {
  const [language = "", region = ""] = value.toLowerCase().split(/[-_]/);
  if (language.length === 2 && !languages().has(language)) {
    const meant = LANGUAGE_OF.get(language);
    const suggestions = meant === undefined ? [] : [inUsualCase(meant + value.slice(2))];
    return { what, explanation: `No language has the code "${language}".`, suggestions };
  }
  if (region.length !== 2 || regions().has(region)) return undefined;
  const suggestions = region === "uk" ? [`${language}-GB`] : [];
  return { what, explanation: `No region has the code "${region.toUpperCase()}".`, suggestions };
}

function malformed(value: string): Violation | undefined {
  if (!TAG.test(value)) return undefined;
  const explanation = "The parts of a tag are joined by hyphens.";
  return (
    unregistered(value) ?? (value.includes("_") ? { what, explanation, suggestions: [inUsualCase(value)] } : undefined)
  );
}

function miscased(value: string): Violation | undefined {
  if (!TAG.test(value) || inUsualCase(value) === value) return undefined;
  const explanation = "The language is in lower case, and the region in upper case.";
  return { what: "a language tag in its usual form", explanation, suggestions: [inUsualCase(value)] };
}

const browserTags: StringSet = {
  check(value) {
    const violation = malformed(value) ?? miscased(value);
    return violation && { ...violation, mayBeUserDefined: true };
  },
};

/** `Intl` takes a tag in any case, and looks past a region that it does not know. */
const locales: StringSet = {
  isOpen: true,
  check: (value) =>
    value.includes("_") || LANGUAGE_OF.has(value.toLowerCase().replace(/-.*/, "")) ? malformed(value) : undefined,
};

/** One tag, or a list of them. */
const takesLocales = (resolve: Resolve) =>
  resolve(takes({ 0: () => union([resolve(locales), resolve(list(locales))]) }));

export const language: RecognisableFamily = {
  summary: "The language tags that a browser gives, and those that are passed to `Intl`.",
  methods: each("toLocaleDateString toLocaleTimeString toLocaleString", takesLocales),
  objects: {
    Global: { Intl: "Intl" },
    Intl: each(
      "Collator DateTimeFormat DisplayNames ListFormat NumberFormat PluralRules RelativeTimeFormat Segmenter",
      takesLocales,
    ),
    Navigator: { language: browserTags, languages: list(browserTags) },
  },
  recognise(value, clues) {
    if (clues.role !== "compared" || !/lang|locale|lng/i.test(clues.name) || !TAG.test(value)) return undefined;
    if (LANGUAGE_OF.has(value)) return hasKnownSiblings(clues, isLanguage, 2) ? unregistered(value) : undefined;
    // "zn-CN" beside "zh-TW".
    const isOfRegion = (tag: string): boolean => /^[a-z]{2}-[A-Z]{2}$/.test(tag);
    const isRegistered = (tag: string): boolean => isOfRegion(tag) && !unregistered(tag);
    if (isOfRegion(value) && !isLanguage(value))
      return hasKnownSiblings(clues, isRegistered) ? unregistered(value) : undefined;
    // Libraries have "zh-cn" too, so it takes the project's own "zh-CN" to tell. "zh_CN" is often made of that one.
    const violation = /^..-..$/.test(value) ? miscased(value) : undefined;
    return violation?.suggestions.some(clues.isWritten) ? violation : undefined;
  },
};
