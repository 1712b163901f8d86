import type * as HtmlTagNames from "html-tag-names";
import { once, require } from "../../../shared/lazy.js";
import { each, words, type Family, type Properties, type StringSet } from "../../dsl/description.js";
import { findLikelyMatches } from "../../dsl/matchers.js";

/** The list counts these as HTML, but in a page they are SVG or MathML. */
const FOREIGN = words("svg math image");
/** SVG has elements of these names too. */
const SHARED = words("a font script style title");
/** The names with a hyphen that are not custom elements. */
const RESERVED = /^(?:annotation-xml|color-profile|font-face.*|missing-glyph)$/;

const htmlTags = once(() =>
  (require("html-tag-names") as typeof HtmlTagNames).htmlTagNames.filter((name) => !FOREIGN.includes(name)),
);
const isCustom = (name: string): boolean => /^[a-z][a-z\d]*-[a-z\d-]*$/.test(name) && !RESERVED.test(name);

/** The names of SVG and MathML always pass, since people often cast such elements with `target as HTMLElement`. */
function names(inCase: (name: string) => string, explanation: string, exempt: string[]): StringSet {
  return {
    check(value) {
      const lower = value.toLowerCase();
      if (exempt.includes(value)) return undefined;
      const isHtml = htmlTags().includes(lower) || isCustom(lower);
      if (isHtml && inCase(value) === value) return undefined;
      // Short names differ by little: SVG's "line" and HTML's "link".
      const meant = isHtml ? [lower] : lower.length >= 5 ? findLikelyMatches(lower, htmlTags()) : [];
      if (meant.length === 0) return undefined;
      // An XHTML page keeps the case that was written.
      return { what: "the name of an HTML element", explanation, suggestions: meant.map(inCase), isConceivable: true };
    },
  };
}

const upperNames = (exempt: string[]): StringSet =>
  names((name) => name.toUpperCase(), "`tagName` and `nodeName` are in upper case.", exempt);

function namesOfElement(exempt: string[]): Properties {
  const upper = upperNames(exempt);
  const lower = names((name) => name.toLowerCase(), "`localName` is in lower case.", exempt);
  // `document.firstChild` is the doctype, whose name is in lower case.
  const nodeName: StringSet = {
    check: (value) => (value === "html" && exempt.length > 0 ? undefined : upper.check(value)),
  };
  return { tagName: upper, nodeName, localName: lower };
}

/** An explicit XML type overrules TypeScript, which types the root of an XML document as `HTMLElement`. */
const anyName: StringSet = { check: () => undefined };

export const tagName: Family = {
  summary: "The `tagName`, `nodeName` and `localName` of an HTML element.",
  objects: {
    HTMLElement: namesOfElement([]),
    PageElement: namesOfElement(SHARED),
    Element: each("tagName nodeName localName", anyName),
  },
};
