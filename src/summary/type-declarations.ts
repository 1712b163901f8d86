import type {
  Node,
  TSEnumDeclaration,
  TSGlobalDeclaration,
  TSImportEqualsDeclaration,
  TSInterfaceDeclaration,
  TSModuleDeclaration,
  TSTypeAliasDeclaration,
} from "oxc-parser";
import { getEnumMembers, getTypeArguments, namespaceBody } from "./dialects.js";
import { markExported } from "./exports.js";
import { readExpression } from "./expressions.js";
import { declareAlias, moduleTerm } from "./imports.js";
import { interfaceTerm, OTHER_TERM } from "./make-terms.js";
import type { Reader } from "./reader.js";
import { Exports, type Scope, type TypeDeclaration } from "./scope.js";
import { declareTypeParameters, shareTypeParameters } from "./signatures.js";
import { readStatements } from "./statements.js";
import { getEnd, getStart, getStaticKey } from "./syntax.js";
import type { EnumTerm, InterfaceTerm, Term } from "./terms.js";
import {
  readEntity,
  readMembers,
  readType,
  readTypeArguments,
  readTypeName,
  typeContext,
  type TypeContext,
} from "./types.js";

function declareType(
  reader: Reader,
  node: TSTypeAliasDeclaration | TSInterfaceDeclaration,
): [TypeDeclaration, TypeContext] {
  const declaration = reader.scope.declareType(node.id.name);
  const context = { scope: node.typeParameters ? reader.scope.child() : reader.scope, reader };
  shareTypeParameters(declaration, declareTypeParameters(context, node.typeParameters), context.scope);
  declaration.start = getStart(node);
  return [declaration, context];
}

export function readAlias(reader: Reader, node: TSTypeAliasDeclaration): void {
  const [declaration, context] = declareType(reader, node);
  declaration.bodies.push(readType(context, node.typeAnnotation));
}

export function readInterface(reader: Reader, node: TSInterfaceDeclaration): void {
  const [declaration, context] = declareType(reader, node);
  const body = getOrCreateInterface(declaration);
  for (const base of node.extends ?? [])
    body.bases.push(readTypeName(context, base.expression, readTypeArguments(context, getTypeArguments(base))));
  readMembers(context, node.body.body, body);
}

/** All interfaces of one name are one, which belongs to the class of that name if there is any. */
function getOrCreateInterface(declaration: TypeDeclaration): InterfaceTerm {
  const fresh = { ...interfaceTerm(), declaration };
  for (const body of declaration.bodies) {
    if (body.kind === "interface") return body;
    if (body.kind === "instance") return (body.of.merged ??= fresh);
  }
  declaration.bodies.push(fresh);
  return fresh;
}

export function readEnum(reader: Reader, node: TSEnumDeclaration): void {
  const { name } = node.id;
  const variable = reader.scope.declare(name);
  let term = variable.writes.find((write): write is EnumTerm => write.kind === "enum");
  if (!term) {
    const ambient = reader.frame.ambient || node.declare;
    term = { kind: "enum", name, members: [], isConst: node.const, ambient, file: reader.file, start: getStart(node) };
    variable.write(term);
    reader.scope.declareType(name).bodies.push({ kind: "asType", of: term });
  }
  variable.isConstant = true;
  variable.readyAt = getEnd(node);
  reader.annotate(node.id, term);
  const into = term.members;
  reader.inBlock((_, members) => {
    for (const member of members) {
      const key = getStaticKey(member.id, false) ?? "";
      const initializer = member.initializer ? readExpression(reader, member.initializer) : undefined;
      into.push({ key, initializer });
      // `declare module "./hooks" { enum Hook { Stop } }` adds to an enum elsewhere.
      if (reader.frame.ambient && reader.frame.exports.scope.parent) reader.file.assignedProperties.add(key);
      reader.scope.declare(key).write(initializer ?? OTHER_TERM);
    }
  }, getEnumMembers(node));
}

export function readNamespace(reader: Reader, node: TSModuleDeclaration | TSGlobalDeclaration): void {
  const ambient = reader.frame.ambient || node.declare;
  // `declare global` and `declare module "x"` add to something else, and declare no name here.
  const specifier = node.kind === "global" ? "global" : node.id.type === "Literal" ? node.id.value : undefined;
  const exports =
    specifier !== undefined
      ? (reader.declaredModules.get(specifier) ?? new Exports(reader.scope.child(true)))
      : getOrCreateNamespace(reader.scope, node.id, node, ambient);
  if (specifier !== undefined) exports.scope.block = { specifier, names: [] };
  if (ambient && exports.names.size === 0) exports.includesAll = true;
  reader.within({ scope: exports.scope, exports, ambient }, () => readStatements(reader, namespaceBody(node.body)));
  markExported(exports);
  if (specifier !== undefined) reader.declaredModules.set(specifier, exports);
}

/** Namespaces of one name merge into one. */
function getOrCreateNamespace(outer: Scope, id: Node, node: Node, ambient: boolean): Exports {
  const parent = id.type === "TSQualifiedName" ? getOrCreateNamespace(outer, id.left, node, ambient) : undefined;
  const last = id.type === "TSQualifiedName" ? id.right : id;
  const name = last.type === "Identifier" ? last.name : "";
  const scope = parent?.scope ?? outer;
  parent?.names.set(name, { local: name, typeOnly: false });
  const variable = scope.declare(name);
  Object.assign(variable, { isConstant: true, isAmbient: ambient, readyAt: getEnd(node) });
  const earlier = variable.writes.find((write) => write.kind === "namespace");
  if (earlier) return earlier.exports;
  const exports = new Exports(scope.child(true));
  exports.isNamespace = true;
  exports.scope.block = { specifier: scope.block?.specifier, names: [...(scope.block?.names ?? []), name] };
  variable.write({ kind: "namespace", exports });
  return exports;
}

export function readImportEquals(reader: Reader, { id, moduleReference, importKind }: TSImportEqualsDeclaration): void {
  const target: Term =
    moduleReference.type === "TSExternalModuleReference"
      ? moduleTerm(reader.scope, moduleReference.expression.value, "require")
      : readEntity(typeContext(reader), moduleReference);
  declareAlias(reader.scope, id.name, target).isErased = importKind === "type";
}
