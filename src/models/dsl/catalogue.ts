import { isBuiltin } from "node:module";
import { countStep } from "../../infer/values/budget.js";
import { findProperty } from "../../infer/values/operations.js";
import type { PlatformSet } from "../../infer/values/platform-set.js";
import type { ProjectSearch, SyntaxShape } from "../../infer/values/project-search.js";
import { NOTHING, STRING, UNKNOWN, type Shape } from "../../infer/values/shape.js";
import { getShapes, soleShape, type Value } from "../../infer/values/value.js";
import { once, type Lazy } from "../../shared/lazy.js";
import { getOrCreate } from "../../shared/maps.js";
import { SELF, type Context, type Description, type Model, type Resolve, type StringSet } from "./description.js";

/** A description, and the model that it comes from. */
type Entry = readonly [description: Description, model: Model];

/** The objects of all models, by name. A value is built on demand. */
export class Catalogue {
  readonly #properties = new Map<string, Map<string, Entry>>();
  readonly #bases = new Map<string, string>();
  readonly #specifiers: [module: string, form: RegExp][] = [];
  readonly #others = new Map<string, Entry>();
  readonly #methods = new Map<string, (receiver: Value, context: Context) => Value | undefined>();
  readonly #firstParameters = new Map<string, Model[]>();
  /** The objects that a library describes. They are made anew each time, since they depend on their context. */
  readonly #ofLibraries = new Set<string>();
  /** The platform's values depend on nothing, so each is built once. */
  readonly #built = new WeakMap<Entry | StringSet, Value>();
  readonly #platformObjects = new Map<string, Value>();
  #withStatics: Model[] | undefined;

  constructor(private readonly models: Model[]) {
    for (const model of models) this.#add(model);
  }

  /** Nothing if neither the object nor a base of it lists the property. */
  property(object: string, key: string, context: Context = {}): Value | undefined {
    const own = this.#properties.get(object)?.get(key);
    if (own) return this.#evaluate(own, context);
    const exports = key.startsWith("(") ? undefined : this.#properties.get(object)?.get(SELF.exports);
    if (exports) return findProperty(this.#evaluate(exports, context), key);
    const base = this.#bases.get(object);
    return base === undefined ? undefined : this.property(base, key, context);
  }

  /** What a property means in an annotation. */
  type(object: string, name: string, args: Lazy<Value>[], context?: Context): Value | undefined {
    return soleShape(this.property(object, name, context) ?? UNKNOWN)?.asType?.(args);
  }

  module(specifier: string, outer: Context): Shape | undefined {
    const [name = `"${specifier.replace(/^node:/, "")}"`] =
      this.#specifiers.find(([, form]) => form.test(specifier)) ?? [];
    const isKnown = this.#properties.has(name) || this.#others.has(name) || this.#bases.has(name);
    const self = isKnown ? this.#object(name, outer) : undefined;
    const whole = self && soleShape(self);
    if (!whole) return undefined;
    const context = { ...outer, self };
    const isWhollyDescribed = isBuiltin(specifier) || this.#findFallback(name) !== undefined;
    return {
      ...whole,
      get: (key) => (isWhollyDescribed && key !== "default" ? whole.get?.(key) : this.property(name, key, context)),
      type: (key, args) => this.type(name, key, args, context) ?? (isWhollyDescribed ? UNKNOWN : undefined),
    };
  }

  method(key: string, receiver: Lazy<Value>, context: Context = {}): Value | undefined {
    const method = this.#methods.get(key);
    // A schema's `catch` and an emitter's own `addEventListener` are not the platform's.
    if (!method || getShapes(findProperty(receiver(), key) ?? UNKNOWN).length > 0) return undefined;
    return method(receiver(), context);
  }

  ofFirstParameter(key: string, of: Lazy<SyntaxShape>, search: ProjectSearch): Value | undefined {
    for (const model of this.#firstParameters.get(key) ?? []) {
      const description = model.firstParameters?.[key]?.(of(), search);
      if (description) return this.#evaluate([description, model], { search });
    }
    return undefined;
  }

  declaredArgument(getStatic: (key: string) => Value | undefined, wantedField?: string): Value | undefined {
    for (const model of (this.#withStatics ??= this.models.filter(({ statics }) => statics))) {
      for (const [key, { argument, field }] of Object.entries(model.statics ?? {})) {
        const declaration = (wantedField ?? field) === field ? getStatic(key) : undefined;
        if (declaration) return this.#evaluate([argument, model], { held: () => declaration });
      }
    }
    return undefined;
  }

  #add(model: Model): void {
    const { objects = {}, bases = {}, others = {}, methods = {} } = model;
    for (const [name, properties] of Object.entries(objects)) {
      const known = getOrCreate(this.#properties, name, () => new Map<string, Entry>());
      for (const [key, description] of Object.entries(properties)) known.set(key, [description, model]);
    }
    this.#specifiers.push(...Object.entries(model.specifiers ?? {}));
    for (const [name, base] of Object.entries(bases)) this.#bases.set(name, base);
    for (const [name, description] of Object.entries(others)) this.#others.set(name, [description, model]);
    for (const [key, method] of Object.entries(methods))
      this.#methods.set(key, (receiver, context) => method(this.#resolver(model, context), receiver));
    for (const key of Object.keys(model.firstParameters ?? {}))
      getOrCreate(this.#firstParameters, key, () => []).push(model);
    if (model.isPlatform) return;
    for (const name of Object.keys({ ...objects, ...bases, ...others }))
      if (!/^(?:Global|Syntax)$/.test(name)) this.#ofLibraries.add(name);
  }

  #object(name: string, outer: Context): Value {
    if (this.#ofLibraries.has(name)) return this.#make(name, outer);
    return getOrCreate(this.#platformObjects, name, () => this.#make(name, {}));
  }

  #make(name: string, outer: Context): Value {
    const context = { ...outer };
    const property = (key: string): Value | undefined => countStep(() => this.property(name, key, context));
    const others = this.#findFallback(name);
    const output = once(() => property(SELF.output) ?? UNKNOWN);
    const object: Shape = { kind: "shape", isPlatform: this.#isOfPlatform(name), output };
    context.self = [object];
    Object.assign(object, ...getShapes(property(SELF.abilities) ?? NOTHING));
    const own = object.get?.bind(undefined);
    const rest = (key: string): Value | undefined =>
      own ? own(key) : others ? this.#evaluate(others, context) : UNKNOWN;
    object.get = (key) => property(key) ?? rest(key);
    return context.self;
  }

  #findFallback(name: string): Entry | undefined {
    const base = this.#bases.get(name);
    return this.#others.get(name) ?? (base === undefined ? undefined : this.#findFallback(base));
  }

  #isOfPlatform(name: string): boolean {
    const base = this.#bases.get(name);
    return !this.#ofLibraries.has(name) || (base !== undefined && this.#isOfPlatform(base));
  }

  #evaluate(entry: Entry, context: Context): Value {
    const [description, model] = entry;
    if (!model.isPlatform) return this.#resolver(model, context)(description);
    return getOrCreate(this.#built, entry, () => this.#resolver(model, {})(description));
  }

  #resolver(model: Model, context: Context): Resolve {
    const resolve: Resolve = (description, changes) => {
      if (changes) return this.#resolver(model, { ...context, ...changes })(description);
      if (typeof description === "string") return this.#object(description, context);
      if (typeof description === "function") return description(resolve, context);
      return getOrCreate(this.#built, description, () => platformValue(description, model.family ?? ""));
    };
    return resolve;
  }
}

function platformValue(strings: StringSet, family: string): Value {
  const check: PlatformSet["check"] = (value) => {
    const violation = strings.check(value);
    return violation && { family, ...violation };
  };
  return [{ kind: "platform", set: { ...strings, check } }, ...(strings.isOpen ? STRING : NOTHING)];
}
