import type { Node } from "oxc-parser";
import type { Analysis } from "../analysis/analysis.js";
import type { FlatConstant } from "../analysis/flat-constants.js";
import type { Member } from "../infer/values/enum.js";
import { once } from "../shared/lazy.js";
import type { Scope, Variable } from "../summary/scope.js";
import { getStart } from "../summary/syntax.js";
import { getPath, getRoot } from "../summary/term-parts.js";
import type { Term } from "../summary/terms.js";
import type { Edit } from "./edit.js";
import { getSourceModule, isImportEmitted, isTypesOnlyDependency } from "./elided-imports.js";
import { findEnumBindings } from "./enum-bindings.js";
import { createImport, findEnumImport, type AddedImport } from "./enum-imports.js";
import { convertToValueImport, insertImport, type ImportRequest } from "./imports.js";
import { changesLoadOrder, goesFirst } from "./load-order.js";
import { replaceString, replaceWithSpaces } from "./markup.js";
import { getModuleFormat } from "./module-format.js";
import { seesTopLevel } from "./name-conflicts.js";
import { isPublishedWithout } from "./published-files.js";
import { findRisk, isOnlyDeclared, type MemberRead, type Risk } from "./risks.js";
import { isInSerializedFunction } from "./serialized-functions.js";
import { formatAccessor, quoteString } from "./source-text.js";

/** How to write a value at one place. */
export interface Rewrite {
  text: string;
  /** What else must change for the text to work. Missing when nothing can make it: the name is shadowed. */
  edits: Edit[] | undefined;
  /** The import that those edits add. `getImportEdits` gives it its final place, which is costly to find. */
  request?: ImportRequest;
  /** For a member: the edit of the place itself, which in an attribute is more than the text. */
  own?: Edit;
  /** For a member: what may break the program. Both answers are costly. */
  risk?: () => Risk | undefined;
  /** For a member: whether it has no risk, changes no import, and makes no other code run. */
  isSafe?: () => boolean;
}

/** Nothing if the file cannot name the member at all. */
export function writeMember(analysis: Analysis, member: Member, at: Node, scope: Scope): Rewrite | undefined {
  const source = member.enum;
  if (source.traits.ambient === "const") return undefined;
  const rewrites: Rewrite[] = [];
  for (const { variable, path } of findEnumBindings(analysis, scope, source)) {
    const specifier =
      variable.isImport && !isImportEmitted(analysis, variable) ? getSourceModule(variable.writes[0]) : undefined;
    if (path.isErased || (specifier !== undefined && isTypesOnlyDependency(analysis, source, specifier))) continue;
    const rewrite = writeViaVariable(analysis, { variable, keys: [...path.keys, member.key], source }, at, scope);
    if (rewrite.edits?.length === 0) return rewrite;
    rewrites.push(rewrite);
  }
  if (rewrites.length > 0) return rewrites.find(({ edits }) => edits) ?? rewrites[0];
  const added = findEnumImport(analysis, source);
  if (!added || isTypesOnlyDependency(analysis, source, added.request.specifier)) return undefined;
  return writeViaImport(analysis, added, { keys: [...added.keys, member.key], source }, at, scope);
}

/** Follows the sibling constant that the code uses: through the same object, or as one more name from the same module. */
export function writeConstant(analysis: Analysis, constant: FlatConstant, at: Node, scope: Scope): Rewrite | undefined {
  const { name, beside, container } = constant;
  const writeRead = (variable: Variable | undefined, keys: string[]): Rewrite | undefined =>
    variable && writeViaVariable(analysis, { variable, keys, source: undefined }, at, scope);
  if (beside.kind === "member") {
    const keys = [...getPath(beside.object), name];
    return keys.every((key) => key !== undefined) ? writeRead(getRoot(beside)?.variable, keys) : undefined;
  }
  const namesake = scope.find(name);
  const [write] = namesake?.writes ?? [];
  const isSame = container && write?.kind === "member" && write.key === name && isSameObject(write.object, container);
  if (!container || isSame) return writeRead(namesake, []);
  const added = container.kind === "module" ? createImport(analysis, container.specifier, name, name) : undefined;
  if (added) return writeViaImport(analysis, added, { keys: [], source: undefined }, at, scope);
  // `const { JOB_DONE } = constants`
  return writeConstant(analysis, { ...constant, beside: { kind: "member", object: container, key: name } }, at, scope);
}

const isSameObject = (one: Term, other: Term): boolean =>
  one === other || (one.kind === "module" && other.kind === "module" && one.specifier === other.specifier);

function writeViaVariable(analysis: Analysis, read: MemberRead, at: Node, scope: Scope): Rewrite {
  const { variable } = read;
  const edits = variable.isErased ? convertToValueImport(analysis.file, variable.name) : [];
  return createRewrite(analysis, read, at, scope.find(variable.name) === variable ? edits : undefined);
}

function writeViaImport(
  analysis: Analysis,
  { variable, edits, leavesPackage, request }: AddedImport,
  read: Omit<MemberRead, "variable">,
  at: Node,
  scope: Scope,
): Rewrite {
  const isVisible = seesTopLevel(analysis, scope) && !scope.find(variable.name);
  const rewrite = { ...createRewrite(analysis, { ...read, variable }, at, isVisible ? edits : undefined), request };
  if (getModuleFormat(analysis) === "script") return { ...rewrite, risk: () => "script" };
  if (leavesPackage) return { ...rewrite, risk: () => "package" };
  const { graph } = analysis.evaluator;
  const isLeftOut = (path: string): boolean => isPublishedWithout(analysis.project, graph.currentPath, path);
  const lacksModule = (): boolean => graph.resolvePaths(request.specifier, graph.currentPath).some(isLeftOut);
  return { ...rewrite, risk: () => rewrite.risk?.() ?? (lacksModule() ? "unpublished" : undefined) };
}

function createRewrite(analysis: Analysis, read: MemberRead, at: Node, edits: Edit[] | undefined): Rewrite {
  const { variable, keys } = read;
  const quote = analysis.file.text[getStart(at)];
  const text = variable.name + keys.map((key) => formatAccessor(key, quote)).join("");
  const own = replaceString(analysis.file, at, text);
  // `Key["__proto__"] = "p"`, as TypeScript writes an enum, stores nothing.
  if (!edits || !own || keys.includes("__proto__") || isInSerializedFunction(analysis, at, variable))
    return { text, edits: undefined };
  const risk = once(() => findRisk(analysis, read, at));
  const isSafe = (): boolean =>
    edits.length === 0 && !isOnlyDeclared(read) && !risk() && !changesLoadOrder(analysis, variable);
  return { text, edits, own, risk, isSafe };
}

/** A member if it can be written here, or else its string. */
export function writeValue(analysis: Analysis, value: Member | string, at: Node, scope: Scope): Rewrite | undefined {
  const rewrite = typeof value === "string" ? undefined : writeMember(analysis, value, at, scope);
  if (rewrite?.edits) return rewrite;
  const raw = typeof value === "string" ? value : value.value;
  return typeof raw === "string" ? { text: quoteString(raw, analysis.file.text[getStart(at)]), edits: [] } : undefined;
}

export function getImportEdits(analysis: Analysis, { edits = [], request }: Rewrite): Edit[] {
  const isFirst = request && edits.length > 0 && goesFirst(analysis, request.specifier);
  return isFirst ? [insertImport(analysis, { ...request, isFirst })] : edits;
}

/** All the edits that put a rewrite in a node's place, imports included. */
export function getRewriteEdits(analysis: Analysis, node: Node, rewrite: Rewrite): Edit[] {
  return [
    ...getImportEdits(analysis, rewrite),
    rewrite.own ?? replaceWithSpaces(analysis.file.text, node, rewrite.text),
  ];
}
