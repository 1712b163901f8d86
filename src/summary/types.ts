import type {
  Node,
  TSConditionalType,
  TSImportType,
  TSMappedType,
  TSSignature,
  TSTupleType,
  TSTypeParameterInstantiation,
} from "oxc-parser";
import { getMappedKey, getTypeArguments, importedSpecifier, typeParameterName } from "./dialects.js";
import {
  interfaceTerm,
  memberTerm,
  nameTerm,
  NOTHING_TERM,
  OTHER_TERM,
  STRING_TERM,
  unionTerm,
  UNKNOWN_TERM,
} from "./make-terms.js";
import { withRole, type Reader } from "./reader.js";
import type { Scope } from "./scope.js";
import { joinsOverloads, readAnnotation, readSignature, type SignatureNode } from "./signatures.js";
import { getRawString, getStart, getStaticKey } from "./syntax.js";
import type { FunctionTerm, InterfaceTerm, Term } from "./terms.js";

export interface TypeContext {
  scope: Scope;
  /** Missing for a type from a comment, which is read after the pass over the tree. */
  reader?: Reader;
}

export function typeContext(reader: Reader): TypeContext {
  return { scope: reader.scope, reader };
}

export function readType(context: TypeContext, node: Node): Term {
  switch (node.type) {
    case "TSStringKeyword":
      return STRING_TERM;
    case "TSNumberKeyword":
    case "TSBooleanKeyword":
    case "TSBigIntKeyword":
    case "TSSymbolKeyword":
      return OTHER_TERM;
    case "TSObjectKeyword":
      return { kind: "opaque" };
    case "TSTypePredicate":
      if (node.parameterName.type !== "Identifier") return OTHER_TERM;
      return {
        kind: "predicate",
        type: readAnnotation(context, node) ?? UNKNOWN_TERM,
        needs: node.asserts ? "return" : "true",
      };
    case "TSNullKeyword":
    case "TSUndefinedKeyword":
    case "TSVoidKeyword":
    case "TSNeverKeyword":
      return NOTHING_TERM;
    case "TSLiteralType": {
      const value =
        node.literal.type === "Literal" && typeof node.literal.value === "number"
          ? node.literal.value
          : getRawString(node.literal);
      if (value !== undefined) context.reader?.sites?.typeStrings.add(value);
      if (value !== undefined)
        return {
          kind: "literal",
          value,
          declared: true,
          file: context.scope.file,
          start: context.reader && getStart(node),
        };
      return node.literal.type === "TemplateLiteral" ? STRING_TERM : OTHER_TERM;
    }
    case "TSTemplateLiteralType":
      return {
        kind: "template",
        texts: node.quasis.map(({ value }) => value.cooked ?? ""),
        parts: node.types.map((part) => readTemplatePart(context, part)),
      };
    case "TSUnionType":
      return { kind: "union", parts: readAll(context, node.types) };
    case "TSIntersectionType":
      return { kind: "intersection", parts: readAll(context, node.types) };
    case "TSTypeReference":
      return readTypeName(context, node.typeName, readTypeArguments(context, getTypeArguments(node)));
    case "TSImportType":
      return readImportType(context, node);
    case "TSTypeQuery":
      return { kind: "typeQuery", of: readEntity(context, node.exprName) };
    case "TSTypeOperator":
      if (node.operator === "unique") return OTHER_TERM;
      if (node.operator === "keyof") return { kind: "keyof", of: readType(context, node.typeAnnotation) };
      return readType(context, node.typeAnnotation);
    case "TSIndexedAccessType":
      return {
        kind: "index",
        object: readType(context, node.objectType),
        key: readType(context, node.indexType),
        isType: true,
      };
    case "TSArrayType":
      return { kind: "list", of: readType(context, node.elementType) };
    case "TSTupleType":
      return readTuple(context, node);
    case "TSNamedTupleMember":
      return readType(context, node.elementType);
    case "TSRestType":
      return { kind: "element", of: readType(context, node.typeAnnotation) };
    case "TSOptionalType":
    case "TSParenthesizedType":
    case "TSJSDocNullableType":
    case "TSJSDocNonNullableType":
      return readType(context, node.typeAnnotation);
    case "TSTypeLiteral":
      return readObjectType(context, node.members);
    case "TSFunctionType":
      return readFunctionType(context, node);
    case "TSConstructorType":
      return { ...interfaceTerm(), constructs: [readFunctionType(context, node)] };
    case "TSMappedType":
      return readMapped(context, node);
    case "TSConditionalType":
      return readConditional(context, node);
    case "TSInferType": {
      const name = typeParameterName(node.typeParameter);
      context.scope.declareType(name).isParameter = true;
      return { kind: "typeName", name, scope: context.scope, args: NO_ARGUMENTS };
    }
    case "TSThisType":
      return { kind: "receiver", of: context.reader?.frame.self ?? UNKNOWN_TERM };
    default:
      return UNKNOWN_TERM;
  }
}

function readAll(context: TypeContext, nodes: Node[]): Term[] {
  return nodes.map((node) => readType(context, node));
}

/** In a template, `null` and `undefined` become words. */
function readTemplatePart(context: TypeContext, node: Node): Term {
  if (node.type === "TSUnionType") return unionTerm(node.types.map((part) => readTemplatePart(context, part)));
  const word = /^TS(Null|Undefined)Keyword$/.exec(node.type)?.[1];
  return word ? { kind: "literal", value: word.toLowerCase(), declared: true } : readType(context, node);
}

const NO_ARGUMENTS: Term[] = [];

export function readTypeArguments(context: TypeContext, list: TSTypeParameterInstantiation | null | undefined): Term[] {
  return list ? readAll(context, list.params) : NO_ARGUMENTS;
}

export function readTypeName(context: TypeContext, node: Node, args: Term[]): Term {
  if (node.type === "Identifier") return { kind: "typeName", name: node.name, scope: context.scope, args };
  const object = readEntity(context, node);
  return object.kind === "member"
    ? { kind: "typeMember", object: object.object, name: object.key, args, file: context.scope.file }
    : UNKNOWN_TERM;
}

/** A dotted name that stands for a value or a namespace. */
export function readEntity(context: TypeContext, node: Node, root?: Term): Term {
  const { scope, reader } = context;
  switch (node.type) {
    case "Identifier": {
      if (root) return memberTerm(root, node.name);
      if (reader) return withRole(reader.reference(node.name, node), "type");
      const variable = scope.find(node.name);
      return (
        (variable ? undefined : scope.file.docs?.module(node.name)) ?? {
          ...nameTerm(node.name, undefined, getStart(node)),
          variable,
        }
      );
    }
    case "TSQualifiedName":
      return memberTerm(readEntity(context, node.left, root), node.right.name);
    case "MemberExpression":
      return memberTerm(readEntity(context, node.object), getStaticKey(node.property, node.computed) ?? "");
    case "TSImportType":
      return node.qualifier
        ? readEntity(context, node.qualifier, getModule(context, node, "import"))
        : getModule(context, node, "require");
    default:
      return UNKNOWN_TERM;
  }
}

function readImportType(context: TypeContext, node: TSImportType): Term {
  const args = readTypeArguments(context, getTypeArguments(node));
  if (node.qualifier) return readTypeName(context, node, args);
  return { kind: "typeMember", object: getModule(context, node, "import"), name: "default", args };
}

function getModule({ scope }: TypeContext, node: TSImportType, style: "import" | "require"): Term {
  const specifier = importedSpecifier(node);
  return specifier === undefined ? UNKNOWN_TERM : { kind: "module", specifier, file: scope.file, style };
}

function readObjectType(context: TypeContext, members: TSSignature[]): Term {
  const object = readMembers(context, members, interfaceTerm());
  return admitsStrings(object) ? UNKNOWN_TERM : object;
}

/** A string has all that `{}` and `{ length: number }` ask for. */
export function admitsStrings({ properties, indexed, ...rest }: InterfaceTerm): boolean {
  if (indexed || [rest.computed, rest.bases, rest.calls, rest.constructs].some((list) => list.length > 0)) return false;
  return [...properties].every(
    ([key, type]) => key === "length" || (key in String.prototype && type.kind === "function"),
  );
}

function readTuple(context: TypeContext, { elementTypes }: TSTupleType): Term {
  // People write `[]` for a list of anything.
  if (elementTypes.length === 0) return { kind: "list", of: UNKNOWN_TERM };
  const positional = elementTypes.every(({ type }) => type !== "TSRestType");
  return { kind: "array", items: readAll(context, elementTypes), positional, fixed: true };
}

function readFunctionType(context: TypeContext, node: SignatureNode): FunctionTerm {
  return readSignature(node.typeParameters ? { ...context, scope: context.scope.child() } : context, node);
}

function readConditional(context: TypeContext, node: TSConditionalType): Term {
  const inner = { ...context, scope: context.scope.child() };
  const test = readType(inner, node.extendsType);
  const [then, otherwise] = [readType(inner, node.trueType), readType(context, node.falseType)];
  // In code, a branch may hang on `undefined` or `true`, which values do not keep. Its author has tsc for that.
  if (!context.scope.file.isDeclaration) return { kind: "inexact", of: unionTerm([then, otherwise]) };
  return {
    kind: "conditional",
    subject: readType(context, node.checkType),
    test: /^TS(?:Any|Unknown)Keyword$/.test(node.extendsType.type) ? undefined : test,
    inferred: [...(inner.scope.types?.values() ?? [])],
    then,
    otherwise,
  };
}

function readMapped(context: TypeContext, node: TSMappedType): Term {
  if (!node.typeAnnotation) return UNKNOWN_TERM;
  const scope = context.scope.child();
  const { name, constraint } = getMappedKey(node);
  const key = scope.declareType(name);
  key.isParameter = true;
  const keys = readType(context, constraint);
  const inner = { ...context, scope };
  const renamed = node.nameType ? readType(inner, node.nameType) : undefined;
  return { kind: "mapped", key, keys, renamed, value: readType(inner, node.typeAnnotation) };
}

export function readMembers(context: TypeContext, members: TSSignature[], into: InterfaceTerm): InterfaceTerm {
  into.file = context.scope.file;
  for (const member of members) {
    if (member.type === "TSIndexSignature") {
      const value = readAnnotation(context, member) ?? UNKNOWN_TERM;
      into.indexed = into.indexed ? unionTerm([into.indexed, value]) : value;
    } else if (member.type === "TSCallSignatureDeclaration") into.calls.push(readFunctionType(context, member));
    else if (member.type === "TSConstructSignatureDeclaration") into.constructs.push(readFunctionType(context, member));
    else readProperty(context, member, into);
  }
  return into;
}

function readProperty(
  context: TypeContext,
  member: TSSignature & { key: Node; computed: boolean },
  into: InterfaceTerm,
): void {
  let value: Term;
  if (member.type === "TSMethodSignature") {
    if (member.kind === "set") return;
    const method = readFunctionType(context, member);
    context.reader?.annotate(member.key, method.signature().returns);
    value = member.kind === "get" ? (method.signature().returns ?? UNKNOWN_TERM) : method;
  } else {
    value = readAnnotation(context, member) ?? UNKNOWN_TERM;
    context.reader?.annotate(member.key, value);
  }
  const key = getStaticKey(member.key, member.computed);
  if (key === undefined) {
    into.computed.push({ key: readEntity(context, member.key), value });
    return;
  }
  if ("optional" in member && member.optional) (into.optionalKeys ??= []).push(key);
  const earlier = into.properties.get(key);
  if (!joinsOverloads(earlier, value)) into.properties.set(key, earlier ? unionTerm([earlier, value]) : value);
}
