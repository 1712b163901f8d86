// Babel 7, and early versions of the typescript-eslint parser, have other fields for some of TypeScript's syntax.
import type {
  Node,
  ParamPattern,
  TSEnumDeclaration,
  TSEnumMember,
  TSImportType,
  TSMappedType,
  TSTypeAnnotation,
  TSTypeParameter,
  TSTypeParameterInstantiation,
} from "oxc-parser";
import type { SignatureNode } from "./signatures.js";
import { getRawString } from "./syntax.js";

type TypeArguments = TSTypeParameterInstantiation | null | undefined;

/** The older field is read only when it must be: a newer parser warns that it is deprecated. */
function field<T>(node: object, key: string, olderKey = key): T {
  const fields = node as Record<string, unknown>;
  return (fields[key] ?? fields[olderKey]) as T;
}

export const getParameters = (node: SignatureNode): ParamPattern[] => field(node, "params", "parameters");

export const getReturnType = (node: SignatureNode): TSTypeAnnotation | null | undefined =>
  "params" in (node as object) ? node.returnType : field(node, "typeAnnotation");

export const getTypeArguments = (node: Node): TypeArguments => field(node, "typeArguments", "typeParameters");

export const getBaseTypeArguments = (node: Node): TypeArguments =>
  field(node, "superTypeArguments", "superTypeParameters");

export function typeParameterName(node: TSTypeParameter): string {
  const name = node.name as TSTypeParameter["name"] | string;
  return typeof name === "string" ? name : name.name;
}

export function getMappedKey(node: TSMappedType): { name: string; constraint: Node } {
  if ("key" in (node as object)) return { name: node.key.name, constraint: node.constraint };
  const parameter = field<TSTypeParameter & { constraint: Node }>(node, "typeParameter");
  return { name: typeParameterName(parameter), constraint: parameter.constraint };
}

export function importedSpecifier(node: TSImportType): string | undefined {
  const source = field<Node>(node, "source", "argument");
  return getRawString(source.type === "TSLiteralType" ? source.literal : source);
}

export const getEnumMembers = (node: TSEnumDeclaration): TSEnumMember[] =>
  field(field<object | undefined>(node, "body") ?? node, "members");

/** Babel nests a declaration for each part of `namespace A.B`, and does not mark it as exported. */
export function namespaceBody(body: Node | null | undefined): Node[] {
  if (!body) return [];
  if (body.type === "TSModuleBlock") return body.body;
  return [{ ...body, type: "ExportNamedDeclaration", declaration: body } as Node];
}
