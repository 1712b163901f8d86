// TypeScript widens `"one"` to `string` where it infers a type, and never widens `Step.One` that far.
import type { CallExpression, NewExpression, Node, Program, VariableDeclarator } from "oxc-parser";
import type { Analysis } from "../../analysis/analysis.js";
import { traceAccessPath } from "../../edits/access-paths.js";
import { insertText, type Edit } from "../../edits/edit.js";
import { isAsConst } from "../../edits/markup.js";
import { getAllNodes, isReference } from "../../edits/name-conflicts.js";
import { LIST_METHODS } from "../../summary/comparisons.js";
import { getStatements } from "../../summary/components.js";
import { getDottedName } from "../../summary/nodes.js";
import type { Variable } from "../../summary/scope.js";
import {
  getEnd,
  getParent,
  getRawString,
  getStart,
  getStaticKey,
  isIdentifier,
  unwrapExpression,
} from "../../summary/syntax.js";
import type { EditedFile, Occurrence } from "./edited-file.js";
import { hasOwnType } from "./edited-files.js";
import type { TargetEnum } from "./target.js";

const TRANSPARENT_NODE =
  /^(?:(?:Conditional|Logical|Array|Object|Await|TSSatisfies|TSNonNull)Expression|Property|SpreadElement)$/;
const NON_INFERRING_NODE = /^(?:BinaryExpression|TemplateLiteral|Switch\w+|JSX\w+|V[A-Z]\w+|Svelte(?!ConstTag)\w+)$/;
/** These take their one type argument from their first value. */
const STATE = /(?:^|\.)(?:useState|useRef|ref|shallowRef|signal|createSignal|writable|\$state)$/;
/** These infer no type from their arguments. */
const SETTER = /(?:^|\.)(?:set[A-Z]\w*|\$?emit|dispatch|withDefaults|push|includes|indexOf|lastIndexOf|has|is)$/;

/** The annotations that a member needs in this place, or else why TypeScript might refuse it. */
export function checkTypes(edited: EditedFile, target: TargetEnum, occurrence: Occurrence): Edit[] | string {
  const { style } = target;
  const { node, site, role, value } = occurrence;
  // The member takes the place of `"paid" as const`, and has its type.
  if (isAsConst(getParent(node)))
    return /^(?:object|define)$/.test(style) ? [] : "the member's type is not that of `as const`";
  const set = edited.getValueSet(occurrence);
  const hasEnums = Boolean(set?.enums.size);
  const isPlainString = set !== undefined && !set.holdsUnknown && !set.declares(value) && !hasEnums;
  if (style === "plain" && !isPlainString && edited.facts.isTypeScript)
    return "the object is not `as const`, so its members are any strings to TypeScript";
  if (style === "enum" && !hasOwnType(set, target) && (hasEnums || (site?.form === "switch" && !isPlainString)))
    return "a TypeScript enum would not narrow the type of this value";
  const isExpected = role === "write" && set?.declares(value) === true;
  if (isExpected || keepsInferredTypes(edited.analysis, node)) return [];
  // A template may not know TypeScript's syntax.
  const canAnnotate =
    edited.facts.isTypeScript && getStatements(edited.analysis.file.program).some((each) => isAround(each, node));
  return (canAnnotate && annotateAsString(node)) || "TypeScript would infer a narrower type";
}

const isAround = (outer: Node, node: Node): boolean =>
  getStart(outer) <= getStart(node) && getEnd(node) <= getEnd(outer);

const isStrings = (node: Node | null): boolean =>
  node?.type === "ConditionalExpression"
    ? [node.consequent, node.alternate].every(isStrings)
    : node !== null && getRawString(node) !== undefined;

/** Spells out the `string` that TypeScript infers today. The enum's own type might not fit what else is assigned. */
function annotateAsString(node: Node): Edit[] | undefined {
  const parent = getParent(node);
  const outer = parent && getParent(parent);
  if (!parent || !outer) return undefined;
  if (parent.type === "ConditionalExpression") return isStrings(parent) ? annotateAsString(parent) : undefined;
  const annotate = (name: Node): Edit[] | undefined =>
    name.type.endsWith("Identifier") && !isAnnotated(name) ? [insertText(getEnd(name), ": string")] : undefined;
  switch (parent.type) {
    case "VariableDeclarator":
      return outer.type === "VariableDeclaration" && outer.kind !== "const" ? annotate(parent.id) : undefined;
    case "PropertyDefinition":
      return parent.readonly || parent.optional || parent.computed || parent.decorators.length > 0
        ? undefined
        : annotate(parent.key);
    case "AssignmentPattern":
      // The parameters of a function that is passed or assigned may get their types from there.
      return outer.type === "FunctionDeclaration" || getParent(outer)?.type === "MethodDefinition"
        ? annotate(parent.left)
        : undefined;
    case "CallExpression": {
      const isState =
        STATE.test(getDottedName(parent.callee)) && outer.type === "VariableDeclarator" && !isAnnotated(outer.id);
      return isState && parent.arguments.length === 1 ? [insertText(getEnd(parent.callee), "<string>")] : undefined;
    }
    case "ArrayExpression": {
      if (!parent.elements.every(isStrings)) return undefined;
      if (outer.type === "VariableDeclarator" && outer.id.type === "Identifier")
        return [insertText(getEnd(outer.id), ": string[]")];
      if (
        outer.type === "NewExpression" &&
        isIdentifier(outer.callee, "Set") &&
        getParent(outer)?.type === "MemberExpression"
      )
        return [insertText(getEnd(outer.callee), "<string>")];
      const isSearched =
        outer.type === "MemberExpression" && LIST_METHODS.has(getStaticKey(outer.property, outer.computed) ?? "");
      return isSearched ? [insertText(getStart(parent), "("), insertText(getEnd(parent), " as string[])")] : undefined;
    }
    default:
      return undefined;
  }
}

/** Whether every inferred type stays as it is when a member takes the place of this string. */
function keepsInferredTypes(analysis: Analysis, node: Node): boolean {
  const parent = getParent(node);
  if (!parent) return false;
  if (TRANSPARENT_NODE.test(parent.type)) return keepsInferredTypes(analysis, parent);
  switch (parent.type) {
    case "TSAsExpression":
    case "TSTypeAssertion":
      return true;
    case "VariableDeclarator":
      return isAnnotated(parent.id) || isOnlyPassedOn(analysis, parent);
    case "PropertyDefinition":
      return isAnnotated(parent);
    case "AssignmentPattern":
      return isAnnotated(parent.left) || isInTypedPattern(parent);
    case "AssignmentExpression":
      return hasFixedType(analysis, unwrapExpression(parent.left));
    case "ReturnStatement":
    case "ArrowFunctionExpression":
      return declaresResult(parent);
    case "CallExpression":
    case "NewExpression":
      return infersNothing(analysis, parent);
    default:
      return NON_INFERRING_NODE.test(parent.type);
  }
}

/** `const step = isNew ? "one" : "two"` has a union either way, which only widens where another type is inferred from it. */
function isOnlyPassedOn(analysis: Analysis, declarator: VariableDeclarator): boolean {
  const { id, init } = declarator;
  const declaration = getParent(declarator);
  const holder = declaration && getParent(declaration);
  const isLocal =
    declaration?.type === "VariableDeclaration" && declaration.kind === "const" && holder?.type === "BlockStatement";
  if (!isLocal || id.type !== "Identifier" || !isStrings(init)) return false;
  const mentions = getAllNodes({ ...analysis.file, program: holder as Node as Program }).filter(
    (node) => node !== id && isReference(node, id.name),
  );
  return mentions.every((node) => getParent(node)?.type !== "VariableDeclarator" && keepsInferredTypes(analysis, node));
}

const isAnnotated = (node: Node): boolean => "typeAnnotation" in node && Boolean(node.typeAnnotation);

/** `({ size = "s" }: Props)` and `const { size = "s" } = props` take their types from the object. */
function isInTypedPattern(node: Node): boolean {
  const parent = getParent(node);
  if (parent?.type === "VariableDeclarator") return true;
  const isPattern = parent !== undefined && /^(?:Property|ObjectPattern|AssignmentPattern)$/.test(parent.type);
  return isPattern && (isAnnotated(parent) || isInTypedPattern(parent));
}

function declaresResult(node: Node | undefined): boolean {
  if (!node?.type.includes("Function")) return node !== undefined && declaresResult(getParent(node));
  return "returnType" in node && Boolean(node.returnType);
}

function findVariable({ sites }: Analysis, node: Node): Variable | undefined {
  return sites.references.find(({ start, name }) => start === getStart(node) && isIdentifier(node, name))?.variable;
}

/** `let step;` takes its type from what is assigned to it, as do a function's properties and JavaScript's. */
function hasFixedType(analysis: Analysis, target: Node): boolean {
  if (target.type === "MemberExpression") {
    const isOfFunction = findVariable(analysis, target.object)?.writes[0]?.kind === "function";
    return analysis.summary?.exports.scope.file.isTypeScript === true && !isOfFunction;
  }
  const variable = findVariable(analysis, target);
  return (
    target.type === "Identifier" && (variable?.annotation !== undefined || variable?.writes[0]?.kind !== "nothing")
  );
}

function infersNothing(analysis: Analysis, call: CallExpression | NewExpression): boolean {
  if (call.typeArguments || SETTER.test(getDottedName(call.callee))) return true;
  const callee = findVariable(analysis, call.callee);
  const called = callee && traceAccessPath(analysis.evaluator, callee, [])?.end;
  if (called?.kind === "function") return called.typeParameters.length === 0;
  const outer = getParent(call);
  const isUnused = (outer?.type === "AwaitExpression" ? getParent(outer) : outer)?.type === "ExpressionStatement";
  return isUnused && call.arguments.length === 1;
}
