// Descriptions of builders: objects that are set up by calls of their methods, in one chain or in several statements.
import { getArgument, type Call, type MethodCall } from "../../infer/values/call.js";
import { ANY_CALL, getParameter } from "../../infer/values/operations.js";
import { shape, unknown } from "../../infer/values/shape.js";
import { soleString, union } from "../../infer/values/value.js";
import { SELF, words, type Description, type Properties } from "./description.js";

type Steps = readonly MethodCall[];
type Builder = Properties & { [SELF.abilities]: Description };

/** A new builder. The call that makes it is its first step, under the name `new`. */
export const building =
  (object: Description): Description =>
  (resolve, { call = ANY_CALL }) =>
    resolve(object, { steps: [{ method: "new", call }] });

/** The chainable methods of a builder. Each call adds a step. `expecting` describes the parameters of some of them. */
export function chaining(object: string, methods: string, expecting: Properties = {}): Builder {
  const names = new Set([...words(methods), ...Object.keys(expecting)]);

  function ownPart(chain: Steps): Steps {
    const end = chain.findIndex(({ method }) => !names.has(method));
    return end < 0 ? chain : chain.slice(0, end);
  }

  const chained =
    (method: string): Description =>
    (resolve, { steps = [] }) =>
      shape({
        call: (call) => resolve(object, { steps: appendSteps(steps, [{ method, call }]) }),
        parameter: (index, call) => getParameter(resolve(expecting[method] ?? unknown), index, call),
      });

  return {
    ...Object.fromEntries([...names].map((method) => [method, chained(method)])),
    [SELF.abilities]: (resolve, { steps = [] }) =>
      shape({ configured: (chains) => resolve(object, { steps: appendSteps(steps, chains.flatMap(ownPart)) }) }),
  };
}

/** Skips calls that are already steps: a chain that starts at a variable is seen again through that variable. */
function appendSteps(steps: Steps, more: Steps): Steps {
  return [...steps, ...more.filter(({ call }) => !steps.some((step) => step.call.site === call.site))];
}

/** The calls of these methods, in order. */
export function findCalls(steps: Steps | undefined, methods: string): Call[] {
  const names = words(methods);
  return (steps ?? []).flatMap(({ method, call }) => (names.includes(method) ? [call] : []));
}

/** The argument at `index` of every call of these methods. */
export const stepArgument =
  (methods: string, index = 0): Description =>
  (_, { steps }) =>
    union(findCalls(steps, methods).map((call) => getArgument(call, index)));

/** The first argument of a call, if it is one known string. */
export const getFirstString = (call: Call | undefined): string | undefined => soleString(getArgument(call, 0));

/** Whether a call of these methods may have this name as its first argument. */
export const mayPassName = (steps: Steps | undefined, methods: string, name: string): boolean =>
  findCalls(steps, methods).some((call) => (getFirstString(call)?.split(".")[0] ?? name) === name);

/** The key under which a command line's `--log-level` is kept. */
export const camelCase = (flag: string): string => flag.replace(/-(.)/g, (_, letter: string) => letter.toUpperCase());
