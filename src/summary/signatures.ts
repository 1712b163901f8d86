import type { Node, ParamPattern, TSTypeAnnotation, TSTypeParameterDeclaration } from "oxc-parser";
import { constant, type Lazy } from "../shared/lazy.js";
import { getParameters, getReturnType, typeParameterName } from "./dialects.js";
import type { Scope, TypeDeclaration } from "./scope.js";
import { isIdentifier } from "./syntax.js";
import type { FunctionTerm, Signature, Term } from "./terms.js";
import { readType, type TypeContext } from "./types.js";

export interface SignatureNode {
  params: ParamPattern[];
  returnType?: TSTypeAnnotation | null;
  typeParameters?: TSTypeParameterDeclaration | null;
}

export function functionTerm(scope: Scope, signature: Lazy<Signature>): FunctionTerm {
  return {
    kind: "function",
    name: undefined,
    file: scope.file,
    signature,
    typeParameters: [],
    arity: { least: 0, most: Infinity },
    restAt: undefined,
    hasBody: false,
    overloads: undefined,
    results: undefined,
    isAsync: false,
    expected: undefined,
    boundTo: undefined,
    parameters: undefined,
    callbackUses: undefined,
    member: undefined,
  };
}

/** Reads what TypeScript syntax says of a function. The context's scope is the function's own. */
export function readSignature(context: TypeContext, node: SignatureNode): FunctionTerm {
  const typeParameters = declareTypeParameters(context, node.typeParameters);
  const params = runTimeParameters(node);
  const parameters = params.map((param) => readAnnotation(context, getTarget(param)));
  const returnType = getReturnType(node)?.typeAnnotation;
  const returns = returnType ? readType(context, returnType) : undefined;
  const term = functionTerm(context.scope, constant<Signature>({ parameters, returns, whole: undefined }));
  if (params.at(-1)?.type === "RestElement") term.restAt = params.length - 1;
  term.typeParameters = typeParameters;
  term.arity = { least: params.filter(isRequired).length, most: term.restAt === undefined ? params.length : Infinity };
  return term;
}

/** Callers see a function's overloads, and not the implementation that follows them. False if `next` is neither. */
export function joinsOverloads(first: Term | undefined, next: Term): boolean {
  if (first?.kind !== "function" || first.hasBody || next.kind !== "function") return false;
  if (!next.hasBody) (first.overloads ??= []).push(next);
  return true;
}

export function runTimeParameters(node: SignatureNode): ParamPattern[] {
  const params = getParameters(node);
  return isIdentifier(params[0], "this") ? params.slice(1) : params;
}

/** The name or pattern of a parameter, without its modifiers and default. */
export function getTarget(param: Node): Node {
  if (param.type === "TSParameterProperty") return getTarget(param.parameter);
  return param.type === "AssignmentPattern" ? param.left : param;
}

function isRequired(param: ParamPattern): boolean {
  return param.type !== "RestElement" && param.type !== "AssignmentPattern" && !("optional" in param && param.optional);
}

export function readAnnotation(context: TypeContext, node: Node): Term | undefined {
  const annotation = (node as { typeAnnotation?: TSTypeAnnotation | null }).typeAnnotation;
  return annotation ? readType(context, annotation.typeAnnotation) : undefined;
}

/** Declarations of one name merge, and share the first one's type parameters. */
export function shareTypeParameters(declaration: TypeDeclaration, own: TypeDeclaration[], scope: Scope): void {
  if (declaration.bodies.length === 0) declaration.parameters = own;
  else for (const parameter of declaration.parameters) scope.types?.set(parameter.name, parameter);
}

export function declareTypeParameters(
  context: TypeContext,
  list: TSTypeParameterDeclaration | null | undefined,
): TypeDeclaration[] {
  if (!list) return [];
  return list.params.map((node) => {
    const parameter = context.scope.declareType(typeParameterName(node));
    parameter.isParameter = true;
    if (node.constraint) parameter.constraint = readType(context, node.constraint);
    if (node.default) parameter.fallback = readType(context, node.default);
    return parameter;
  });
}
