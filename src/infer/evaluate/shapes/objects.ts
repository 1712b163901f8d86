import { once, type Lazy } from "../../../shared/lazy.js";
import type { ObjectTerm, Term } from "../../../summary/terms.js";
import { countStep } from "../../values/budget.js";
import { enumShape } from "../../values/enum-shape.js";
import { getLiterals } from "../../values/enum.js";
import { findProperty, getProperty, markShared, widen, widenUntyped } from "../../values/operations.js";
import { NOTHING, shape, STRING, UNKNOWN, type KeyList, type Shape } from "../../values/shape.js";
import { declaredStrings, soleShape, union, type Value } from "../../values/value.js";
import type { Evaluator } from "../evaluator.js";
import { createObjectEnum, mayBeEnum } from "./object-enums.js";
import { objectKeyList } from "./tables.js";

export interface Contents {
  properties: Map<string, Lazy<Value>>;
  /** Spreads and computed keys that may hold anything. */
  unlisted: Value[];
}

export function objectShape(evaluator: Evaluator, term: ObjectTerm): Value {
  const { boundTo } = term;
  const contents = once(() => countStep(() => getContents(evaluator, term)));
  const isFixed = term.fixed !== undefined || (boundTo?.isFrozen === true && !boundTo.isMutated);
  const source = mayBeEnum(term, isFixed) ? createObjectEnum(evaluator, term, contents(), isFixed) : undefined;
  const keyList = once(() => objectKeyList(evaluator, term, contents().properties.keys()));
  // A plain object of numbers is as often a table that gains keys.
  const isTable = source && (!source.traits.isComplete || (source.isNumeric && source.traits.form === "plain"));
  if (source) return enumShape(source, isTable ? { keyList } : {});
  // A method can change the object through `this`.
  const isShared = !isFixed && term.entries.some(({ value }) => value.kind === "function");
  return [plainShape(evaluator, term, contents, keyList, isFixed ? "fixed" : isShared ? "shared" : "contained")];
}

function getContents(evaluator: Evaluator, { entries }: ObjectTerm): Contents {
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
      const before = union(contents.unlisted);
      for (const { value: listed } of getLiterals(source.keys?.() ?? NOTHING)) {
        const name = String(listed);
        const earlier = isNeverNullish(value)
          ? () => NOTHING
          : (properties.get(name) ?? (() => findProperty(before, name) ?? NOTHING));
        properties.set(name, () => union([earlier(), getProperty(spread, name)]));
      }
    } else if (spread.length > 0) {
      for (const [name, earlier] of properties)
        properties.set(name, () => union([earlier(), findProperty(spread, name) ?? NOTHING]));
      contents.unlisted.push(spread);
    }
  }
  return contents;
}

/** Values leave out `null`, so only the syntax shows that a spread always overrides earlier keys. */
function isNeverNullish(term: Term): boolean {
  if (term.kind === "object") return term.entries.every(({ key, value }) => key !== undefined || isNeverNullish(value));
  const variable = term.kind === "name" ? term.variable : undefined;
  return (
    term.kind === "enum" || (variable?.isConstant === true && countStep(() => variable.writes.every(isNeverNullish)))
  );
}

/** `db.User = User` in an index file. Other code may assign another string, but hardly another kind of object. */
function getAssignedObject(evaluator: Evaluator, { assigned = [] }: ObjectTerm, key: string): Value {
  const value = union(assigned.flatMap((write) => (write.key === key ? [evaluator.evaluate(write.value)] : [])));
  const object = soleShape(value);
  if (!object || object.written) return UNKNOWN;
  const shared = markShared(value, widenUntyped);
  // Others may fill an object that is written out there, so its keys are not known.
  return object.initial ? shape({ get: (inner) => findProperty(shared, inner) }) : shared;
}

function plainShape(
  evaluator: Evaluator,
  term: ObjectTerm,
  contents: Lazy<Contents>,
  keyList: Lazy<KeyList>,
  state: "fixed" | "contained" | "shared",
): Shape {
  const isSealed = (): boolean => state !== "shared" && contents().unlisted.length === 0;
  const loosen = term.file.isTypeScript ? widen : widenUntyped;
  const names = (): string[] => [...contents().properties.keys()];

  function get(key: string): Value | undefined {
    const { properties, unlisted } = contents();
    const value = properties.get(key)?.() ?? findProperty(union(unlisted), key);
    if (state === "fixed") return value && markShared(value, loosen);
    if (!value) return getAssignedObject(evaluator, term, key);
    if (term.file.assignedProperties.has(key)) return union([markShared(value, loosen), UNKNOWN]);
    return state === "shared" ? widen(value, loosen) : markShared(value, loosen);
  }

  return {
    kind: "shape",
    get,
    keyList,
    initial: (key) => contents().properties.get(key)?.(),
    spreads: () => contents().unlisted,
    keys: () => union([declaredStrings(names()), contents().unlisted.length === 0 ? NOTHING : STRING]),
    values: () => union([...names().map((key) => get(key) ?? NOTHING), isSealed() ? NOTHING : UNKNOWN]),
    exportedNames: names,
    get isSealed() {
      return isSealed();
    },
    ...(state === "contained" && { shared: once(() => plainShape(evaluator, term, contents, keyList, "shared")) }),
  };
}
