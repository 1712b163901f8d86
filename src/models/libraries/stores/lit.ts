import { countStep } from "../../../infer/values/budget.js";
import { getProperty } from "../../../infer/values/operations.js";
import { getParts, type Package, type ProjectSearch, type SyntaxShape } from "../../../infer/values/project-search.js";
import { NOTHING, shape, UNKNOWN } from "../../../infer/values/shape.js";
import { soleShape, type Value } from "../../../infer/values/value.js";
import { findNearest } from "../../../shared/nearest.js";
import { each, words, type Description, type Model, type StringSet } from "../../dsl/description.js";
import { findNearMisses } from "../../dsl/matchers.js";

const LIFECYCLE = new Set(words("updated willUpdate shouldUpdate update firstUpdated"));
/** Each of these makes any name turn up among the changed properties. The last is a compiled decorator. */
const ANNOUNCERS = words("requestUpdate createProperty set __decorate");

const ROOT: SyntaxShape = { kind: "class", id: {} };
const litElement: Description = () =>
  shape({ outline: ROOT, get: (key) => (key === "properties" ? NOTHING : UNKNOWN) });

/** A class, its mixins and its bases, up to the first that cannot be read. */
function getLineage(element: Value): Value[] {
  if (element.length === 0) return [];
  return [element, ...countStep(() => getLineage(soleShape(element)?.outline?.parent?.() ?? NOTHING))];
}

/** A missing key stands for those that cannot be read. Other decorators than Lit's make a field reactive too. */
function reactiveKeys(element: Value): (string | undefined)[] {
  const decorated = soleShape(element)?.outline?.parts?.() ?? [];
  return [...decorated, ...getParts(getProperty(element, "properties"))].map(({ key }) => key);
}

const bare = (name: string): string => name.replace(/^_+/, "");

function reactiveNames(element: Value, home: Package): StringSet {
  const keys = getLineage(element).flatMap(reactiveKeys);
  const names = keys.filter((key) => key !== undefined);
  const className = soleShape(element)?.outline?.name;
  return {
    check(written) {
      if (names.includes(written)) return undefined;
      const nearMisses = [...names.filter((name) => bare(name) === bare(written)), ...findNearMisses(written, names)];
      // A base class may ask about the properties of its subclasses.
      const mayHaveMore = (): boolean => names.length < keys.length || !className || home.isExtended(className);
      if (nearMisses.length === 0 && mayHaveMore()) return undefined;
      if (ANNOUNCERS.some((announcer) => home.passes(written, announcer))) return undefined;
      return {
        what: `a reactive property of ${className ?? "this element"}`,
        explanation: "Lit never lists it as changed.",
        suggestions: nearMisses.length > 0 ? nearMisses : findNearest(written, names),
        // `requestUpdate` may be called with a computed name.
        isPartlySeen: true,
      };
    },
  };
}

/** `changedProperties.has` and `.get` */
function lookUp({ name = "", parent }: SyntaxShape, search: ProjectSearch): Description | undefined {
  const element = (LIFECYCLE.has(name) && parent?.()) || NOTHING;
  // Many classes have an `update`. The other method names indicate Lit even if the base class cannot be read.
  const last = getLineage(element).at(-1);
  const isLit = last && (soleShape(last)?.outline === ROOT || (name !== "update" && !soleShape(last)?.outline));
  const home = isLit ? search.getPackage(search.path) : undefined;
  if (!home) return undefined;
  return (resolve) => {
    const names = resolve(reactiveNames(element, home));
    return shape({ compares: () => names, parameter: () => names });
  };
}

export const lit: Model = {
  objects: each(
    '"lit" "lit-element" "@lit/reactive-element" "@polymer/lit-element"',
    each("LitElement ReactiveElement UpdatingElement", litElement),
  ),
  firstParameters: each("has get", lookUp),
};
