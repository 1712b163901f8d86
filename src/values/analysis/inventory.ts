import { Evaluator } from "../evaluate/evaluator.js";
import { applyType } from "../evaluate/types.js";
import { Project } from "../files/project.js";
import { realPath } from "../files/resolve.js";
import { literalsOf, type Enum } from "../model/enum.js";
import type { Shape } from "../model/shape.js";
import { shapesOf, type Value } from "../model/value.js";
import { ask } from "../model/work.js";
import { DeclaredSets } from "../settings/declared-sets.js";
import { sources } from "../sources/index.js";
import type { Exports, Scope } from "../summary/scope.js";

const MAX_NESTING = 3;

export interface ListedEnum {
  name: string;
  /** "enum", "object", "union", "settings", or the library that made it. */
  kind: string;
  /** A union's members have no names. A computed member has no value. */
  members: { name: string | null; value: string | number | null }[];
  /** Its offset in the file. */
  start: number;
}

/** The enums that a file declares outside its functions. Nothing if the file cannot be read. */
export function enumsInFile(file: string): ListedEnum[] | undefined {
  const evaluator = new Evaluator(new Project(realPath(file), false), sources());
  const exports = evaluator.project.read(evaluator.project.currentPath)?.exports;
  if (!exports) return undefined;
  return [...objectsIn(evaluator, exports), ...unionsIn(evaluator, exports.scope, "")].sort(
    (a, b) => a.start - b.start,
  );
}

/** Throws at bad settings. */
export function enumsInSettings(settings: unknown, cwd: string): ListedEnum[] {
  const { sets } = new DeclaredSets(new Evaluator(new Project(cwd, false), sources()), settings, cwd);
  return sets.map(({ declaration, value }) => ({
    name: declaration.name,
    kind: "settings",
    members: membersOf(value),
    start: 0,
  }));
}

function membersOf(value: Value): ListedEnum["members"] {
  return literalsOf(value).map((literal) => ({
    name: literal.member?.key ?? null,
    value: Number.isNaN(literal.value) ? null : literal.value,
  }));
}

function objectsIn(evaluator: Evaluator, { scope, assigned }: Exports): ListedEnum[] {
  const found = new Map<Enum, ListedEnum>();
  const seen = new Set<Shape>();

  function visit(value: Value | undefined, path: string[]): void {
    for (const shape of shapesOf(value ?? [])) {
      if (seen.has(shape)) continue;
      seen.add(shape);
      const source = shape.enum ?? shape.choices?.();
      const { place, form, isEvident, library } = source?.traits ?? {};
      if (source && form && place?.path === scope.file.path && (isEvident || library) && !found.has(source)) {
        found.set(source, {
          name: path.join(".") || "default",
          kind: library ?? (form === "plain" ? "object" : form),
          members: membersOf(source.all),
          start: place.start,
        });
      }
      if (path.length < MAX_NESTING)
        for (const key of shape.exportedNames?.() ?? []) visit(shape.get?.(key), [...path, key]);
    }
  }

  for (const variable of scope.variables?.values() ?? []) {
    const isOwn = !variable.isImport && variable.writes.some(({ kind }) => kind !== "module" && kind !== "member");
    if (isOwn) ask(() => visit(evaluator.variable(variable), [variable.name.replace(/^export /, "")]));
  }
  for (const term of assigned) ask(() => visit(evaluator.evaluate(term), []));
  return [...found.values()];
}

function unionsIn(evaluator: Evaluator, scope: Scope, prefix: string): ListedEnum[] {
  const own = [...(scope.types?.values() ?? [])].flatMap((declaration): ListedEnum[] => {
    const value =
      declaration.bodies[0]?.kind === "union" ? ask(() => applyType(evaluator, declaration, [])) : undefined;
    const isOfStrings = value?.every(
      (atom) => atom.kind === "literal" && typeof atom.value === "string" && !atom.member,
    );
    if (!value || !isOfStrings || value.length < 2) return [];
    return [{ name: prefix + declaration.name, kind: "union", members: membersOf(value), start: declaration.start }];
  });
  const nested = [...(scope.variables?.values() ?? [])].flatMap(({ name, writes }) =>
    writes.flatMap((write) =>
      write.kind === "namespace" ? unionsIn(evaluator, write.exports.scope, `${prefix}${name}.`) : [],
    ),
  );
  return [...own, ...nested];
}
