// In `app.get("/", catching((request) => …))` the inner function is given what the wrapper's result is given.
import { parameterOf } from "../values/operations.js";
import { UNKNOWN } from "../values/shape.js";
import { isUnknown, soleShape, union, type Value } from "../values/value.js";
import { step } from "../values/budget.js";
import { rootOf } from "../../summary/term-parts.js";
import type { CallTerm, FunctionTerm, NameTerm, Term } from "../../summary/terms.js";
import type { Evaluator } from "./evaluator.js";
import { alternatives } from "./variables.js";

/** What a function is given at `index`, when it stands where `position` is expected. */
export function givenInPosition(evaluator: Evaluator, position: Term, index: number): Value {
  const declared = parameterOf(evaluator.evaluate(position), index);
  if (position.kind !== "expected" || !isUnknown(declared)) return declared;
  const { call } = position;
  const held = call.holders?.length === 1 && call.holders[0]?.writes[0] === call ? call.holders[0].uses : undefined;
  const outer = [call.expected, ...(held ?? []).map(({ expected }) => expected)].filter((term) => term !== undefined);
  const relayed = outer.length > 0 ? relayedBy(evaluator, call, position.index, index) : undefined;
  return relayed === undefined ? declared : givenAsHandler(evaluator, outer, relayed);
}

/** Anyone can call a function, but one that handles the platform's or a package's objects is there for that alone. */
export function givenAsHandler(evaluator: Evaluator, positions: Term[], index: number): Value {
  const given = positions.map((position) => step(() => givenInPosition(evaluator, position, index)));
  const value = union(given);
  const isHandled = value.every(
    (atom) => atom.kind === "platform" || (atom.kind === "shape" && (atom.isPlatform === true || atom.isOfPackage)),
  );
  return isHandled && value.length > 0 ? value : UNKNOWN;
}

function relayedBy(evaluator: Evaluator, { callee }: CallTerm, callback: number, index: number): number | undefined {
  const wrapper = soleShape(evaluator.evaluate(callee));
  if (wrapper?.relays) return wrapper.relays(callback, index);
  // A package that gives its callback something else says so in its types.
  return callback === 0 && isFromPackage(callee) ? index : undefined;
}

function isFromPackage(callee: Term): boolean {
  let source = rootOf(callee)?.variable?.writes[0] ?? callee;
  while (source.kind === "member") source = source.object;
  return source.kind === "module" && /^@?\w/.test(source.specifier);
}

/** Which argument of the function that `wrapper` returns it passes on, as this parameter of its callback. */
export function relayedArgument(wrapper: FunctionTerm, callback: number, parameter: number): number | undefined {
  const returned = alternatives(wrapper.results ?? []).map(sourceOf);
  const calls = (wrapper.callbackUses ?? []).filter((use) => {
    const source = sourceOf(use);
    return source?.kind === "parameter" && source.index === callback;
  });
  const relayed = new Set(calls.map((use) => relayedInCall(use, parameter, returned)));
  return relayed.size === 1 ? [...relayed][0] : undefined;
}

function relayedInCall(
  { fate, path }: NameTerm,
  parameter: number,
  returned: (Term | undefined)[],
): number | undefined {
  if (typeof fate !== "object" || fate.kind !== "call") return undefined;
  const method = path?.kind === "member" ? path.key : undefined;
  const args = method === undefined ? fate.args : method === "call" ? fate.args.slice(1) : [];
  const list = method === "apply" ? fate.args[1] : fate.rest[0];
  const passed = args[parameter] ?? list;
  if (passed === list && list?.kind === "name" && list.name === "arguments") return parameter - args.length;
  const source = passed && sourceOf(passed);
  if (source?.kind !== "parameter" || !returned.includes(source.of)) return undefined;
  const isRest = source.index === source.of.restAt;
  if (isRest !== (passed === list)) return undefined;
  return isRest ? source.index + parameter - args.length : source.index;
}

/** The one thing that a name is ever given. */
function sourceOf(term: Term): Term | undefined {
  if (term.kind !== "name") return term;
  return term.variable?.writes.length === 1 ? term.variable.writes[0] : undefined;
}
