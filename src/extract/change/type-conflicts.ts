// TypeScript widens `"one"` to `string` where it infers a type, and never widens `Step.One` that far.
import type { CallExpression, NewExpression, Node } from "oxc-parser";
import type { Analysis } from "../../analysis/analysis.js";
import { traceAccessPath } from "../../edits/access-paths.js";
import { isAsConst } from "../../edits/markup.js";
import { getDottedName } from "../../summary/nodes.js";
import type { Variable } from "../../summary/scope.js";
import { getParent, getStart, isIdentifier, unwrapExpression } from "../../summary/syntax.js";
import type { EditedFile, Occurrence } from "./edited-file.js";
import { hasOwnType } from "./edited-files.js";
import type { TargetEnum } from "./target.js";

const TRANSPARENT_NODE =
  /^(?:(?:Conditional|Logical|Array|Object|Await|TSSatisfies|TSNonNull)Expression|Property|SpreadElement)$/;
const NON_INFERRING_NODE = /^(?:BinaryExpression|SwitchCase|JSX\w+|V[A-Z]\w+|Svelte(?!ConstTag)\w+)$/;
/** These infer no type from their arguments. */
const SETTER = /(?:^|\.)(?:set[A-Z]\w*|\$?emit|dispatch|withDefaults|push|includes|indexOf|lastIndexOf|has|is)$/;

/** Why TypeScript might refuse a member in this place. */
export function findTypeConflict(edited: EditedFile, target: TargetEnum, occurrence: Occurrence): string | undefined {
  const { style } = target;
  const { node, site, role, value } = occurrence;
  if (isAsConst(getParent(node))) return "`as const` cannot follow a member";
  const set = edited.getValueSet(occurrence);
  const hasEnums = Boolean(set?.enums.size);
  const isPlainString = set !== undefined && !set.holdsUnknown && !set.declares(value) && !hasEnums;
  if (style === "plain" && !isPlainString && edited.facts.isTypeScript)
    return "the object is not `as const`, so its members are any strings to TypeScript";
  if (style === "enum" && !hasOwnType(set, target) && (hasEnums || (site?.form === "switch" && !isPlainString)))
    return "a TypeScript enum would not narrow the type of this value";
  const isExpected = role === "write" && set?.declares(value) === true;
  return isExpected || keepsInferredTypes(edited.analysis, node) ? undefined : "TypeScript would infer a narrower type";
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
      return isAnnotated(parent.id);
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
