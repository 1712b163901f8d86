import { once, type Lazy } from "../../shared/lazy.js";
import type { ArrayTerm } from "../../summary/terms.js";
import { countStep } from "./budget.js";
import { getArgument, type Call } from "./call.js";
import { callbackResult, functionReturning, higherOrderFunction } from "./callables.js";
import { markShared, widen, widenUntyped } from "./operations.js";
import { INEXACT, LACKING, NOTHING, OTHER, shape, UNKNOWN, unknown, type Shape } from "./shape.js";
import { tableValue } from "./table.js";
import { soleShape, union, type Value } from "./value.js";

/** After `if (!list.includes(role)) throw`, the role is one of the list's. */
export function membershipTest(element: Lazy<Value>): Value {
  return shape({ narrows: ({ args }, needs) => (needs === "true" && args.length === 1 ? element() : undefined) });
}

/** `names.reduce((table, name) => ({ ...table, [name]: name }), {})` */
function reducedTable(call: Call): Value {
  const start = soleShape(getArgument(call, 1));
  const added = soleShape(getArgument(call, 0))?.builds?.();
  return start?.initial && added?.length ? tableValue(call, () => union([start.keys?.() ?? UNKNOWN, added])) : UNKNOWN;
}

const LIST_LOOKUPS = new Set(["includes", "indexOf", "lastIndexOf"]);

export function listValue(element: Lazy<Value>, extras: Partial<Shape> = {}): Value {
  return shape({
    get: (key) => listProperty(element, key),
    element,
    values: element,
    parameter: () => LACKING,
    compares: (method) => (LIST_LOOKUPS.has(method) ? element() : undefined),
    shared(loosen) {
      const { written, writtenElement = element } = this as Shape;
      return listValue(() => loosen(element()), { written, writtenElement })[0] as Shape;
    },
    ...extras,
  });
}

function listProperty(element: Lazy<Value>, key: string): Value | undefined {
  const same = (): Value => listValue(element);
  const some = (): Value => union([element(), INEXACT]);
  switch (key) {
    case "at":
    case "pop":
    case "shift":
      return functionReturning(element);
    case "find":
    case "findLast":
      return higherOrderFunction([element], some);
    case "filter":
      return higherOrderFunction([element], () => listValue(some));
    case "sort":
    case "toSorted":
      return higherOrderFunction([element, element], same);
    case "slice":
    case "splice":
    case "reverse":
    case "toReversed":
    case "values":
    case "toArray":
      return functionReturning(same);
    case "forEach":
    case "some":
    case "every":
    case "findIndex":
    case "findLastIndex":
    case "flatMap":
      return higherOrderFunction([element], unknown);
    case "map":
      return higherOrderFunction([element], (call) =>
        listValue(() => markShared(callbackResult(call)), { freshElement: () => callbackResult(call) }),
      );
    case "reduce":
    case "reduceRight":
      return higherOrderFunction([unknown, element], reducedTable);
    case "includes":
    case "indexOf":
      return membershipTest(element);
    case "concat":
      return functionReturning(({ args, spreads }) =>
        listValue(() => union([element(), ...args.map((more) => flatten(more())), spreads ? UNKNOWN : NOTHING])),
      );
    case "flat":
      return functionReturning(({ args }) => (args.length === 0 ? listValue(() => flatten(element())) : UNKNOWN));
    case "entries":
      return functionReturning(() => listValue(() => tupleValue([() => OTHER, element])));
    case "length":
      return OTHER;
    default:
      return /^\d+$/.test(key) ? element() : key in Array.prototype ? UNKNOWN : undefined;
  }
}

function flatten(value: Value): Value {
  return union(
    value.map((atom) => (atom.kind === "shape" ? (countStep(() => atom.compares?.("includes")) ?? UNKNOWN) : [atom])),
  );
}

export function tupleValue(items: Lazy<Value>[], extras: Partial<Shape> = {}): Value {
  const element = once(() => union(items.map((item) => item())));
  const get = (key: string): Value | undefined =>
    /^\d+$/.test(key) ? (items[Number(key)]?.() ?? UNKNOWN) : listProperty(element, key);
  return listValue(element, { get, ...extras });
}

export function literalList(term: ArrayTerm, values: Lazy<Value>[]): Value {
  const items = values.map((item) => () => markShared(item(), term.isUntyped ? widenUntyped : widen));
  const written = term.items.flatMap((item) =>
    item.kind === "literal" && typeof item.value === "string" ? [item.value] : [],
  );
  const list = term.positional
    ? tupleValue(items, { written, freshElement: () => union(values.map((item) => item())) })
    : listValue(
        once(() => union(items.map((item) => item()))),
        { written },
      );
  if (term.fixed) delete (list[0] as Shape).shared;
  return list;
}
