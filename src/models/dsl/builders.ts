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

/** The methods that give the builder back, one step further. Some `takes` arguments of which something is expected. */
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
        call: (call) => resolve(object, { steps: followedBy(steps, [{ method, call }]) }),
        parameter: (index, call) => getParameter(resolve(expecting[method] ?? unknown), index, call),
      });

  return {
    ...Object.fromEntries([...names].map((method) => [method, chained(method)])),
    [SELF.abilities]: (resolve, { steps = [] }) =>
      shape({ configured: (chains) => resolve(object, { steps: followedBy(steps, chains.flatMap(ownPart)) }) }),
  };
}

/** A chain that starts at a variable meets the steps that it has already given to that variable. */
function followedBy(steps: Steps, more: Steps): Steps {
  return [...steps, ...more.filter(({ call }) => !steps.some((step) => step.call.site === call.site))];
}

/** The calls of these methods, in order. */
export function callsOf(steps: Steps | undefined, methods: string): Call[] {
  const names = words(methods);
  return (steps ?? []).flatMap(({ method, call }) => (names.includes(method) ? [call] : []));
}

/** What those calls pass at a position. */
export const passedIn =
  (methods: string, index = 0): Description =>
  (_, { steps }) =>
    union(callsOf(steps, methods).map((call) => getArgument(call, index)));

/** The first argument of a call, if it is one known string. */
export const nameIn = (call: Call | undefined): string | undefined => soleString(getArgument(call, 0));

/** Whether one of those calls may be about this name. */
export const mayName = (steps: Steps | undefined, methods: string, name: string): boolean =>
  callsOf(steps, methods).some((call) => (nameIn(call)?.split(".")[0] ?? name) === name);

/** The key under which a command line's `--log-level` is kept. */
export const camelCase = (flag: string): string => flag.replace(/-(.)/g, (_, letter: string) => letter.toUpperCase());
