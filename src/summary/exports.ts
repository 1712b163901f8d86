import type {
  AssignmentExpression,
  ExportAllDeclaration,
  ExportDefaultDeclaration,
  ExportNamedDeclaration,
  Node,
} from "oxc-parser";
import { readNamedValue } from "./declarations.js";
import { declareAlias, exportedName, moduleTerm } from "./imports.js";
import { memberTerm, UNKNOWN_TERM } from "./make-terms.js";
import { getBoundNames } from "./patterns.js";
import type { Reader } from "./reader.js";
import type { Exports } from "./scope.js";
import { readStatement } from "./statements.js";
import { getMethodName, getStaticKey, isIdentifier } from "./syntax.js";
import { readVueOptions } from "./templates/vue.js";
import type { Term } from "./terms.js";

/** The name in scope of an export that has none. No identifier holds a space. */
const getHiddenName = (name: string): string => `export ${name}`;

export function readExport(
  reader: Reader,
  node: ExportNamedDeclaration | ExportDefaultDeclaration | ExportAllDeclaration,
): void {
  const { exports, scope } = reader.frame;
  exports.usesModuleSyntax = true;
  if ("source" in node && node.source && node.exportKind !== "type") reader.file.imports.add(node.source.value);
  if (node.type === "ExportDefaultDeclaration") {
    readDefault(reader, node);
  } else if (node.type === "ExportAllDeclaration") {
    const module = moduleTerm(scope, node.source.value);
    const typeOnly = node.exportKind === "type";
    if (node.exported) declareReexport(exports, exportedName(node.exported), module, typeOnly);
    else exports.stars.push({ specifier: node.source.value, typeOnly });
  } else if (node.declaration) {
    readStatement(reader, node.declaration, reader.docs.before(node));
    for (const name of declaredNames(node.declaration)) exports.names.set(name, { local: name, typeOnly: false });
  } else {
    readList(reader, node);
  }
}

function readList({ frame: { exports, scope } }: Reader, node: ExportNamedDeclaration): void {
  exports.includesAll = false;
  const module = node.source && moduleTerm(scope, node.source.value);
  for (const specifier of node.specifiers) {
    const name = exportedName(specifier.exported);
    // Babel's `export name from "module"` has no local name.
    const local = "local" in (specifier as object) ? exportedName(specifier.local) : "default";
    const typeOnly = node.exportKind === "type" || specifier.exportKind === "type";
    if (module) declareReexport(exports, name, memberTerm(module, local), typeOnly);
    else exports.names.set(name, { local, typeOnly });
  }
}

function readDefault(reader: Reader, node: ExportDefaultDeclaration): void {
  const { declaration } = node;
  const doc = reader.docs.before(node);
  const [declared] = declaredNames(declaration);
  const local = declaration.type === "Identifier" ? declaration.name : declared;
  if (declared !== undefined) readStatement(reader, declaration, doc);
  if (local === undefined) {
    const variable = reader.scope.declare(getHiddenName("default"));
    variable.isConstant = true;
    const isOptions = declaration.type === "ObjectExpression" && /\.vue$/i.test(reader.file.path);
    const value = isOptions
      ? readVueOptions(reader, declaration)
      : readNamedValue(reader, declaration, { doc, boundTo: variable });
    if (value.kind === "object") value.isDefaultExport = true;
    variable.write(value);
  }
  reader.frame.exports.names.set("default", { local: local ?? getHiddenName("default"), typeOnly: false });
}

function declareReexport(exports: Exports, name: string, target: Term, typeOnly: boolean): void {
  declareAlias(exports.scope, getHiddenName(name), target);
  exports.names.set(name, { local: getHiddenName(name), typeOnly });
}

function declaredNames(node: Node): string[] {
  if (node.type === "VariableDeclaration") return node.declarations.flatMap(({ id }) => getBoundNames(id));
  if (!/Declaration$|^TSDeclareFunction$/.test(node.type) || !("id" in node)) return [];
  let name: Node | null = node.id;
  while (name?.type === "TSQualifiedName") name = name.left;
  return name?.type === "Identifier" ? [name.name] : [];
}

const isModuleExports = (node: Node): boolean => getMethodName(node, "module") === "exports";

/** Notes an assignment that is a CommonJS export. */
export function recordCommonJsExport(
  { frame: { exports } }: Reader,
  { left }: AssignmentExpression,
  value: Term,
): void {
  if (isModuleExports(left)) {
    exports.assigned.push(value);
    for (const name of exports.names.keys()) exports.lostNames.add(name);
    if (value.kind === "object") value.isDefaultExport = true;
  }
  if (left.type !== "MemberExpression" || !(isIdentifier(left.object, "exports") || isModuleExports(left.object)))
    return;
  const name = getStaticKey(left.property, left.computed);
  if (name === undefined || exports.usesModuleSyntax) return;
  if (exports.assigned.length > 0 && !isModuleExports(left.object)) exports.lostNames.add(name);
  // Its importers can assign to it too.
  exports.scope.declare(getHiddenName(name)).write({ kind: "widened", of: value });
  exports.names.set(name, { local: getHiddenName(name), typeOnly: false });
}

export function markExported({ scope, names, includesAll, isNamespace }: Exports): void {
  const locals = includesAll ? [...(scope.variables?.keys() ?? []), ...(scope.types?.keys() ?? [])] : [];
  for (const { local } of names.values()) locals.push(local);
  for (const local of locals) {
    const type = scope.types?.get(local);
    if (type) type.isExported = true;
    const variable = scope.variables?.get(local);
    if (!variable) continue;
    variable.isExported = variable.escapes = true;
    // Anyone can assign to a namespace's `export let`.
    if (isNamespace && !variable.isConstant) variable.write(UNKNOWN_TERM);
  }
}
