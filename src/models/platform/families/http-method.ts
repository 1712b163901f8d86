import type * as Http from "node:http";
import { once, require } from "../../../shared/lazy.js";
import { findNearest } from "../../../shared/nearest.js";
import { words, type Family, type StringSet } from "../../dsl/description.js";
import { findLikelyMatches } from "../../dsl/matchers.js";

const nodeHttp = once(() => require("node:http") as typeof Http);

/** The Fetch API puts these in upper case, and leaves any other as it was given. */
const NORMALIZED = words("DELETE GET HEAD OPTIONS POST PUT");
const STANDARD = [...NORMALIZED, ...words("CONNECT PATCH TRACE")];
/** Node's parser knows these in some versions only. */
const RECENT = words("PRI QUERY");

const what = "a request's method";

/** Node answers any other request with an error before a listener sees it. A response has no method. */
const parsedMethods: StringSet = {
  check(value) {
    if (value === "" || STANDARD.includes(value)) return undefined;
    const methods = [...nodeHttp().METHODS, ...RECENT];
    if (methods.includes(value)) return undefined;
    const explanation = "Node gives one of `http.METHODS`, in upper case.";
    return { what, explanation, suggestions: findNearest(value, methods) };
  },
};

/** Any token can be a method, so only these in another case, and near misses, are wrong. */
function anyMethod(inUpperCase: string[], explanation: string): StringSet {
  return {
    check(value) {
      const upper = value.toUpperCase();
      if (STANDARD.includes(upper) && (value === upper || !inUpperCase.includes(upper))) return undefined;
      const suggestions = findLikelyMatches(value, STANDARD);
      return suggestions.length > 0 ? { what, explanation, suggestions } : undefined;
    },
  };
}

export const httpMethod: Family = {
  summary: "The `method` of a request, in Node's servers and the Fetch API.",
  objects: {
    IncomingMessage: { method: parsedMethods },
    Http2ServerRequest: { method: anyMethod(STANDARD, "The standard methods are in upper case.") },
    Request: { method: anyMethod(NORMALIZED, `A \`Request\` gives ${NORMALIZED.join(", ")} in upper case.`) },
  },
};
