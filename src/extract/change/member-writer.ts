// How one file names the enum's members, and what it must import for that.
import { getGeneratedEnum } from "../../analysis/project-enums.js";
import { mayRunBeforeImports } from "../../edits/cycles.js";
import type { Edit } from "../../edits/edit.js";
import { findEnumImport } from "../../edits/enum-imports.js";
import { insertImport, replaceTypeImport, type ImportRequest } from "../../edits/imports.js";
import { replaceString } from "../../edits/markup.js";
import { isNameUsed, seesTopLevel } from "../../edits/name-conflicts.js";
import { writeMember } from "../../edits/rewrite.js";
import { RISKS } from "../../edits/risks.js";
import { isInSerializedFunction, mayBeSerializedElsewhere } from "../../edits/serialized-functions.js";
import { formatAccessor } from "../../edits/source-text.js";
import { once } from "../../shared/lazy.js";
import { getOrCreate } from "../../shared/maps.js";
import { displayPath } from "../../shared/paths.js";
import type { Scope } from "../../summary/scope.js";
import { getStart } from "../../summary/syntax.js";
import { getTopLevelEnums, isSameEnum } from "../read/declarations.js";
import type { KnownEnum } from "../read/facts.js";
import { checkGeneratedImport, checkImport } from "./check-import.js";
import type { Module } from "./codebase.js";
import type { EditedFile, Occurrence } from "./edited-file.js";
import { hasUnionMember } from "./edited-files.js";
import type { TargetEnum } from "./target.js";
import { exposeToTemplate } from "./vue-options.js";

interface MemberWriter {
  /** The edit that puts a member in a string's place, or else the reason why there is none. */
  write(occurrence: Occurrence, key: string): Edit | string;
  /** The imports for the members that were written, or else for the enum's type alone. */
  getImportEdits(need: "value" | "type"): Edit[];
}

const describeTakenName = (name: string): string => `the name ${name} is taken in this file`;
const SERIALIZED = "its function runs elsewhere, where the enum does not exist";

/** Gives the reason instead, if the file cannot name the enum at all. */
export function createMemberWriter(edited: EditedFile, target: TargetEnum): MemberWriter | string {
  const { existing, module } = target;
  const writer = existing ? createExistingWriter(edited, module, existing) : createNewWriter(edited, target);
  return typeof writer === "string" ? writer : withTemplateAccess(edited, writer);
}

/** Writes in a template that sees no imports as if it did, and then hands it the name that was used. */
function withTemplateAccess({ analysis }: EditedFile, writer: MemberWriter): MemberWriter {
  const exposures = new Map<string, Edit[] | undefined>();
  return {
    write(occurrence, key) {
      const top = analysis.summary?.exports.scope;
      if (!top || seesTopLevel(analysis, occurrence.scope)) return writer.write(occurrence, key);
      const edit = writer.write({ ...occurrence, scope: top }, key);
      if (typeof edit === "string") return edit;
      const [name = ""] = /[\p{ID_Continue}$]+(?=[.[])/u.exec(edit.text.replace(/^:[^=]*=/, "")) ?? [];
      // Vue keeps the names that start with `$` or `_` for itself.
      if (occurrence.scope.find(name) || /^[$_]/.test(name)) return `${name} means something else here`;
      const exposure = getOrCreate(exposures, name, () => exposeToTemplate(analysis.file, name));
      return exposure ? edit : "the template sees no imports, and the component's options cannot hand it the enum";
    },
    getImportEdits: (need) => [
      ...writer.getImportEdits(need),
      ...[...exposures.values()].flatMap((edits) => edits ?? []),
    ],
  };
}

function createNewWriter(edited: EditedFile, target: TargetEnum): MemberWriter | string {
  const { analysis, text, path } = edited;
  const isImport = path !== target.module.path;
  const getImportEdits = isImport ? importNewEnum(edited, target) : () => [];
  if (typeof getImportEdits === "string") return getImportEdits;
  const variable = { isImport, readyAt: 0 };
  return {
    getImportEdits,
    write({ node, scope }, key) {
      if (isInSerializedFunction(analysis, node, variable) || mayBeSerializedElsewhere(analysis, node, variable))
        return SERIALIZED;
      const edit = replaceString(analysis.file, node, target.name + formatAccessor(key, text[getStart(node)]));
      return findNameConflict(edited, scope, target.name) ?? edit ?? "this attribute cannot hold the member";
    },
  };
}

function importNewEnum(edited: EditedFile, target: TargetEnum): MemberWriter["getImportEdits"] | string {
  const { name, module, unions } = target;
  const { analysis, facts } = edited;
  const { specifier, reason } = checkImport(edited, module);
  if (reason !== undefined) return reason;
  const request: ImportRequest = { name, specifier, kind: "named", isFirst: mayRunBeforeImports(analysis) };
  const declaresAlias = unions.some(({ path, alias }) => path === edited.path && alias === name);
  if (declaresAlias || !facts.names.includes(name))
    return (need) => [insertImport(analysis, need === "type" ? { name, specifier, kind: "type" } : request)];
  const scope = analysis.summary?.exports.scope;
  const importsAlias =
    scope && hasUnionMember(analysis.getSyntaxSet({ kind: "typeName", name, scope, args: [] }), unions);
  const edits = importsAlias && replaceTypeImport(analysis, request);
  return edits ? (need) => (need === "type" ? [] : edits) : describeTakenName(name);
}

function createExistingWriter(edited: EditedFile, module: Module, existing: KnownEnum): MemberWriter | string {
  const { codebase, analysis } = edited;
  const exports = analysis.evaluator.graph.read(existing.path)?.exports;
  const source = existing.isGenerated
    ? getGeneratedEnum(analysis, existing.name)
    : exports && getTopLevelEnums(analysis.evaluator, exports).find((each) => isSameEnum(each, existing));
  const unavailable = `${existing.name} is out of reach here`;
  if (!source) return unavailable;
  const check = once(() => (existing.isGenerated ? checkGeneratedImport(edited, source) : checkImport(edited, module)));
  let needed: Edit[] = [];
  return {
    write({ node, scope, value }, key) {
      // A member that --with adds is not in the file yet, and is as safe to write as any other.
      const [member] = [...source.getMembers(value), ...source.members.values()];
      const rewrite = member && writeMember(analysis, member, node, scope);
      if (!rewrite) return check().reason ?? `${displayPath(existing.path)} does not export ${existing.name}`;
      const root = rewrite.text.replace(/[.[].*/s, "");
      // A string that the first run left raw because of the enum's name stays raw, even if another name would do.
      if (root !== existing.name && edited.facts.names.includes(existing.name)) return describeTakenName(existing.name);
      const conflict = findNameConflict(edited, scope, existing.name);
      const quote = edited.text[getStart(node)];
      const object = rewrite.text.slice(0, -formatAccessor(member.key, quote).length);
      const edit = replaceString(analysis.file, node, object + formatAccessor(key, quote));
      if (conflict !== undefined || !rewrite.edits || !edit) return conflict ?? unavailable;
      // Likewise if the first run could not import the enum, though the module's object now has it.
      const reason = rewrite.edits.length > 0 || root !== existing.name ? check().reason : undefined;
      if (reason !== undefined) return reason;
      const risk = rewrite.risk?.();
      if (risk) return RISKS[risk];
      if (rewrite.edits.length === 0 && !rewrite.isSafe?.()) return "its import is dropped today, and would run code";
      if (rewrite.edits.length > 0) needed = rewrite.edits;
      return edit;
    },
    getImportEdits() {
      const added = findEnumImport(analysis, source);
      if (added?.edits !== needed) return needed;
      // Unlike a rule, this command knows how the neighbouring files spell their imports.
      const resolved = codebase.resolve(edited.path, [added.request.specifier]);
      const { specifier = added.request.specifier } = resolved.some(({ path }) => path === module.path) ? check() : {};
      return [insertImport(analysis, { ...added.request, specifier, isFirst: mayRunBeforeImports(analysis) })];
    },
  };
}

/** Why a top-level name would not mean the enum in this scope. */
function findNameConflict({ analysis, facts }: EditedFile, scope: Scope, name: string): string | undefined {
  const { evaluator, file, summary } = analysis;
  const hasConflict = facts.names.includes(name)
    ? scope.find(name) !== summary?.exports.scope.find(name)
    : evaluator.cached(isNameUsed, name, () => isNameUsed(file, name));
  return hasConflict ? `${name} means something else here` : undefined;
}
