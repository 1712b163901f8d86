import { existsSync } from "node:fs";
import { resolve } from "node:path";
import type { DeclaredSetLookup, Evaluator } from "../../infer/evaluate/evaluator.js";
import { namespaceShape } from "../../infer/evaluate/shapes/modules.js";
import { withBudget } from "../../infer/values/budget.js";
import { Enum, getEnum, getLiterals } from "../../infer/values/enum.js";
import { asDeclared, findProperty, getProperty } from "../../infer/values/operations.js";
import { UNKNOWN } from "../../infer/values/shape.js";
import { declaredStrings, isOpen, soleShape, union, type Atom, type Value } from "../../infer/values/value.js";
import { availableParser, availableResolver } from "../../shared/oxc/load.js";
import { UNKNOWN_SELF } from "../../summary/make-terms.js";
import { SCRIPT_FILE } from "../../summary/summarize.js";
import type { Term } from "../../summary/terms.js";
import { NAMED_ENUMS_FILE, readNamedEnum } from "./named-enums.js";
import { readSchemaValues } from "./schema-files.js";
import { SettingsError, validateSettings, type DeclaredEnum } from "./validate.js";

const MAX_PATH_LENGTH = 8;
/** The sets of `settings.collector.enums`. */
export class DeclaredSets implements DeclaredSetLookup {
  readonly sets: { declaration: DeclaredEnum; value: Value }[];

  /** Throws at bad settings. */
  constructor(evaluator: Evaluator, settings: unknown, cwd: string) {
    const declarations = evaluator.graph.project.memoizeForRun(validateSettings, settings, () =>
      validateSettings(settings),
    );
    this.sets = declarations.map((declaration) => {
      const value = [...readDeclaredValue(evaluator, declaration, cwd)];
      evaluator.names.set(value, declaration.name);
      return { declaration, value };
    });
  }

  named(name: string): Value | undefined {
    return this.sets.find(({ declaration }) => declaration.name === name)?.value;
  }

  /** The set that a name or a property is declared to have, unless the code itself has declared another. */
  apply(term: Term, found: Value): Value | undefined {
    if (this.sets.length === 0 || (found.some(isDeclaredInCode) && !isOpen(found))) return undefined;
    // The longest matching path wins.
    for (const path of getPathSuffixes(term).reverse()) {
      const matches = (name: string | RegExp): boolean => (typeof name === "string" ? name === path : name.test(path));
      const set = this.sets.find(({ declaration }) => declaration.names.some(matches));
      if (set) return set.value;
    }
    return undefined;
  }
}

function isDeclaredInCode(atom: Atom): boolean {
  if (atom.kind === "literal") return atom.declared || getEnum(atom) !== undefined;
  return atom.kind === "members" || atom.kind === "shape" || atom.kind === "platform";
}

/** For `a.b.c`: "c", "b.c" and "a.b.c". */
function getPathSuffixes(term: Term): string[] {
  const endings: string[] = [];
  const prepend = (name: string): number => endings.push([name, ...endings.slice(-1)].join("."));
  let part = term;
  while (endings.length < MAX_PATH_LENGTH && (part.kind === "member" || part.kind === "cast")) {
    if (part.kind === "member") prepend(part.key);
    part = part.kind === "member" ? part.object : part.of;
  }
  if (part.kind === "name") prepend(part.name.replace(/^#/, ""));
  else if (part.kind === "instance" || part === UNKNOWN_SELF) prepend("this");
  return endings;
}

function readDeclaredValue(evaluator: Evaluator, { name, values, from }: DeclaredEnum, cwd: string): Value {
  if (values)
    return Array.isArray(values)
      ? declaredStrings(values as string[])
      : createObjectEnum(name, values as Record<string, string | number>);
  const [, file = "", fragment = ""] = /^([^#]*)#?(.*)$/s.exec(from ?? "") ?? [];
  const { project } = evaluator.graph;
  const path = project.files.getRealPath(resolve(cwd, file));
  try {
    if (SCRIPT_FILE.test(path)) return exportedValues(evaluator, path, fragment || "default");
    return NAMED_ENUMS_FILE.test(path)
      ? declaredStrings(readNamedEnum(project, path, fragment))
      : readSchemaValues(project.files, path, fragment);
  } catch (error) {
    const reason = (error as Error).message.split("\n")[0] ?? "";
    throw new SettingsError(
      `settings.collector.enums.${name}.from`,
      `cannot read "${file}#${fragment}": ${reason.replace(/[.:]$/, "")}. The path is relative to ${cwd}.`,
    );
  }
}

function createObjectEnum(name: string, object: Record<string, string | number>): Value {
  const result = new Enum({ name, place: undefined, form: "object", isComplete: true, isEvident: true });
  for (const [key, value] of Object.entries(object)) {
    const isReverseKey =
      typeof value === "string" && typeof object[value] === "number" && String(object[value]) === key;
    if (!isReverseKey) result.add(key, value);
  }
  return result.all;
}

function exportedValues(evaluator: Evaluator, path: string, name: string): Value {
  // The install is broken, which has a warning of its own. The setting may well be right.
  if (!availableParser() || !availableResolver()) return UNKNOWN;
  const exports = evaluator.graph.read(path)?.exports;
  if (!exports)
    throw new Error(existsSync(path) ? "the file does not parse, or is too large" : `there is no file ${path}`);
  const module = namespaceShape(evaluator, exports);
  const value = withBudget(() => {
    const exported = name
      .split(".")
      .reduce<Value | undefined>((container, key) => container && findProperty(container, key), [module]);
    const container = exported && soleShape(exported);
    if (!container) return module.type?.(name, []) ?? exported;
    const properties = container.exportedNames?.().map((key) => getProperty([container], key));
    return container.enum?.all ?? container.element?.() ?? (properties && union(properties)) ?? container.output?.();
  });
  if (!value) throw new Error(`the file does not export "${name}"`);
  // The settings declare the export complete, though its importers could add to it.
  const listed = value.filter((atom) => atom.kind === "members" || atom.kind === "literal");
  if (value.some(({ kind }) => kind === "unknown") || getLiterals(listed).length === 0) {
    throw new Error(`"${name}" is no enum, list or union of strings that can be read without running the file`);
  }
  return asDeclared(listed);
}
