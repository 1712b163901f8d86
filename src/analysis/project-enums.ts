// Finds enums by their name or their values, where neither a type nor the data flow leads to them.
import { sep } from "node:path";
import { requiredValue } from "../infer/evaluate/shapes/modules.js";
import { withBudget } from "../infer/values/budget.js";
import { Enum } from "../infer/values/enum.js";
import type { ValueSet } from "../infer/values/value-set.js";
import { soleShape } from "../infer/values/value.js";
import { unique } from "../shared/data.js";
import { isTestFile } from "../shared/paths.js";
import type { Variable } from "../summary/scope.js";
import { SCRIPT_FILE } from "../summary/summarize.js";
import type { Analysis } from "./analysis.js";
import { findPathToEnum } from "./enum-paths.js";
import { getModuleSystem, mayImport } from "./packages.js";

const GENERATED = "generated";

/** A schema's strings are meant to be written raw, and a lookup table's keys are not member names. */
const hasNames = ({ traits }: Enum): boolean => traits.isEvident || !(traits.library ?? traits.isLookup);

/** A type that takes only one entry, as `typeof CONFIG.mode` does, does not make the object an enum. */
export function countsAsEnum(source: Enum, set: ValueSet): boolean {
  const { isEvident, isLookup } = source.traits;
  const isTakenWhole = (): boolean =>
    source.members.size === 1 || [...set.members()].filter((member) => member.enum === source).length > 1;
  return isEvident || (!isLookup && isTakenWhole());
}

export const mayHoldEnum = ({ isConstant, writes: [first] }: Variable): boolean =>
  first?.kind === "object" ||
  (isConstant && !/^(?:function|class|literal|other|unknown|array)$/.test(first?.kind ?? "unknown"));

export function getHeldEnum({ evaluator }: Analysis, variable: Variable): Enum | undefined {
  const source = withBudget(() => soleShape(evaluator.variable(variable))?.enum);
  return source && hasNames(source) ? source : undefined;
}

/** The enums among the index's tables. Those in test files count only for tests. */
export function findEnums(analysis: Analysis, tables: [path: string, name: string][]): Enum[] {
  const { evaluator, file } = analysis;
  const found = tables
    .filter(([path]) => !isTestFile(file.cwd, path) || isTestFile(file.cwd, file.path))
    .map(([path, name]) =>
      evaluator.cached(findEnums, `${path}\0${name}`, () =>
        SCRIPT_FILE.test(path)
          ? withBudget(() => findDeclaredEnum(analysis, path, name))
          : getGeneratedEnum(analysis, name),
      ),
    );
  return unique(found.filter((source) => source !== undefined));
}

function findDeclaredEnum({ evaluator }: Analysis, path: string, name: string): Enum | undefined {
  const exports = evaluator.graph.read(path)?.exports;
  if (!exports) return undefined;
  const variable = exports.scope.variables?.get(name);
  const module = soleShape(requiredValue(evaluator, exports));
  const main = module?.enum ? module : soleShape(module?.get?.("default") ?? []);
  const value = variable ? evaluator.variable(variable) : (module?.get?.(name) ?? main?.get?.(name));
  const source = value ? soleShape(value)?.enum : main?.enum;
  return source && hasNames(source) ? source : undefined;
}

/** Whether the linted file could import an enum as it does other things. */
export function isImportable(analysis: Analysis, source: Enum): boolean {
  const { evaluator } = analysis;
  const path = source.traits.place?.path;
  if (path === undefined || path === evaluator.graph.currentPath) return true;
  const exports = mayImport(analysis, path) ? evaluator.graph.read(path)?.exports : undefined;
  return (
    exports !== undefined &&
    withBudget(() => findPathToEnum(source, requiredValue(evaluator, exports))?.isErased) === false
  );
}

/** The enum of this name that a library makes from the nearest schema. */
export function getGeneratedEnum(analysis: Analysis, name: string): Enum | undefined {
  const { evaluator } = analysis;
  return evaluator.cached(getGeneratedEnum, name, () => {
    const values = getGeneratedEnums(analysis)?.values.get(name);
    if (!values || !getModuleSystem(analysis)) return undefined;
    const traits = { form: "object", library: GENERATED, isComplete: true, isEvident: true } as const;
    const source = new Enum({ ...traits, name, place: undefined });
    for (const value of values) source.add(value, value);
    return source;
  });
}

export function getGeneratedEnums({ evaluator }: Analysis) {
  return evaluator.cached(getGeneratedEnums, evaluator, () => evaluator.models.generatedEnums());
}

/** Where a `getGeneratedEnum` is imported from. */
export function getGeneratedModule(analysis: Analysis, { traits }: Enum): string | undefined {
  if (traits.library !== GENERATED) return undefined;
  return analysis.evaluator.cached(getGeneratedModule, analysis, () => getGeneratedEnums(analysis)?.module());
}

/** The one that shares the most folders with the linted file. Nothing if two are as near. */
export function findNearestEnum({ evaluator }: Analysis, enums: Enum[]): Enum | undefined {
  const own = evaluator.graph.currentPath.split(sep);
  const nearness = ({ traits }: Enum): number => {
    const theirs = traits.place?.path.split(sep) ?? [];
    return [...own, undefined].findIndex((folder, at) => folder === undefined || folder !== theirs[at]);
  };
  const [first, second] = enums.toSorted((a, b) => nearness(b) - nearness(a));
  return first && second && nearness(first) === nearness(second) ? undefined : first;
}
