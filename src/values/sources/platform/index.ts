import { findProperty } from "../../evaluate/operations.js";
import { shapesOf, soleShape, UNKNOWN, type Shape, type Value } from "../../evaluate/value.js";
import { once, type Lazy } from "../../../shared/lazy.js";
import type { Syntax } from "../../summary/terms.js";
import type { Source } from "../source.js";
import type { Part } from "./description.js";
import { FAMILIES } from "./families.js";
import { Model } from "./model.js";
import { dom } from "./objects/dom.js";
import { events } from "./objects/events.js";
import { node } from "./objects/node.js";
import { web } from "./objects/web.js";

const model = once(
  () => new Model([...[dom, events, node, web].map((part): [string, Part] => ["", part]), ...Object.entries(FAMILIES)]),
);

/** The objects that list the types of each library that the checker reads. */
const LIBRARIES: [path: RegExp, objects: string[]][] = [
  [/\/lib\.(?:dom|webworker)\.d\.ts$|\/@types\/web\/|\/undici-types\//, ["Global"]],
  [/\/@types\/node\//, ["NodeJS", '"http"', '"http2"', '"url"', '"path"']],
  [/\/@types\/react\//, ['"react"']],
];

/** `HTMLTableElement` and its many kin differ in nothing that is described. */
function listedName(name: string): string {
  const isElement = name.startsWith("HTML") && name.endsWith("Element");
  return isElement && !model().property("Global", name) ? "HTMLElement" : name;
}

function moduleOf(specifier: string): Shape | undefined {
  const name = `"${specifier.replace(/^node:/, "")}"`;
  const whole = model().has(name) ? soleShape(model().object(name)) : undefined;
  if (!whole) return undefined;
  const hasFiles = /^p?react/.test(specifier);
  return {
    ...whole,
    get: (key) => (key === "default" || hasFiles ? model().property(name, key) : whole.get?.(key)),
    type: (key) => model().type(name, key),
  };
}

function methodOf(key: string, receiver: Lazy<Value>): Value | undefined {
  const method = model().method(key);
  // A schema's `catch` and an emitter's own `addEventListener` are not the platform's.
  if (!method || shapesOf(findProperty(receiver(), key) ?? UNKNOWN).length > 0) return undefined;
  return method(receiver());
}

function checkedType(name: string, path: string): Value | undefined {
  const [, objects = []] = LIBRARIES.find(([library]) => library.test(path)) ?? [];
  return objects.map((object) => model().type(object, name)).find(Boolean);
}

function syntaxValue(form: Syntax): Value | undefined {
  if (form.is !== "attribute") return model().property("Syntax", form.is);
  // `onKeyDownCapture` is given what `onkeydown` is.
  const handler = form.name.toLowerCase().replace(/:|capture$/g, "");
  return handler.startsWith("on") ? model().method(handler)?.(UNKNOWN) : undefined;
}

/** The strings that browsers and Node give, and the objects that lead to them. */
export const platform: Source = {
  global: (name) => model().property("Global", listedName(name)),
  globalType: (name) => model().type("Global", listedName(name)),
  module: moduleOf,
  method: methodOf,
  checkedType,
  syntax: syntaxValue,
};
