// In `app.get("/", catching((request) => …))`, the inner function gets the arguments that the wrapper's result is
// called with.
import { getRoot } from "../../summary/term-parts.js";
import type { CallTerm, FunctionTerm, NameTerm, Term } from "../../summary/terms.js";
import { countStep } from "../values/budget.js";
import { getParameter } from "../values/operations.js";
import { UNKNOWN } from "../values/shape.js";
import { isUnknown, soleShape, union, type Value } from "../values/value.js";
import type { Evaluator } from "./evaluator.js";
import { flattenUnions } from "./variables.js";

/** What a function is given at `index`, when it stands where `position` is expected. */
export function getContextualParameter(evaluator: Evaluator, position: Term, index: number): Value {
  const declared = getParameter(evaluator.evaluate(position), index);
  if (position.kind !== "expected" || !isUnknown(declared)) return declared;
  const { call } = position;
  const held = call.bindings?.length === 1 && call.bindings[0]?.writes[0] === call ? call.bindings[0].uses : undefined;
  const outer = [call.expected, ...(held ?? []).map(({ expected }) => expected)].filter((term) => term !== undefined);
  const relayed = outer.length > 0 ? findRelayedArgument(evaluator, call, position.index, index) : undefined;
  return relayed === undefined ? declared : getHandlerParameter(evaluator, outer, relayed);
}

/**
 * A function that is registered to handle the platform's or a package's objects is assumed to be called with nothing
 * else.
 */
export function getHandlerParameter(evaluator: Evaluator, positions: Term[], index: number): Value {
  const given = positions.map((position) => countStep(() => getContextualParameter(evaluator, position, index)));
  const value = union(given);
  const isHandled = value.every(
    (atom) => atom.kind === "platform" || (atom.kind === "shape" && (atom.isPlatform === true || atom.isOfPackage)),
  );
  return isHandled && value.length > 0 ? value : UNKNOWN;
}

function findRelayedArgument(
  evaluator: Evaluator,
  { callee }: CallTerm,
  callback: number,
  index: number,
): number | undefined {
  const wrapper = soleShape(evaluator.evaluate(callee));
  if (wrapper?.relays) return wrapper.relays(callback, index);
  // A wrapper from a package is assumed to pass its arguments on, unless its types say otherwise.
  return callback === 0 && isFromPackage(callee) ? index : undefined;
}

function isFromPackage(callee: Term): boolean {
  let source = getRoot(callee)?.variable?.writes[0] ?? callee;
  while (source.kind === "member") source = source.object;
  return source.kind === "module" && /^@?\w/.test(source.specifier);
}

/** Which argument of the function that `wrapper` returns it passes on, as this parameter of its callback. */
export function relayedArgument(wrapper: FunctionTerm, callback: number, parameter: number): number | undefined {
  const returned = flattenUnions(wrapper.results ?? []).map(getSource);
  const calls = (wrapper.callbackUses ?? []).filter((use) => {
    const source = getSource(use);
    return source?.kind === "parameter" && source.index === callback;
  });
  const relayed = new Set(calls.map((use) => findArgumentInCall(use, parameter, returned)));
  return relayed.size === 1 ? [...relayed][0] : undefined;
}

function findArgumentInCall(
  { usage, path }: NameTerm,
  parameter: number,
  returned: (Term | undefined)[],
): number | undefined {
  if (typeof usage !== "object" || usage.kind !== "call") return undefined;
  const method = path?.kind === "member" ? path.key : undefined;
  const args = method === undefined ? usage.args : method === "call" ? usage.args.slice(1) : [];
  const list = method === "apply" ? usage.args[1] : usage.rest[0];
  const passed = args[parameter] ?? list;
  if (passed === list && list?.kind === "name" && list.name === "arguments") return parameter - args.length;
  const source = passed && getSource(passed);
  if (source?.kind !== "parameter" || !returned.includes(source.of)) return undefined;
  const isRest = source.index === source.of.restAt;
  if (isRest !== (passed === list)) return undefined;
  return isRest ? source.index + parameter - args.length : source.index;
}

/** For a variable that is assigned once, what it is assigned. */
function getSource(term: Term): Term | undefined {
  if (term.kind !== "name") return term;
  return term.variable?.writes.length === 1 ? term.variable.writes[0] : undefined;
}
