import { shape } from "../../../infer/values/shape.js";
import { SELF, type Description, type Family, type StringSet } from "../../dsl/description.js";
import { createNameSet, findConfusion, findStyleVariants, findTypos } from "../../dsl/matchers.js";

/** The headers that programs often read. Any other name may be someone's own. */
const commonHeaders = createNameSet(`accept accept-encoding accept-language authorization cache-control connection
  content-disposition content-encoding content-length content-range content-type cookie host if-modified-since
  if-none-match last-modified location origin range referer retry-after set-cookie transfer-encoding upgrade user-agent
  www-authenticate x-forwarded-for x-forwarded-host x-forwarded-proto x-real-ip x-requested-with`);

const CONFUSIONS = { cookies: "cookie", referrer: "referer", authorisation: "authorization" };

const parsedNames: StringSet = {
  check(key) {
    const lower = key.toLowerCase();
    const restyled = findStyleVariants(key, commonHeaders());
    const meant =
      findConfusion(key, CONFUSIONS) ?? (restyled.length > 0 ? restyled : findTypos(lower, commonHeaders()));
    const suggestions = meant.length > 0 ? meant : [lower];
    if (suggestions.includes(key)) return undefined;
    const explanation =
      key === lower ? "It is one slip away from a common one." : "Node puts their names in lower case.";
    return { what: "a header that Node has read", explanation, suggestions };
  },
};

const fetchProperties: StringSet = {
  check(key) {
    if (!key.includes("-") && !commonHeaders().has(key.toLowerCase())) return undefined;
    return { what: "a property of `Headers`", explanation: "Read a header with `get()`.", suggestions: [] };
  },
};

const withKeys =
  (keys: StringSet): Description =>
  (resolve) =>
    shape({ keys: () => resolve(keys) });

export const header: Family = {
  summary: "The keys of the `headers` that Node has read, and of the Fetch API's.",
  objects: {
    IncomingHeaders: { [SELF.abilities]: withKeys(parsedNames) },
    Headers: { [SELF.abilities]: withKeys(fetchProperties) },
  },
};
