import { Enum, literalsOf, memberLiteral } from "../evaluate/enum.js";
import type { Evaluator } from "../evaluate/evaluator.js";
import { switchIfLone } from "../evaluate/operations.js";
import {
  declaredStrings,
  isOpen,
  notesOf,
  shape,
  soleAtom,
  STRING,
  union,
  type Shape,
  type Value,
} from "../evaluate/value.js";
import { once } from "../../shared/lazy.js";
import type { EnumTerm } from "../summary/terms.js";

export function typeScriptEnum(evaluator: Evaluator, term: EnumTerm): Enum {
  const ambient = term.ambient ? (term.isConst ? "const" : "declared") : undefined;
  const place = { path: term.file.path, start: term.start };
  const result = new Enum({ name: term.name, place, form: "enum", isComplete: true, isEvident: true, ambient });
  let next = 0;
  for (const { key, initializer } of term.members) {
    const sibling =
      initializer?.kind === "member" && initializer.object.kind === "name" && initializer.object.name === term.name
        ? result.members.get(initializer.key)
        : undefined;
    const atom = sibling ? memberLiteral(sibling, true) : initializer && soleAtom(evaluator.evaluate(initializer));
    if (atom?.kind === "literal") result.add(key, atom.value, atom.member?.enum);
    else result.add(key, initializer ? NaN : next);
    const isUnread =
      atom?.kind === "literal"
        ? Number.isNaN(atom.value) && !atom.member?.enum.traits.isComplete
        : atom?.kind !== "other";
    if (initializer && isUnread) result.traits.isComplete = false;
    next = Number(result.members.get(key)?.value) + 1;
  }
  return result;
}

/** The object that holds an enum's members. */
export function enumShape(source: Enum, extras: Partial<Shape> = {}): Value {
  const { members, traits } = source;
  const keys = once(() => union([declaredStrings(members.keys()), traits.isComplete ? [] : STRING]));
  const member = (key: string, declared: boolean): Value | undefined => {
    const found = members.get(key);
    if (!found) return undefined;
    const literal = [memberLiteral(found, declared)];
    return traits.isEvident ? literal : switchIfLone(literal);
  };
  const hasReverseKeys = traits.form === "enum" && source.isNumeric;
  // The values of a bag of defaults are only values.
  const values = once(() =>
    traits.isEvident
      ? source.all
      : union([
          literalsOf(source.all).map((literal) => ({ ...literal, declared: false })),
          traits.isComplete ? [] : STRING,
        ]),
  );

  function index(key: Value): Value {
    if (key === keys()) return values();
    const literals = literalsOf(key);
    const isNumber =
      key.some(({ kind }) => kind === "other") || literals.some(({ value }) => typeof value === "number");
    if (hasReverseKeys && isNumber) return isOpen(key) ? union([keys(), values()]) : keys();
    const named = isOpen(key) ? [] : literals.flatMap(({ value }) => member(String(value), false) ?? []);
    if (named.length > 0 && named.length < members.size) return [...named, ...notesOf(key)];
    return hasReverseKeys && named.length === 0 ? union([keys(), values()]) : values();
  }

  return shape({
    enum: source,
    isSealed: traits.isComplete,
    vocabulary: {
      owner: traits.name,
      keys: () => [...members.keys()],
      isClosed: traits.isComplete || traits.form === "enum",
    },
    get: (key) => member(key, false) ?? (hasReverseKeys && /^\d/.test(key) ? keys() : undefined),
    index,
    keys,
    values: () => (hasReverseKeys ? union([keys(), values()]) : values()),
    type: (name) => member(name, true),
    asType: () => source.all,
    ...extras,
  });
}
