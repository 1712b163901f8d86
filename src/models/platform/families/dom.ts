import type { Family, StringSet } from "../../dsl/description.js";
import { classType } from "../../dsl/functions.js";
import { closedList, openList } from "../../dsl/matchers.js";

/** Every string of this family. */
export const DOM_STRINGS: string[] = [];

function list(what: string, values: string, rare = ""): StringSet {
  DOM_STRINGS.push(values, rare);
  return closedList({ what, values, rare });
}

const inputTypes = list(
  "the type of an input",
  `button checkbox color date datetime-local email file hidden image month number password radio range reset search
  submit tel text time url week`,
  // People cast every kind of form field with `target as HTMLInputElement`.
  "datetime fieldset output select select-multiple select-one textarea",
);

export const dom: Family = {
  summary: "The closed strings of the DOM and the Fetch API, such as `readyState` and `visibilityState`.",
  objects: {
    Global: {
      XMLHttpRequest: classType("XMLHttpRequest"),
      WebSocket: classType("WebSocket"),
      AudioContext: classType("AudioContext"),
      Notification: classType("Notification", { permission: list("a permission", "default denied granted") }),
    },
    Document: {
      readyState: list("a document's `readyState`", "loading interactive complete", "loaded uninitialized"),
      visibilityState: list("a `visibilityState`", "visible hidden", "prerender unloaded"),
      compatMode: list("a `compatMode`", "BackCompat CSS1Compat", "QuirksMode"),
      designMode: list("a `designMode`", "on off", "On Off Inherit inherit"),
    },
    HTMLElement: { contentEditable: list("a value of `contentEditable`", "true false plaintext-only inherit") },
    HTMLInputElement: { type: inputTypes },
    PointerEvent: {
      pointerType: openList({ what: "a type of pointer", values: "mouse pen touch", confusions: { stylus: "pen" } }),
    },
    ScreenOrientation: {
      type: list("an orientation", "portrait-primary portrait-secondary landscape-primary landscape-secondary"),
    },
    XMLHttpRequest: {
      responseType: list(
        "a `responseType`",
        "arraybuffer blob document json text",
        "moz-blob moz-chunked-arraybuffer moz-chunked-text ms-stream",
      ),
    },
    WebSocket: { binaryType: list("a `binaryType`", "arraybuffer blob", "nodebuffer fragments") },
    AudioContext: { state: list("the state of an audio context", "suspended running closed interrupted") },
    Request: {
      mode: list("a request's `mode`", "cors navigate no-cors same-origin", "nested-navigate websocket webtransport"),
      credentials: list("a request's `credentials`", "include omit same-origin"),
      cache: list("a request's `cache`", "default force-cache no-cache no-store only-if-cached reload"),
      redirect: list("a request's `redirect`", "error follow manual"),
    },
    Response: { type: list("a response's `type`", "basic cors default error opaque opaqueredirect") },
  },
};
