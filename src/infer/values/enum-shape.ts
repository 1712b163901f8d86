import { once } from "../../shared/lazy.js";
import { isInstalledPath } from "../../shared/paths.js";
import { Enum, getLiterals, memberLiteral } from "./enum.js";
import { shape, STRING, type Shape } from "./shape.js";
import { declaredStrings, getNotes, isOpen, union, type Value } from "./value.js";

/** The object that holds an enum's members. */
export function enumShape(source: Enum, extras: Partial<Shape> = {}): Value {
  const { members, traits } = source;
  const home = traits.place && isInstalledPath(traits.place.path) ? traits.place : undefined;
  const keys = once(() => union([declaredStrings(members.keys(), home), traits.isComplete ? [] : STRING]));
  const member = (key: string, declared: boolean): Value | undefined => {
    const found = members.get(key);
    return found && [memberLiteral(found, declared)];
  };
  const hasReverseKeys = traits.form === "enum" && source.isNumeric;
  // The entries of an object that is not evidently an enum are plain strings.
  const values = once(() =>
    traits.isEvident
      ? source.all
      : union([
          getLiterals(source.all).map((literal) => ({ ...literal, declared: false })),
          traits.isComplete ? [] : STRING,
        ]),
  );

  function index(key: Value): Value {
    if (key === keys()) return values();
    const literals = getLiterals(key);
    const isNumber =
      key.some(({ kind }) => kind === "other") || literals.some(({ value }) => typeof value === "number");
    if (hasReverseKeys && isNumber) return isOpen(key) ? union([keys(), values()]) : keys();
    const named = isOpen(key) ? [] : literals.flatMap(({ value }) => member(String(value), false) ?? []);
    if (named.length > 0 && named.length < members.size) return [...named, ...getNotes(key)];
    return hasReverseKeys && named.length === 0 ? union([keys(), values()]) : values();
  }

  return shape({
    enum: source,
    isSealed: traits.isComplete,
    keyList: once(() => ({
      owner: traits.name,
      place: traits.place,
      keys: new Set(members.keys()),
      closure: traits.isComplete || traits.form === "enum" ? "sealed" : "open",
    })),
    get: (key) => member(key, false) ?? (hasReverseKeys && /^\d/.test(key) ? keys() : undefined),
    index,
    keys,
    values: () => (hasReverseKeys ? union([keys(), values()]) : values()),
    type: (name) => member(name, true),
    asType: () => source.all,
    ...extras,
  });
}
