import { unknown } from "../../infer/values/shape.js";
import type { Value } from "../../infer/values/value.js";
import type { Syntax } from "../../summary/terms.js";
import { Catalogue } from "../dsl/catalogue.js";
import type { Model } from "../dsl/description.js";
import { FAMILIES } from "./families.js";
import { dom } from "./objects/dom.js";
import { events } from "./objects/events.js";
import { node } from "./objects/node.js";
import { syntaxTrees } from "./objects/syntax-trees.js";
import { web } from "./objects/web.js";

/** The strings that browsers and Node give, and the objects that lead to them. */
export const PLATFORM: Model[] = [
  ...[dom, events, node, syntaxTrees, web].map((objects) => ({ ...objects, isPlatform: true })),
  ...Object.entries(FAMILIES).map(([family, strings]) => ({ ...strings, family, isPlatform: true })),
];

/** The objects that list the types of each library that the checker reads. */
const CHECKED: [path: RegExp, objects: string[]][] = [
  [/\/lib\.(?:dom|webworker)\.d\.ts$|\/@types\/web\/|\/undici-types\//, ["Global"]],
  [/\/@types\/node\//, ["NodeJS", '"http"', '"http2"', '"url"', '"path"']],
  [/\/@types\/react\//, ['"react"']],
];

export function checkedType(catalogue: Catalogue, name: string, path: string): Value | undefined {
  const [, objects = []] = CHECKED.find(([library]) => library.test(path)) ?? [];
  return objects.map((object) => catalogue.type(object, name, [])).find(Boolean);
}

/** `HTMLTableElement` and the other element types are all described alike. */
export function listedName(catalogue: Catalogue, name: string): string {
  const isElement = name.startsWith("HTML") && name.endsWith("Element");
  return isElement && !catalogue.property("Global", name) ? "HTMLElement" : name;
}

export function syntaxValue(catalogue: Catalogue, form: Syntax): Value | undefined {
  if (form.is !== "attribute") return catalogue.property("Syntax", form.is);
  // `onKeyDownCapture` is given what `onkeydown` is.
  const handler = form.name.toLowerCase().replace(/:|capture$/g, "");
  return handler.startsWith("on") ? catalogue.method(handler, unknown) : undefined;
}
