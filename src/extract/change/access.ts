// How one file comes to name the enum.
import type { Node } from "oxc-parser";
import { displayPath } from "../../shared/paths.js";
import { holdersOf } from "../../values/fixes/holders.js";
import { addImport } from "../../values/fixes/enum-imports.js";
import type { Edit } from "../../values/fixes/import-edits.js";
import { isReadyAt } from "../../values/fixes/readiness.js";
import { accessor } from "../../values/fixes/source-text.js";
import { enumsOf } from "../read/declarations.js";
import type { KnownEnum } from "../read/facts.js";
import type { Codebase } from "./codebase.js";
import { importInPlaceOfType, mayRunBeforeLoading, newImport } from "./imports.js";
import { reachOf } from "./reach.js";
import type { Target } from "./target.js";
import type { UserFile } from "./user-file.js";
import { comesFrom } from "./user-files.js";

export interface Access {
  /** The variable that leads to the enum. */
  root: string;
  /** `Constants.Color` */
  code: string;
  isImport: boolean;
  /** What the file needs for that, in order to name the enum's members, or only its type. */
  edits: (need: "value" | "type") => Edit[];
  /** Missing where the variable has its value before any code runs. */
  isReadyAt?: (node: Node) => boolean;
}

/** A reason where the file cannot name the enum. */
export function accessOf(codebase: Codebase, user: UserFile, target: Target): Access | string {
  const { name, home, existing, unions } = target;
  if (existing) return accessToExisting(codebase, user, target, existing);
  const own = { root: name, code: name, isImport: user.path !== home.path };
  if (user.path === home.path) return { ...own, edits: () => [] };
  const reach = reachOf(codebase, user, home);
  if (reach.reason !== undefined) return reach.reason;
  const declaresIt = unions.some(({ path, alias }) => path === user.path && alias === name);
  if (declaresIt || !user.facts.names.includes(name))
    return { ...own, edits: (need) => newImport(user, name, reach.specifier, need === "type") };
  const scope = user.analysis.summary?.exports.scope;
  const isItsType = scope && comesFrom(user.analysis.writtenSet({ kind: "typeName", name, scope, args: [] }), unions);
  const edits = isItsType && importInPlaceOfType(user, name, reach.specifier);
  return edits ? { ...own, edits: (need) => (need === "type" ? [] : edits) } : `the name ${name} is taken in this file`;
}

function accessToExisting(codebase: Codebase, user: UserFile, { home }: Target, existing: KnownEnum): Access | string {
  const { analysis } = user;
  const { evaluator, summary, file } = analysis;
  const exports = evaluator.project.read(existing.path)?.exports;
  const source = exports && enumsOf(evaluator, exports).find(({ traits }) => traits.place?.start === existing.start);
  if (!source || !summary || source.traits.ambient) return `${existing.name} cannot be named from here`;
  const spell = (root: string, keys: string[]): Pick<Access, "root" | "code"> => ({
    root,
    code: root + keys.map((key) => accessor(key)).join(""),
  });

  const holder = holdersOf(analysis, summary.exports.scope, source).find(({ path }) => !path.isErased);
  if (holder && !holder.variable.isErased) {
    const { variable, path } = holder;
    return {
      ...spell(variable.name, path.keys),
      isImport: variable.isImport,
      edits: () => [],
      isReadyAt: (node) => isReadyAt(analysis, variable, node),
    };
  }
  const reach = reachOf(codebase, user, home);
  if (reach.reason !== undefined) return reach.reason;
  const added = addImport(analysis, source);
  if (!added) return `${displayPath(existing.path)} does not export ${existing.name}`;
  const {
    variable: { name },
    keys,
  } = added;
  const isTaken = user.facts.names.includes(name);
  if (holder) {
    const edits = exports.names.has(holder.variable.name)
      ? importInPlaceOfType(user, holder.variable.name, reach.specifier)
      : undefined;
    return edits
      ? { ...spell(holder.variable.name, holder.path.keys), isImport: true, edits: () => edits }
      : `${existing.name} is imported as a type`;
  }
  if (isTaken) return `the name ${name} is taken in this file`;
  return { ...spell(name, keys), isImport: true, edits: () => newImport(user, name, reach.specifier) };
}
