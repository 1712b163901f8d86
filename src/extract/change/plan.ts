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
import { createMemberWriter } from "./access.js";
import { hasCode } from "./choose-home.js";
import type { Codebase } from "./codebase.js";
import { addMembers, canExport, declare, mayExportMore, newFileText } from "./declaration.js";
import { isTakenWhole } from "./homes.js";
import { findTypeConflict } from "./inference.js";
import { valuesFor, type Request } from "./request.js";
import { targetFor, type Target } from "./target.js";
import { aliasStatement, unionEdits } from "./unions.js";
import type { Spot, UserFile } from "./user-file.js";
import { UserFiles } from "./user-files.js";

/** A string that stays raw. */
interface Left extends Spot {
  path: string;
  line: number;
  reason: string;
}

export interface Plan {
  target: Target;
  /** The enum's home comes first. */
  changes: (Replacement & { edits: Edit[] })[];
  rewritten: Spot[];
  left: Left[];
  /** What the user must still do. */
  advice: string[];
}

interface Part {
  user: UserFile;
  edits: Edit[];
  rewritten: Spot[];
  left: Left[];
}

/** Throws a `UserError` at a request that cannot be met. */
export function planFor(codebase: Codebase, group: Group, request: Request): Plan {
  const files = new UserFiles(codebase, group, valuesFor(group, request));
  const target = targetFor(codebase, files, group, request);
  if (codebase.files.has(target.home.path)) files.open(target.home.path);
  const parts = files.all().map((user) => partOf(codebase, user, target));
  const [rewritten, left] = [parts.flatMap((part) => part.rewritten), parts.flatMap((part) => part.left)];
  if (rewritten.length === 0) return { target, changes: [], rewritten, left, advice: [] };
  if (target.style === "enum" && target.unions.length > 0) refuseRawWrites(target, left);

  const declared = declarationOf(codebase, target, parts);
  const changes = parts
    .filter(({ edits }) => edits.length > 0)
    .map(({ user: { path, text }, edits }) => ({ path, before: text, after: applyEdits(text, edits), edits }))
    .sort((a, b) => Number(b.path === target.home.path) - Number(a.path === target.home.path));
  const all = [...declared, ...changes];
  for (const { path, after } of all) checkSyntax(codebase.project, path, after);
  const lacksRuntime =
    target.style === "define" &&
    target.runtime === "collector-enum" &&
    !codebase.dependsOn(target.home.path, target.runtime);
  return {
    target,
    changes: all,
    rewritten,
    left,
    advice: lacksRuntime ? ["Add collector-enum to your dependencies: the enum imports it."] : [],
  };
}

function partOf(codebase: Codebase, user: UserFile, target: Target): Part {
  const part: Part = { user, edits: [], rewritten: [], left: [] };
  const access = createMemberWriter(codebase, user, target);
  const lines = new Lines(user.text);
  // TypeScript also infers the types of the JavaScript that it imports.
  const isChecked =
    user.facts.isTypeScript || user.analysis.isCheckedByTsc() || codebase.isImportedByTypeScript(user.facts);
  for (const spot of user.spots.toSorted((a, b) => getStart(a.node) - getStart(b.node))) {
    const key = target.keys.get(spot.value);
    const conflict = isChecked ? findTypeConflict(user, target, spot) : undefined;
    const outcome =
      typeof access === "string"
        ? access
        : key === undefined
          ? `${target.name} has no such member; --with adds it`
          : (conflict ?? access.write(spot, key));
    if (typeof outcome === "string")
      part.left.push({ ...spot, path: user.path, line: lines.getPosition(getStart(spot.node)).line, reason: outcome });
    else {
      part.edits.push(outcome);
      part.rewritten.push(spot);
    }
  }
  if (typeof access === "string") return part;
  const types = unionEdits(user, target);
  if (part.edits.length + types.length > 0)
    part.edits.unshift(...access.getImportEdits(part.edits.length > 0 ? "value" : "type"), ...types);
  return part;
}

/** Adds the declaration to its file's part, or gives the new file. */
function declarationOf(codebase: Codebase, target: Target, parts: Part[]): Plan["changes"] {
  const { existing, home, keys } = target;
  const own = parts.find(({ user }) => user.path === home.path);
  if (existing) {
    const added = [...keys.keys()].filter((value) => !existing.members.some((member) => member[1] === value));
    if (added.length === 0) return [];
    const edit = own && addMembers(own.user, target, existing.start, added);
    if (!edit)
      throw new UserError(
        `Add ${added.map(quote).join(", ")} to ${existing.name} in ${displayPath(existing.path)} yourself, and run this again.`,
      );
    own.edits.push(edit);
    return [];
  }
  const [busiest] = parts.toSorted((a, b) => b.rewritten.length - a.rewritten.length);
  if (own && hasCode(codebase, home)) {
    const { user } = own;
    const alias = aliasStatement(user, target);
    const isNeeded =
      parts.some((part) => part !== own && part.edits.length > 0) || alias?.type === "ExportNamedDeclaration";
    const isExported = isNeeded || (canExport(user) && mayExportMore(user) && !isTakenWhole(codebase, user.path));
    own.edits.push(...declare(user, target, isExported, alias));
    return [];
  }
  const text = busiest ? newFileText(target, detectLayout(busiest.user.analysis.file)) : "";
  if (!own) return [{ path: home.path, before: undefined, after: text, edits: [insertText(0, text)] }];
  const end = own.user.text.length;
  own.edits.push(insertText(end, (end > 0 ? "\n" : "") + text));
  return [];
}

function refuseRawWrites({ name }: Target, left: readonly Left[]): void {
  const writes = left
    .filter(({ role }) => role === "write")
    .map(({ path, line, value, reason }) => `  ${displayPath(path)}:${line}  ${quote(value)}: ${reason}`);
  if (writes.length > 0)
    throw new UserError(
      [
        `As a TypeScript enum, ${name} would refuse these strings, which must stay raw. Use --style object.`,
        ...writes,
      ].join("\n"),
    );
}

function checkSyntax(project: Project, path: string, text: string): void {
  try {
    parseSource(project, path, text);
  } catch (error) {
    throw new UserError(`Nothing was changed: ${displayPath(path)} would no longer parse. ${getErrorMessage(error)}`);
  }
}
