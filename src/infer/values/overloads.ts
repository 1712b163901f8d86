import { getAssignability, includesLiteral } from "./assignability.js";
import type { Call } from "./call.js";
import { getCallResult, getParameter } from "./operations.js";
import { UNKNOWN, type Shape } from "./shape.js";
import { soleLiteral, soleShape, type Value } from "./value.js";

export interface Overload {
  signature: Shape;
  arity: { least: number; most: number };
}

/** A function with several signatures, of which a call's arguments pick some. */
export function overloadedFunction(overloads: Overload[]): Value {
  const [first] = overloads;
  if (!first) return UNKNOWN;
  if (overloads.length === 1) return [first.signature];
  return [
    {
      kind: "shape",
      get: (key) => first.signature.get?.(key),
      call: (call) => getCallResult(selectOverloads(overloads, call), call),
      parameter: (index, call) => getParameter(selectOverloads(overloads, call, index), index, call),
    },
  ];
}

/** The overloads that match a call. The argument at `asked` is ignored, since it is the one being checked. */
function selectOverloads(overloads: Overload[], call: Call | undefined, asked?: number): Shape[] {
  if (!call) return overloads.map(({ signature }) => signature);
  const count = call.args.length;
  const takesAsMany = ({ arity }: Overload): boolean => (call.spreads || count >= arity.least) && count <= arity.most;
  let chosen = filterOrKeepAll(overloads, takesAsMany).map(({ signature }) => signature);
  for (const [index, argument] of call.args.entries())
    if (index !== asked && chosen.length > 1) chosen = filterByArgument(chosen, index, argument());
  return chosen;
}

function filterByArgument(signatures: Shape[], index: number, given: Value): Shape[] {
  const getParameterType = (signature: Shape): Value => getParameter([signature], index);
  const literal = soleLiteral(given);
  if (!literal) {
    const isFunction = soleShape(given)?.arity !== undefined;
    return isFunction ? filterOrKeepAll(signatures, (one) => getParameterType(one).some(mayBeObject)) : signatures;
  }
  // `on("close", …)` means the signature that names "close", and not the one for any other string.
  const naming = signatures.filter((one) => includesLiteral(getParameterType(one), literal.value));
  return naming.length > 0
    ? naming
    : filterOrKeepAll(signatures, (one) => getAssignability(given, getParameterType(one)) !== "no");
}

const mayBeObject = ({ kind }: Value[number]): boolean => kind === "shape" || kind === "unknown";

/** JavaScript often calls a function in a way that no signature allows. */
function filterOrKeepAll<T>(all: T[], isKept: (one: T) => boolean): T[] {
  const kept = all.filter(isKept);
  return kept.length > 0 ? kept : all;
}
