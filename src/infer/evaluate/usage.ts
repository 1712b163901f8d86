import type { Seen, Usage } from "../values/call.js";
import { propertyOf } from "../values/operations.js";
import { NOTHING } from "../values/shape.js";
import { union, type Value } from "../values/value.js";
import { Variable } from "../../summary/scope.js";
import { overlap, pathOf, type Path } from "../../summary/term-parts.js";
import type { CallTerm, Fate } from "../../summary/terms.js";
import { Evaluator } from "./evaluator.js";

/** A variable that holds the part of an object at `path`. */
interface Holder {
  variable: Pick<Variable, "uses" | "isExported">;
  path: Path;
}

/** What the program does with the result of a call. */
export function usageOfResult(evaluator: Evaluator, { holders }: CallTerm): Usage {
  const parts = holders?.map((variable) => ({ variable, path: pathOf(variable.writes[0]) }));
  return usageAt(evaluator, parts, []);
}

export function usageOf(evaluator: Evaluator, variable: Holder["variable"] | undefined): Usage {
  return usageAt(evaluator, variable && [{ variable, path: [] }], []);
}

function usageAt(evaluator: Evaluator, holders: Holder[] | undefined, wanted: string[], boxKey?: string): Usage {
  /** `judge` is told how much further than `wanted` a mention goes, and gives nothing if that loses track of it. */
  function gather(
    judge: (fate: Fate | undefined, beyond: number, last: string | undefined) => Value | undefined,
  ): Seen {
    const found = (holders ?? [])
      .filter(({ path }) => overlap(path, wanted))
      .flatMap(({ variable: { uses, isExported }, path }) => {
        const followed = (uses ?? []).filter(
          ({ passedTo }) => passedTo === undefined || !evaluator.sources.readers.has(passedTo),
        );
        const mentions = followed.map((use) => {
          const box = use.isUnboxed && boxKey !== undefined ? [boxKey] : [];
          return { fate: use.fate, keys: [...path, ...box, ...pathOf(use.path)] };
        });
        if (!uses || isExported) mentions.push({ fate: undefined, keys: [...path] });
        return mentions.filter(({ keys }) => overlap(keys, wanted));
      })
      .map(({ fate, keys }) => judge(fate, keys.length - wanted.length, keys.at(-1)));
    return { value: union(found.map((part) => part ?? NOTHING)), isAll: holders !== undefined && found.every(Boolean) };
  }

  return {
    at: (key) => usageAt(evaluator, holders, [...wanted, key], boxKey),
    boxing: (key) => usageAt(evaluator, holders, wanted, key),
    assigned: () =>
      gather((fate, beyond) => {
        if (typeof fate === "object" && fate.kind === "assigned" && beyond <= 0)
          return wanted.slice(wanted.length + beyond).reduce(propertyOf, evaluator.evaluate(fate.value));
        // `const { mode } = state` takes a copy of the string.
        return beyond >= 0 || (beyond === -1 && fate === "read") ? NOTHING : undefined;
      }),
    passed: (index) =>
      gather((fate, beyond, last) => {
        if (beyond > 0) return /^(?:bind|call|apply)$/.test(last ?? "call") ? undefined : NOTHING;
        if (beyond < 0) return typeof fate === "object" && fate.kind === "call" ? NOTHING : undefined;
        if (fate === undefined) return undefined;
        if (fate === "read" || fate.kind === "assigned") return NOTHING;
        const passed = fate.args[index];
        return passed ? evaluator.evaluate(passed) : fate.spreads ? undefined : NOTHING;
      }),
  };
}
