import { getArgument } from "../../../infer/values/call.js";
import { shape } from "../../../infer/values/shape.js";
import { soleString } from "../../../infer/values/value.js";
import { each, SELF, type Description, type Model, type Properties } from "../../dsl/description.js";
import { classType, returns, typeAlias } from "../../dsl/functions.js";
import { list } from "../../dsl/values.js";

const CREATED = new Map<string | undefined, string>([
  ["a", "Hyperlink"],
  ["input", "HTMLInputElement"],
]);

const createElement: Description = (resolve) =>
  shape({ call: (call) => resolve(CREATED.get(soleString(getArgument(call, 0))) ?? "HTMLElement") });

const parseFromString: Description = (resolve) =>
  shape({ call: (call) => resolve(soleString(getArgument(call, 1)) === "text/html" ? "Page" : "Document") });

/** The properties that lead from one node to other nodes of this kind. */
function neighbours(element: string): Properties {
  const query: Description = (resolve) => shape({ call: ({ typeArgs }) => typeArgs[0]?.() ?? resolve(element) });
  return {
    ...each("parentElement parentNode offsetParent firstChild lastChild nextSibling previousSibling", element),
    ...each("firstElementChild lastElementChild nextElementSibling previousElementSibling activeElement", element),
    ...each("children childNodes", list(element)),
    ...each("querySelector closest", query),
    ...each("getElementById elementFromPoint", returns(element)),
    ...each("querySelectorAll getElementsByTagName getElementsByClassName", returns(list(element))),
  };
}

/**
 * `Page` is the window's own document, which is HTML; any other `Document`, and its `Element`, may be XML.
 * A `PageElement` stands in a page, and so is one of HTML, SVG or MathML.
 */
export const dom: Model = {
  bases: { Page: "Document", HTMLElement: "PageElement", HTMLInputElement: "HTMLElement", Hyperlink: "HTMLElement" },
  objects: {
    Global: {
      ...each("window self globalThis global top parent", "Global"),
      document: "Page",
      location: "URL",
      screen: "Screen",
      navigator: "Navigator",
      File: typeAlias("File"),
      FileList: typeAlias("FileList"),
      Window: typeAlias("Global"),
      DOMParser: classType("DOMParser"),
      ...each("Document XMLDocument", typeAlias("Document")),
      Element: typeAlias("Element"),
      HTMLElement: typeAlias("HTMLElement"),
      HTMLInputElement: typeAlias("HTMLInputElement"),
      ...each("HTMLAnchorElement HTMLAreaElement", typeAlias("Hyperlink")),
      ...each("Location WorkerLocation", typeAlias("URL")),
    },
    Navigator: { userAgentData: "UserAgentData" },
    FileList: { [SELF.abilities]: list("File"), item: returns("File") },
    Screen: { orientation: "ScreenOrientation" },
    DOMParser: { parseFromString },
    XMLHttpRequest: { responseXML: "Document" },
    Document: {
      ...neighbours("Element"),
      location: "URL",
      defaultView: "Global",
      documentElement: "Element",
      createElement: returns("Element"),
    },
    Page: { ...neighbours("PageElement"), ...each("body head documentElement", "HTMLElement"), createElement },
    Element: neighbours("Element"),
    PageElement: { ...neighbours("PageElement"), ownerDocument: "Document", files: "FileList" },
  },
};
