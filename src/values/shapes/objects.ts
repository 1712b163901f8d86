import { Enum, enumOf, literalsOf } from "../evaluate/enum.js";
import type { Evaluator } from "../evaluate/evaluator.js";
import { findProperty, propertyOf, share, switchIfLone, widen } from "../evaluate/operations.js";
import {
  declaredStrings,
  NOTHING,
  OTHER,
  soleLiteral,
  soleShape,
  STRING,
  union,
  UNKNOWN,
  type Literal,
  type Shape,
  type Value,
} from "../evaluate/value.js";
import { once, type Lazy } from "../once.js";
import type { ObjectTerm } from "../summary/terms.js";
import { enumShape } from "./enums.js";

interface Contents {
  properties: Map<string, Lazy<Value>>;
  /** Spreads and computed keys that may hold anything. */
  unlisted: Value[];
}

export function objectShape(evaluator: Evaluator, term: ObjectTerm): Value {
  const { holder } = term;
  const contents = once(() => contentsOf(evaluator, term));
  const isFixed = term.fixed !== undefined || (holder?.isFrozen === true && !holder.isMutated);
  const source = mayBeEnum(term, isFixed) ? enumOfObject(term, contents(), isFixed) : undefined;
  if (source) return enumShape(source);
  // A method can change the object through `this`.
  const isShared = !isFixed && term.entries.some(({ value }) => value.kind === "function");
  return [plainShape(term, contents, isFixed ? "fixed" : isShared ? "shared" : "contained")];
}

function contentsOf(evaluator: Evaluator, { entries }: ObjectTerm): Contents {
  const contents: Contents = { properties: new Map(), unlisted: [] };
  const { properties } = contents;
  for (const { key, value } of entries) {
    if (key !== undefined) {
      properties.set(key, () => evaluator.evaluate(value));
      continue;
    }
    const spread = evaluator.evaluate(value);
    const source = soleShape(spread);
    if (source?.isSealed) {
      for (const name of literalsOf(source.keys?.() ?? NOTHING))
        properties.set(String(name.value), () => propertyOf(spread, String(name.value)));
    } else if (spread.length > 0) {
      for (const [name, earlier] of properties)
        properties.set(name, () => union([earlier(), findProperty(spread, name) ?? NOTHING]));
      contents.unlisted.push(spread);
    }
  }
  return contents;
}

function plainShape(term: ObjectTerm, contents: Lazy<Contents>, state: "fixed" | "contained" | "shared"): Shape {
  const isSealed = (): boolean => state !== "shared" && contents().unlisted.length === 0;
  const names = (): string[] => [...contents().properties.keys()];

  function get(key: string): Value | undefined {
    const { properties, unlisted } = contents();
    const value = properties.get(key)?.() ?? findProperty(union(unlisted), key);
    if (state === "fixed") return value && switchIfLone(share(value));
    if (!value) return UNKNOWN;
    if (term.file.assignedProperties.has(key)) return union([share(value), UNKNOWN]);
    return state === "shared" ? widen(value) : switchIfLone(share(value));
  }

  return {
    kind: "shape",
    get,
    keys: () => union([declaredStrings(names()), contents().unlisted.length === 0 ? NOTHING : STRING]),
    values: () => union([...names().map((key) => get(key) ?? NOTHING), isSealed() ? NOTHING : UNKNOWN]),
    exportedNames: names,
    get isSealed() {
      return isSealed();
    },
    ...(state === "contained" && { shared: once(() => plainShape(term, contents, "shared")) }),
  };
}

/** `1 << 3`, or `true`: a member all the same. */
const UNNAMEABLE: Literal = { kind: "literal", value: NaN, declared: true };
const CAPITALISED = /^[A-Z]/;
const PASCAL_CASE = /^[A-Z].*[a-z]/;

function mayBeEnum({ entries, taggedEnum, holder }: ObjectTerm, isFixed: boolean): boolean {
  if (entries.length === 0 || (holder?.isMutated && !isFixed)) return false;
  if (taggedEnum) return true;
  if (isFixed)
    return entries.every(
      ({ key, value }) => key === undefined || ["literal", "name", "member", "other"].includes(value.kind),
    );
  const isNamedLikeOne = holder !== undefined && holder.writes.length === 1 && CAPITALISED.test(holder.name);
  return isNamedLikeOne && entries.every(({ value }) => value.kind === "literal" && typeof value.value === "string");
}

function enumOfObject(term: ObjectTerm, { properties, unlisted }: Contents, isFixed: boolean): Enum | undefined {
  const literals = new Map<string, Literal>();
  for (const [key, value] of properties) {
    const literal = value() === OTHER ? UNNAMEABLE : soleLiteral(value());
    if (literal) literals.set(key, literal);
    else return undefined;
  }
  const all = [...literals.values()];
  // A table of another enum's members is no enum itself.
  if (all.every((literal) => enumOf(literal) ?? literal === UNNAMEABLE)) return undefined;
  const keysReadLikeMembers = [...literals].every(
    ([key, { value }]) =>
      CAPITALISED.test(key) ||
      key === value ||
      (Number.isNaN(value) && all.some((other) => typeof other.value === "string")),
  );
  if (!keysReadLikeMembers && new Set(all.map(({ value }) => typeof value)).size > 1) return undefined;
  const isEvident = term.taggedEnum || keysReadLikeMembers || (isFixed && PASCAL_CASE.test(term.name ?? ""));
  if (!isEvident && !isFixed) return undefined;

  const isComplete = unlisted.length === 0 && (isFixed || term.taggedEnum || !term.holder?.escapes);
  const result = new Enum({
    name: term.name,
    place: { path: term.file.path, start: term.start },
    form: "object",
    isComplete,
    isEvident,
  });
  for (const [key, { value, member }] of literals) result.add(key, value, member?.enum);
  return result;
}
