import { promiseValue } from "../../../infer/values/containers.js";
import { shape, UNKNOWN } from "../../../infer/values/shape.js";
import type { Description, Model } from "../../dsl/description.js";
import { callback, classType, returns } from "../../dsl/functions.js";

const URL_CLASS = classType("URL", { parse: returns("URL") });

/** `Deno.serve(handler)` and `Bun.serve({ fetch: handler })`. */
const serve: Description = (resolve) => {
  const handler = resolve(callback("FetchRequest"));
  const either = shape({ ...handler[0], get: (key) => (key === "fetch" ? handler : UNKNOWN) });
  return shape({ parameter: () => either });
};

/** URLs and the Fetch API, which browsers and servers share. */
export const web: Model = {
  bases: { FetchRequest: "Request" },
  objects: {
    Global: {
      URL: URL_CLASS,
      // `@param {Request} request` often means Express's request, whose headers are a plain object.
      Request: (resolve) => shape({ construct: () => resolve("FetchRequest"), asType: () => resolve("Request") }),
      fetch: returns((resolve) => promiseValue(() => resolve("Response"))),
      Deno: "Runtime",
      Bun: "Runtime",
    },
    Runtime: { serve },
    Request: { clone: returns("FetchRequest") },
    FetchRequest: { headers: "Headers" },
    Response: { headers: "Headers" },
    '"url"': { URL: URL_CLASS },
  },
};
