import { Evaluator } from "../infer/evaluate/evaluator.js";
import { applyType } from "../infer/evaluate/types.js";
import { withBudget } from "../infer/values/budget.js";
import { getLiterals, type Enum } from "../infer/values/enum.js";
import type { Shape } from "../infer/values/shape.js";
import { getShapes, type Value } from "../infer/values/value.js";
import { SCHEMAS } from "../models/generated-enums.js";
import { createModels } from "../models/index.js";
import { ModuleGraph } from "../project/module-graph.js";
import { parseFile } from "../project/parse.js";
import type { Project } from "../project/project.js";
import { unique } from "../shared/data.js";
import { groupBy } from "../shared/maps.js";
import { COMPONENT_FILE } from "../summary/components.js";
import type { Exports, Scope } from "../summary/scope.js";
import { SCRIPT_FILE } from "../summary/summarize.js";
import type { Term } from "../summary/terms.js";
import { Analysis } from "./analysis.js";
import { getFamilyName, getFlatConstants } from "./flat-constants.js";
import { countsAsEnum } from "./project-enums.js";
import { DeclaredSets } from "./settings/declared-sets.js";

const MAX_NESTING = 3;
const MAX_BYTES = 2_000_000;

export interface ListedEnum {
  name: string;
  /** "enum", "object", "union", "constants", "list", "settings", or the library that made it. */
  kind: string;
  /** A union's members have no names. A computed member has no value. */
  members: { name: string | null; value: string | number | null }[];
  /** Whether it takes members from another, and so cannot drift from it. */
  isDerived?: boolean;
  /** Missing for one of the settings. */
  place: { path: string; start: number } | undefined;
}

export const mayDeclareEnums = (name: string): boolean =>
  [SCRIPT_FILE, COMPONENT_FILE, SCHEMAS.file].some((pattern) => pattern.test(name));

/**
 * What the rules take for enums when they check a file: those that it declares, and those that it uses as enums,
 * wherever they are declared. One may come twice, first under its best name. Nothing if the file cannot be read.
 */
export function listEnums(project: Project, file: string, cwd: string, withLists = false): ListedEnum[] | undefined {
  const path = project.files.getRealPath(file);
  const size = project.files.getSize(path);
  if (size === undefined || size > MAX_BYTES) return undefined;
  if (SCHEMAS.file.test(path)) return listSchemaEnums(project, path);
  const tree = parseFile(path, project.files.getText(path));
  const analysis = tree && new Analysis(project, { ...tree, cwd, settings: undefined, typeInformation: undefined });
  const exports = analysis?.summary?.exports;
  if (!analysis || !exports) return undefined;
  const declared = [...listObjectEnums(analysis, exports), ...listUnions(analysis.evaluator, exports.scope, "")];
  return [
    ...declared,
    ...listUsedEnums(analysis, exports.scope),
    ...listFlatConstants(analysis),
    ...(withLists ? listStringLists(exports.scope) : []),
  ];
}

function listSchemaEnums(project: Project, path: string): ListedEnum[] | undefined {
  const enums = SCHEMAS.readEnums(project, path);
  return (
    enums &&
    [...enums].map(([name, values]) => ({
      name,
      kind: SCHEMAS.library,
      members: values.map((value) => ({ name: value, value })),
      place: {
        path,
        start: Math.max(0, project.files.getText(path).search(new RegExp(String.raw`\benum\s+${name}\s*\{`))),
      },
    }))
  );
}

/** Throws at bad settings. */
export function listSettingsEnums(project: Project, settings: unknown, cwd: string): ListedEnum[] {
  const known = createModels(project);
  const graph = new ModuleGraph(project, cwd, { isChecked: false, searchedCalls: known.searchedCalls });
  const { sets } = new DeclaredSets(new Evaluator(graph, known), settings, cwd);
  return sets.map(({ declaration, value }) => ({
    name: declaration.name,
    kind: "settings",
    members: getMembers(value),
    place: undefined,
  }));
}

function getMembers(value: Value): ListedEnum["members"] {
  return getLiterals(value).map((literal) => ({
    name: literal.member?.key ?? null,
    value: Number.isNaN(literal.value) ? null : literal.value,
  }));
}

function toListedEnum(source: Enum, name = source.traits.name ?? "default"): ListedEnum {
  const { library, form, place } = source.traits;
  return {
    name,
    kind: library ?? (form === "plain" ? "object" : form),
    members: getMembers(source.all),
    place,
    isDerived: source.origins.size > 0,
  };
}

function listObjectEnums({ evaluator, sites }: Analysis, { scope, assigned }: Exports): ListedEnum[] {
  const found: ListedEnum[] = [];
  const seen = new Set<Shape>();

  function visit(value: Value | undefined, path: string[]): void {
    for (const shape of getShapes(value ?? [])) {
      if (seen.has(shape)) continue;
      seen.add(shape);
      const source = shape.enum ?? shape.choices?.();
      const { place, isEvident, library } = source?.traits ?? {};
      if (source && place?.path === scope.file.path && (isEvident || library))
        found.push(toListedEnum(source, path.join(".") || "default"));
      if (path.length < MAX_NESTING)
        for (const key of shape.exportedNames?.() ?? []) visit(shape.get?.(key), [...path, key]);
    }
  }

  const locals = sites.references.flatMap(({ variable }) => (variable?.writes.some(mayMakeEnum) ? variable : []));
  for (const variable of new Set([...(scope.variables?.values() ?? []), ...locals])) {
    const isOwn = !variable.isImport && variable.writes.some(({ kind }) => kind !== "module" && kind !== "member");
    if (isOwn) withBudget(() => visit(evaluator.variable(variable), [variable.name.replace(/^export /, "")]));
  }
  for (const term of assigned) withBudget(() => visit(evaluator.evaluate(term), []));
  return found;
}

function mayMakeEnum(term: Term): boolean {
  const given = term.kind === "call" ? term.args[0]?.kind : undefined;
  return term.kind === "enum" || term.kind === "object" || given === "object" || given === "array";
}

/** An object is also an enum if a type takes its values, or one value is tested for several of them. */
function listUsedEnums(analysis: Analysis, scope: Scope): ListedEnum[] {
  const { evaluator, sites } = analysis;
  const aliases = [...(scope.types?.values() ?? [])].filter(
    ({ link, bodies }) => !link && bodies[0]?.kind !== "interface",
  );
  const sets = [
    ...aliases.map((alias) => analysis.toSet(withBudget(() => applyType(evaluator, alias, [])) ?? [])),
    ...sites.comparisons.map((site) => analysis.getSubjectSet(site)),
  ];
  const enums = unique(sets).flatMap((set) =>
    unique(Array.from(set.members(), (member) => member.enum)).filter((source) => countsAsEnum(source, set)),
  );
  return unique(enums).map((source) => toListedEnum(source));
}

/** Only those that some value is compared with. */
function listFlatConstants(analysis: Analysis): ListedEnum[] {
  const families = unique(analysis.sites.comparisons.map((site) => getFlatConstants(analysis, site)));
  return families.flatMap((constants) =>
    [...groupBy(constants, ({ beside }) => beside).values()].flatMap((family): ListedEnum[] => {
      const [{ value }] = family;
      const { file, start = 0 } = getLiterals(value)[0] ?? {};
      if (family.length < 2 || !file) return [];

      const members = family.map((each) => ({ name: each.name, value: getLiterals(each.value)[0]?.value ?? null }));

      return [{ name: getFamilyName(family), kind: "constants", members, place: { path: file.path, start } }];
    }),
  );
}

function listUnions(evaluator: Evaluator, scope: Scope, prefix: string): ListedEnum[] {
  const own = [...(scope.types?.values() ?? [])].flatMap((declaration): ListedEnum[] => {
    const value =
      declaration.bodies[0]?.kind === "union" ? withBudget(() => applyType(evaluator, declaration, [])) : undefined;
    const isOfStrings = value?.every(
      (atom) => atom.kind === "literal" && typeof atom.value === "string" && !atom.member,
    );
    if (!value || !isOfStrings || value.length < 2) return [];
    return [
      {
        name: prefix + declaration.name,
        kind: "union",
        isDerived: declaration.bodies.some(
          (body) => body.kind === "union" && body.parts.some(({ kind }) => kind !== "literal"),
        ),
        members: getMembers(value),
        place: { path: scope.file.path, start: declaration.start },
      },
    ];
  });
  const nested = [...(scope.variables?.values() ?? [])].flatMap(({ name, writes }) =>
    writes.flatMap((write) =>
      write.kind === "namespace" ? listUnions(evaluator, write.exports.scope, `${prefix}${name}.`) : [],
    ),
  );
  return [...own, ...nested];
}

/** `const STATUSES = ["open", "done"]` is no enum, but may be a copy of one. */
function listStringLists({ variables, file }: Scope): ListedEnum[] {
  return [...(variables?.values() ?? [])].flatMap(({ name, isConstant, isMutated, writes: [list] }): ListedEnum[] => {
    const items = isConstant && !isMutated && list?.kind === "array" ? list.items : [];
    const strings = items.filter((item) => item.kind === "literal").filter(({ value }) => typeof value === "string");
    const start = strings[0]?.start;
    if (start === undefined || strings.length < items.length) return [];
    return [
      {
        name,
        kind: "list",
        members: strings.map(({ value }) => ({ name: null, value })),
        place: { path: file.path, start },
      },
    ];
  });
}
