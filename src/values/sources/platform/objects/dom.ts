import { argument, shape, soleString } from "../../../evaluate/value.js";
import { listOf } from "../../../shapes/containers.js";
import { each, returns, typeOf, type Description, type Part } from "../description.js";

const elements: Description = (resolve) => listOf(() => resolve("PageElement"));
const query: Description = (resolve) => shape({ call: ({ typeArgs }) => typeArgs[0]?.() ?? resolve("PageElement") });

const CREATED = new Map<string | undefined, string>([
  ["a", "Hyperlink"],
  ["input", "HTMLInputElement"],
]);

const SEARCHES = {
  querySelector: query,
  ...each("querySelectorAll getElementsByTagName getElementsByClassName", returns(elements)),
};

/**
 * `Page` is the window's own document, which is HTML; any other `Document` may be XML.
 * A `PageElement` stands in a page, and so is one of HTML, SVG or MathML.
 */
export const dom: Part = {
  bases: { Page: "Document", HTMLElement: "PageElement", HTMLInputElement: "HTMLElement", Hyperlink: "HTMLElement" },
  objects: {
    Global: {
      ...each("window self globalThis global top parent", "Global"),
      document: "Page",
      location: "URL",
      screen: "Screen",
      Window: typeOf("Global"),
      Document: typeOf("Document"),
      HTMLElement: typeOf("HTMLElement"),
      HTMLInputElement: typeOf("HTMLInputElement"),
      ...each("HTMLAnchorElement HTMLAreaElement", typeOf("Hyperlink")),
      ...each("Location WorkerLocation", typeOf("URL")),
    },
    Screen: { orientation: "ScreenOrientation" },
    Document: { location: "URL", defaultView: "Global" },
    Page: {
      ...SEARCHES,
      ...each("body head documentElement", "HTMLElement"),
      activeElement: "PageElement",
      ...each("getElementById elementFromPoint", returns("PageElement")),
      createElement: (resolve) =>
        shape({ call: (call) => resolve(CREATED.get(soleString(argument(call, 0))) ?? "HTMLElement") }),
    },
    PageElement: {
      ...SEARCHES,
      ...each("parentElement parentNode offsetParent firstChild lastChild nextSibling previousSibling", "PageElement"),
      ...each("firstElementChild lastElementChild nextElementSibling previousElementSibling", "PageElement"),
      ...each("children childNodes", elements),
      closest: query,
      ownerDocument: "Document",
    },
  },
};
