import { once, type Lazy } from "../../shared/lazy.js";
import type { ArrayTerm } from "../../summary/terms.js";
import { argument, type Call } from "./call.js";
import { callbackResult, returning, visiting } from "./callables.js";
import { share, widen, widenUntyped } from "./operations.js";
import { INEXACT, LACKING, NOTHING, OTHER, shape, UNKNOWN, unknown, type Shape } from "./shape.js";
import { tableOf } from "./table.js";
import { soleShape, union, type Value } from "./value.js";

/** After `if (!list.includes(role)) throw`, the role is one of the list's. */
export function searching(element: Lazy<Value>): Value {
  return shape({ vouches: ({ args }, needs) => (needs === "true" && args.length === 1 ? element() : undefined) });
}

/** `names.reduce((table, name) => ({ ...table, [name]: name }), {})` */
function reducedTable(call: Call): Value {
  const start = soleShape(argument(call, 1));
  const added = soleShape(argument(call, 0))?.builds?.();
  return start?.initial && added?.length ? tableOf(call, () => union([start.keys?.() ?? UNKNOWN, added])) : UNKNOWN;
}

const LIST_LOOKUPS = new Set(["includes", "indexOf", "lastIndexOf"]);

export function listOf(element: Lazy<Value>, extras: Partial<Shape> = {}): Value {
  return shape({
    get: (key) => listProperty(element, key),
    element,
    values: element,
    parameter: () => LACKING,
    compares: (method) => (LIST_LOOKUPS.has(method) ? element() : undefined),
    shared(loosen) {
      const { written, writtenElement = element } = this as Shape;
      return listOf(() => loosen(element()), { written, writtenElement })[0] as Shape;
    },
    ...extras,
  });
}

function listProperty(element: Lazy<Value>, key: string): Value | undefined {
  const same = (): Value => listOf(element);
  const some = (): Value => union([element(), INEXACT]);
  switch (key) {
    case "at":
    case "pop":
    case "shift":
      return returning(element);
    case "find":
    case "findLast":
      return visiting([element], some);
    case "filter":
      return visiting([element], () => listOf(some));
    case "sort":
    case "toSorted":
      return visiting([element, element], same);
    case "slice":
    case "splice":
    case "reverse":
    case "toReversed":
    case "values":
    case "toArray":
      return returning(same);
    case "forEach":
    case "some":
    case "every":
    case "findIndex":
    case "findLastIndex":
    case "flatMap":
      return visiting([element], unknown);
    case "map":
      return visiting([element], (call) =>
        listOf(() => share(callbackResult(call)), { freshElement: () => callbackResult(call) }),
      );
    case "reduce":
    case "reduceRight":
      return visiting([unknown, element], reducedTable);
    case "includes":
    case "indexOf":
      return searching(element);
    case "concat":
      return returning(({ args, spreads }) =>
        listOf(() => union([element(), ...args.map((more) => flattened(more())), spreads ? UNKNOWN : NOTHING])),
      );
    case "flat":
      return returning(({ args }) => (args.length === 0 ? listOf(() => flattened(element())) : UNKNOWN));
    case "entries":
      return returning(() => listOf(() => tupleOf([() => OTHER, element])));
    case "length":
      return OTHER;
    default:
      return /^\d+$/.test(key) ? element() : key in Array.prototype ? UNKNOWN : undefined;
  }
}

function flattened(value: Value): Value {
  return union(value.map((atom) => (atom.kind === "shape" ? (atom.compares?.("includes") ?? UNKNOWN) : [atom])));
}

export function tupleOf(items: Lazy<Value>[], extras: Partial<Shape> = {}): Value {
  const element = once(() => union(items.map((item) => item())));
  const get = (key: string): Value | undefined =>
    /^\d+$/.test(key) ? (items[Number(key)]?.() ?? UNKNOWN) : listProperty(element, key);
  return listOf(element, { get, ...extras });
}

export function literalList(term: ArrayTerm, values: Lazy<Value>[]): Value {
  const items = values.map((item) => () => share(item(), term.isUntyped ? widenUntyped : widen));
  const written = term.items.flatMap((item) =>
    item.kind === "literal" && typeof item.value === "string" ? [item.value] : [],
  );
  const list = term.positional
    ? tupleOf(items, { written, freshElement: () => union(values.map((item) => item())) })
    : listOf(
        once(() => union(items.map((item) => item()))),
        { written },
      );
  if (term.fixed) delete (list[0] as Shape).shared;
  return list;
}
