import { each, type Family, type StringSet } from "../../dsl/description.js";

/** A link without an address gives a lone colon, and old browsers nothing. */
const PROTOCOL = /^(?:[a-z\d+.-]*:)?$/;

const protocols: StringSet = {
  check(value) {
    if (PROTOCOL.test(value)) return undefined;
    const scheme = /^([a-z][a-z\d+.-]*):?\/*$/i.exec(value)?.[1];
    return {
      what: "a URL's protocol",
      explanation: "A protocol is in lower case and ends with its colon.",
      suggestions: scheme ? [`${scheme.toLowerCase()}:`] : [],
    };
  },
};

export const protocol: Family = {
  summary: "The `protocol` of a URL, a location or a link.",
  objects: each("URL Hyperlink", { protocol: protocols }),
};
