// Descriptions that web frameworks share.
import { shape } from "../../infer/values/shape.js";
import type { Description } from "./description.js";
import { openList } from "./matchers.js";

/** Unlike a URL's, it has no colon. A proxy that is trusted may name any. */
export const requestProtocol = openList({
  what: "a request's protocol",
  values: "http https",
  rare: "ws wss",
  confusions: { "http:": "http", "https:": "https" },
});

/** One handler, or a list of them. */
export const oneOrMore =
  (handler: Description): Description =>
  (resolve) =>
    shape({ ...resolve(handler)[0], element: () => resolve(handler) });
