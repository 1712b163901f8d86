import { shape, UNKNOWN } from "../../../evaluate/value.js";
import { promiseOf } from "../../../shapes/containers.js";
import { callback, classOf, returns, type Description, type Part } from "../description.js";

const URL_CLASS = classOf("URL", { parse: returns("URL") });

/** `Deno.serve(handler)` and `Bun.serve({ fetch: handler })`. */
const serve: Description = (resolve) => {
  const handler = resolve(callback("Request"));
  const either = shape({ ...handler[0], get: (key) => (key === "fetch" ? handler : UNKNOWN) });
  return shape({ parameter: () => either });
};

/** URLs and the Fetch API, which browsers and servers share. */
export const web: Part = {
  objects: {
    Global: {
      URL: URL_CLASS,
      Request: classOf("Request"),
      fetch: returns((resolve) => promiseOf(() => resolve("Response"))),
      Deno: "Runtime",
      Bun: "Runtime",
    },
    Runtime: { serve },
    Request: { clone: returns("Request") },
    '"url"': { URL: URL_CLASS },
  },
};
