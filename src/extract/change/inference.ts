// TypeScript widens `"one"` to `string` where it infers a type, and never widens `Step.One` that far.
import type { CallExpression, NewExpression, Node } from "oxc-parser";
import type { Analysis } from "../../analysis/analysis.js";
import { searchExports } from "../../infer/evaluate/shapes/barrels.js";
import { getDottedName } from "../../summary/nodes.js";
import type { Variable } from "../../summary/scope.js";
import { getParent, getStart, isIdentifier, unwrapExpression } from "../../summary/syntax.js";
import type { Term } from "../../summary/terms.js";

const HANDS_ON =
  /^(?:(?:Conditional|Logical|Array|Object|Await|TSSatisfies|TSNonNull)Expression|Property|SpreadElement)$/;
const IS_ONLY_CHECKED = /^(?:BinaryExpression|SwitchCase|JSX\w+|V[A-Z]\w+|Svelte(?!ConstTag)\w+)$/;
/** Their types are fixed before they are called. */
const SETTER = /(?:^|\.)(?:set[A-Z]\w*|\$?emit|dispatch|withDefaults|push|includes|indexOf|lastIndexOf|has|is)$/;

/** Whether every type of the program stays as it is when a member takes the place of this string. */
export function keepsTypes(analysis: Analysis, node: Node): boolean {
  const parent = getParent(node);
  if (!parent) return false;
  if (HANDS_ON.test(parent.type)) return keepsTypes(analysis, parent);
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
      return hasItsType(analysis, unwrapExpression(parent.left));
    case "ReturnStatement":
    case "ArrowFunctionExpression":
      return declaresResult(parent);
    case "CallExpression":
    case "NewExpression":
      return infersNothing(analysis, parent);
    default:
      return IS_ONLY_CHECKED.test(parent.type);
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

function variableAt({ sites }: Analysis, node: Node): Variable | undefined {
  return sites.references.find(({ start, name }) => start === getStart(node) && isIdentifier(node, name))?.variable;
}

/** `let step;` takes its type from what is assigned to it, as do a function's properties and JavaScript's. */
function hasItsType(analysis: Analysis, target: Node): boolean {
  if (target.type === "MemberExpression") {
    const isOfFunction = variableAt(analysis, target.object)?.writes[0]?.kind === "function";
    return analysis.summary?.exports.scope.file.isTypeScript === true && !isOfFunction;
  }
  const variable = variableAt(analysis, target);
  return (
    target.type === "Identifier" && (variable?.annotation !== undefined || variable?.writes[0]?.kind !== "nothing")
  );
}

function infersNothing(analysis: Analysis, call: CallExpression | NewExpression): boolean {
  if (call.typeArguments || SETTER.test(getDottedName(call.callee))) return true;
  const called = functionBehind(analysis, variableAt(analysis, call.callee)?.writes[0]);
  if (called) return called.typeParameters.length === 0;
  const outer = getParent(call);
  const isUnused = (outer?.type === "AwaitExpression" ? getParent(outer) : outer)?.type === "ExpressionStatement";
  return isUnused && call.arguments.length === 1;
}

function functionBehind({ evaluator: { graph } }: Analysis, term: Term | undefined) {
  if (term?.kind === "member" && term.object.kind === "module") {
    const { key, object } = term;
    const module = graph.imported(object.specifier, object.file.path);
    const local = ({ exports: { names, scope } }: { exports: NonNullable<typeof module> }): Term | undefined =>
      scope.variables?.get(names.get(key)?.local ?? "")?.writes[0];
    term = module && searchExports(graph, module, key, local);
  }
  return term?.kind === "function" ? term : undefined;
}
