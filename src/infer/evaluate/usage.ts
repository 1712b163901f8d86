import { Variable } from "../../summary/scope.js";
import { getPath, pathsOverlap, type Path } from "../../summary/term-parts.js";
import type { CallTerm, Usage } from "../../summary/terms.js";
import type { ObservedValue, UsageInfo } from "../values/call.js";
import { getProperty } from "../values/operations.js";
import { NOTHING } from "../values/shape.js";
import { union, type Value } from "../values/value.js";
import { Evaluator } from "./evaluator.js";

/** A variable that holds the part of an object at `path`. */
interface PartialBinding {
  variable: Pick<Variable, "uses" | "isExported">;
  path: Path;
}

/** What the program does with the result of a call. */
export function getResultUsage(evaluator: Evaluator, { bindings }: CallTerm): UsageInfo {
  const parts = bindings?.map((variable) => ({ variable, path: getPath(variable.writes[0]) }));
  return createUsage(evaluator, parts, []);
}

export function getUsage(evaluator: Evaluator, variable: PartialBinding["variable"] | undefined): UsageInfo {
  return createUsage(evaluator, variable && [{ variable, path: [] }], []);
}

function createUsage(
  evaluator: Evaluator,
  bindings: PartialBinding[] | undefined,
  wanted: string[],
  boxKey?: string,
): UsageInfo {
  /**
   * `inspect` gets the number of keys by which a reference goes beyond `wanted`. It returns nothing if the value escapes
   * there.
   */
  function gather(
    inspect: (usage: Usage | undefined, beyond: number, last: string | undefined) => Value | undefined,
  ): ObservedValue {
    const found = (bindings ?? [])
      .filter(({ path }) => pathsOverlap(path, wanted))
      .flatMap(({ variable: { uses, isExported }, path }) => {
        const followed = (uses ?? []).filter(
          ({ passedTo }) => passedTo === undefined || !evaluator.models.readers.has(passedTo),
        );
        const mentions = followed.map((use) => {
          const box = use.isUnboxed && boxKey !== undefined ? [boxKey] : [];
          return { usage: use.usage, keys: [...path, ...box, ...getPath(use.path)] };
        });
        if (!uses || isExported) mentions.push({ usage: undefined, keys: [...path] });
        return mentions.filter(({ keys }) => pathsOverlap(keys, wanted));
      })
      .map(({ usage, keys }) => inspect(usage, keys.length - wanted.length, keys.at(-1)));
    return {
      value: union(found.map((part) => part ?? NOTHING)),
      isAll: bindings !== undefined && found.every(Boolean),
    };
  }

  return {
    at: (key) => createUsage(evaluator, bindings, [...wanted, key], boxKey),
    boxing: (key) => createUsage(evaluator, bindings, wanted, key),
    assigned: () =>
      gather((usage, beyond) => {
        if (typeof usage === "object" && usage.kind === "assigned" && beyond <= 0)
          return wanted.slice(wanted.length + beyond).reduce(getProperty, evaluator.evaluate(usage.value));
        // `const { mode } = state` takes a copy of the string.
        return beyond >= 0 || (beyond === -1 && usage === "read") ? NOTHING : undefined;
      }),
    passed: (index) =>
      gather((usage, beyond, last) => {
        if (beyond > 0) return /^(?:bind|call|apply)$/.test(last ?? "call") ? undefined : NOTHING;
        if (beyond < 0) return typeof usage === "object" && usage.kind === "call" ? NOTHING : undefined;
        if (usage === undefined) return undefined;
        if (usage === "read" || usage.kind === "assigned") return NOTHING;
        const passed = usage.args[index];
        return passed ? evaluator.evaluate(passed) : usage.spreads ? undefined : NOTHING;
      }),
  };
}
