import { countStep } from "../../../infer/values/budget.js";
import { getProperty } from "../../../infer/values/operations.js";
import { getParts, type Package, type ProjectSearch, type SyntaxShape } from "../../../infer/values/project-search.js";
import { NOTHING, shape, UNKNOWN } from "../../../infer/values/shape.js";
import { soleShape, type Value } from "../../../infer/values/value.js";
import { findNearest } from "../../../shared/nearest.js";
import { each, words, type Description, type Model, type Strings } from "../../dsl/description.js";
import { nearMissesAmong } from "../../dsl/matchers.js";

const LIFECYCLE = new Set(words("updated willUpdate shouldUpdate update firstUpdated"));
/** Each of these makes any name turn up among the changed properties. The last is a compiled decorator. */
const ANNOUNCERS = words("requestUpdate createProperty set __decorate");

const ROOT: SyntaxShape = { kind: "class", id: {} };
const litElement: Description = () =>
  shape({ outline: ROOT, get: (key) => (key === "properties" ? NOTHING : UNKNOWN) });

/** A class, its mixins and its bases, up to the first that cannot be read. */
function lineageOf(element: Value): Value[] {
  if (element.length === 0) return [];
  return [element, ...countStep(() => lineageOf(soleShape(element)?.outline?.parent?.() ?? NOTHING))];
}

/** A missing key stands for those that cannot be read. Other decorators than Lit's make a field reactive too. */
function reactiveKeys(element: Value): (string | undefined)[] {
  const decorated = soleShape(element)?.outline?.parts?.() ?? [];
  return [...decorated, ...getParts(getProperty(element, "properties"))].map(({ key }) => key);
}

const bare = (name: string): string => name.replace(/^_+/, "");

function reactiveNames(element: Value, home: Package): Strings {
  const keys = lineageOf(element).flatMap(reactiveKeys);
  const names = keys.filter((key) => key !== undefined);
  const className = soleShape(element)?.outline?.name;
  return {
    check(written) {
      if (names.includes(written)) return undefined;
      const slips = [...names.filter((name) => bare(name) === bare(written)), ...nearMissesAmong(written, names)];
      // A base class may ask about the properties of its subclasses.
      const mayHaveMore = (): boolean => names.length < keys.length || !className || home.isExtended(className);
      if (slips.length === 0 && mayHaveMore()) return undefined;
      if (ANNOUNCERS.some((announcer) => home.passes(written, announcer))) return undefined;
      return {
        what: `a reactive property of ${className ?? "this element"}`,
        explanation: "Lit never lists it as changed.",
        suggestions: slips.length > 0 ? slips : findNearest(written, names),
        // Any code may announce a name that it works out.
        isPartlySeen: true,
      };
    },
  };
}

/** `changedProperties.has` and `.get` */
function lookUp({ name = "", parent }: SyntaxShape, survey: ProjectSearch): Description | undefined {
  const element = (LIFECYCLE.has(name) && parent?.()) || NOTHING;
  // Many classes have an `update`. The other names tell of Lit even where the base cannot be read.
  const last = lineageOf(element).at(-1);
  const isLit = last && (soleShape(last)?.outline === ROOT || (name !== "update" && !soleShape(last)?.outline));
  const home = isLit ? survey.getPackage(survey.path) : undefined;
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
