// Works out the whole change, and writes nothing.
import { applyEdits, insertText, type Edit } from "../../edits/edit.js";
import { detectLayout } from "../../edits/layout.js";
import { parseSource } from "../../project/parse-source.js";
import type { Project } from "../../project/project.js";
import { getErrorMessage } from "../../shared/data.js";
import { Lines } from "../../shared/lines.js";
import { displayPath } from "../../shared/paths.js";
import type { Replacement } from "../../shared/replace-files.js";
import { UserError } from "../../shared/user-error.js";
import { quote } from "../../shared/wording.js";
import { getStart } from "../../summary/syntax.js";
import type { Group } from "../group/groups.js";
import { hasCode } from "./choose-target-module.js";
import type { Codebase } from "./codebase.js";
import { addMembers, canExport, formatNewFile, insertDeclaration, mayExportMore } from "./declaration.js";
import type { EditedFile, Occurrence } from "./edited-file.js";
import { EditedFiles } from "./edited-files.js";
import { createMemberWriter } from "./member-writer.js";
import type { Request } from "./request.js";
import { isUsedAsNamespace } from "./target-candidates.js";
import { resolveTarget, type TargetEnum } from "./target.js";
import { checkTypes } from "./type-conflicts.js";
import { findAliasStatement, replaceUnions } from "./unions.js";

/** A string that stays raw. */
interface SkippedOccurrence extends Occurrence {
  path: string;
  line: number;
  reason: string;
}

export interface Plan {
  target: TargetEnum;
  /** The target module comes first. */
  changes: (Replacement & { edits: Edit[] })[];
  rewritten: Occurrence[];
  left: SkippedOccurrence[];
  /** What the user must still do. */
  advice: string[];
}

interface FilePlan {
  edited: EditedFile;
  edits: Edit[];
  rewritten: Occurrence[];
  left: SkippedOccurrence[];
}

/** Throws a `UserError` at a request that cannot be met. */
export function createPlan(codebase: Codebase, group: Group, request: Request): Plan {
  const files = new EditedFiles(codebase, group, request);
  const target = resolveTarget(codebase, files, group, request);
  if (codebase.files.has(target.module.path)) files.open(target.module.path);
  const parts = files.all().map((edited) => planFile(edited, target));
  const [rewritten, left] = [parts.flatMap((part) => part.rewritten), parts.flatMap((part) => part.left)];
  if (rewritten.length === 0) return { target, changes: [], rewritten, left, advice: [] };
  if (target.style === "enum" && target.unions.length > 0) refuseRawWrites(target, left);

  const declared = planDeclaration(codebase, target, parts);
  const changes = parts
    .filter(({ edits }) => edits.length > 0)
    .map(({ edited: { path, text }, edits }) => ({ path, before: text, after: applyEdits(text, edits), edits }))
    .sort((a, b) => Number(b.path === target.module.path) - Number(a.path === target.module.path));
  const all = [...declared, ...changes];
  for (const { path, after } of all) checkSyntax(codebase.project, path, after);
  const { style, runtime, module } = target;
  const lacksRuntime =
    style === "define" && runtime === "collector-enum" && !codebase.hasDependency(module.path, runtime);
  const advice = lacksRuntime ? ["Add collector-enum to your dependencies: the enum imports it."] : [];
  return { target, changes: all, rewritten, left, advice };
}

function planFile(edited: EditedFile, target: TargetEnum): FilePlan {
  const { codebase, path, facts, analysis } = edited;
  const part: FilePlan = { edited, edits: [], rewritten: [], left: [] };
  const writer = createMemberWriter(edited, target);
  const lines = new Lines(edited.text);
  const isChecked = facts.isTypeScript || analysis.isCheckedByTsc();
  // The strings of one list need the same ones.
  const annotations = new Map<number, Edit>();
  function getEditOrReason(occurrence: Occurrence): Edit | string {
    if (typeof writer === "string") return writer;
    const key = target.keys.get(occurrence.value);
    if (key === undefined) return `${target.name} has no such member; --with adds it`;
    // Where TypeScript only infers types, nothing but a write can change one.
    const isInferred = occurrence.role === "write" && codebase.isImportedByTypeScript(path);
    const needed = isChecked || isInferred ? checkTypes(edited, target, occurrence) : [];
    if (typeof needed === "string") return needed;
    const outcome = writer.write(occurrence, key);
    if (typeof outcome !== "string") for (const edit of needed) annotations.set(edit.range[0], edit);
    return outcome;
  }
  for (const occurrence of edited.occurrences.toSorted((a, b) => getStart(a.node) - getStart(b.node))) {
    const outcome = getEditOrReason(occurrence);
    const { line } = lines.getPosition(getStart(occurrence.node));
    if (typeof outcome === "string") part.left.push({ ...occurrence, path, line, reason: outcome });
    else {
      part.edits.push(outcome);
      part.rewritten.push(occurrence);
    }
  }
  if (typeof writer === "string") return part;
  const types = replaceUnions(edited, target);
  if (part.edits.length + types.length > 0)
    part.edits.unshift(
      ...writer.getImportEdits(part.edits.length > 0 ? "value" : "type"),
      ...types,
      ...annotations.values(),
    );
  return part;
}

/** Adds the declaration to the edits of its file, or returns the new file. */
function planDeclaration(codebase: Codebase, target: TargetEnum, parts: FilePlan[]): Plan["changes"] {
  const { existing, module, keys } = target;
  const own = parts.find(({ edited }) => edited.path === module.path);
  if (existing) {
    const added = [...keys.keys()].filter((value) => !existing.members.some((member) => member[1] === value));
    if (added.length === 0) return [];
    const edit = own && addMembers(own.edited, target, existing.start, added);
    if (!edit)
      throw new UserError(
        `Add ${added.map(quote).join(", ")} to ${existing.name} in ${displayPath(existing.path)} yourself, and run this again.`,
      );
    own.edits.push(edit);
    return [];
  }
  const [busiest] = parts.toSorted((a, b) => b.rewritten.length - a.rewritten.length);
  if (own && hasCode(codebase, module)) {
    const { edited } = own;
    const alias = findAliasStatement(edited, target);
    const isNeeded =
      parts.some((part) => part !== own && part.edits.length > 0) || alias?.type === "ExportNamedDeclaration";
    const isExported =
      isNeeded || (canExport(edited) && mayExportMore(edited) && !isUsedAsNamespace(codebase, edited.path));
    own.edits.push(...insertDeclaration(edited, target, isExported, alias));
    return [];
  }
  const text = busiest ? formatNewFile(target, detectLayout(busiest.edited.analysis.file)) : "";
  if (!own) return [{ path: module.path, before: undefined, after: text, edits: [insertText(0, text)] }];
  const end = own.edited.text.length;
  own.edits.push(insertText(end, (end > 0 ? "\n" : "") + text));
  return [];
}

function refuseRawWrites({ name }: TargetEnum, left: readonly SkippedOccurrence[]): void {
  const writes = left
    .filter(({ role }) => role === "write")
    .map(({ path, line, value, reason }) => `  ${displayPath(path)}:${line}  ${quote(value)}: ${reason}`);
  const message = `As a TypeScript enum, ${name} would refuse these strings, which must stay raw. Use --style object.`;
  if (writes.length > 0) throw new UserError([message, ...writes].join("\n"));
}

function checkSyntax(project: Project, path: string, text: string): void {
  try {
    parseSource(project, path, text);
  } catch (error) {
    throw new UserError(`Nothing was changed: ${displayPath(path)} would no longer parse. ${getErrorMessage(error)}`);
  }
}
