import { shape, soleShape, UNKNOWN, type Value } from "../../evaluate/value.js";
import { once, type Lazy } from "../../../shared/lazy.js";
import { entryOf } from "../../../shared/maps.js";
import type { Description, Part, Resolve, Strings } from "./description.js";

/** The platform's objects, put together from their descriptions. Each value is built once, on first use. */
export class Model {
  readonly #properties = new Map<string, Map<string, Lazy<Value>>>();
  readonly #bases = new Map<string, string>();
  readonly #others = new Map<string, Lazy<Value>>();
  readonly #methods = new Map<string, (receiver: Value) => Value | undefined>();
  readonly #objects = new Map<string, Value>();
  readonly #strings = new WeakMap<Strings, Value>();

  /** The strings of a part belong to the family that is named beside it. */
  constructor(parts: [family: string, part: Part][]) {
    for (const [family, part] of parts) this.#add(part, this.#resolverFor(family));
  }

  has(object: string): boolean {
    return this.#properties.has(object) || this.#others.has(object);
  }

  object(name: string): Value {
    return entryOf(this.#objects, name, () =>
      shape({ isPlatform: true, get: (key) => this.property(name, key) ?? this.#others.get(name)?.() ?? UNKNOWN }),
    );
  }

  /** Nothing if neither the object nor a base of it lists the property. */
  property(object: string, key: string): Value | undefined {
    const own = this.#properties.get(object)?.get(key);
    if (own) return own();
    const base = this.#bases.get(object);
    return base === undefined ? undefined : this.property(base, key);
  }

  /** What a property means in an annotation. */
  type(object: string, name: string): Value | undefined {
    return soleShape(this.property(object, name) ?? UNKNOWN)?.asType?.([]);
  }

  method(key: string): ((receiver: Value) => Value | undefined) | undefined {
    return this.#methods.get(key);
  }

  #add({ objects = {}, bases = {}, others = {}, methods = {} }: Part, resolve: Resolve): void {
    const later = (description: Description): Lazy<Value> => once(() => resolve(description));
    for (const [name, properties] of Object.entries(objects)) {
      const known = entryOf(this.#properties, name, () => new Map<string, Lazy<Value>>());
      for (const [key, description] of Object.entries(properties)) known.set(key, later(description));
    }
    for (const [name, base] of Object.entries(bases)) this.#bases.set(name, base);
    for (const [name, description] of Object.entries(others)) this.#others.set(name, later(description));
    for (const [key, method] of Object.entries(methods))
      this.#methods.set(key, (receiver) => method(resolve, receiver));
  }

  #resolverFor(family: string): Resolve {
    const resolve: Resolve = (description) => {
      if (typeof description === "string") return this.object(description);
      if (typeof description === "function") return description(resolve);
      const check = (value: string) => {
        const fault = description.check(value);
        return fault && { family, ...fault };
      };
      const atom = { kind: "platform", set: { ...description, check } } as const;
      return entryOf(this.#strings, description, () => (description.isOpen ? [atom, { kind: "string" }] : [atom]));
    };
    return resolve;
  }
}
