import type { Node } from "oxc-parser";
import type ts from "typescript";
import type { Operand } from "../../summary/sites.js";
import { getStaticKey, isIdentifier } from "../../summary/syntax.js";
import type { Evaluator } from "../evaluate/evaluator.js";
import { asSetting } from "../evaluate/lone-constants.js";
import { getLiterals, onlyMembers } from "../values/enum.js";
import { findProperty } from "../values/operations.js";
import { NOTHING, STRING, UNKNOWN } from "../values/shape.js";
import { stringifyValue } from "../values/text.js";
import { isOpen, union, type Value } from "../values/value.js";
import { Declarations } from "./declarations.js";
import { CheckedTypes, collapseEnums } from "./types.js";

/** The part of the typescript-eslint parser's services that is used. */
export interface TypeInformation {
  program: ts.Program;
  esTreeNodeToTSNodeMap: { get(node: unknown): ts.Node | undefined };
}

const CONTAINERS = /^(?:Readonly)?(?:Array|Set|Map)$/;

/** Asks the type checker what an expression holds. */
export class Checker {
  readonly #checker: ts.TypeChecker;
  readonly #types: CheckedTypes;
  readonly #declarations: Declarations;

  constructor(
    private readonly information: TypeInformation,
    private readonly evaluator: Evaluator,
    private readonly isCompiled: boolean,
  ) {
    this.#checker = information.program.getTypeChecker();
    this.#types = new CheckedTypes(this.#checker, evaluator);
    this.#declarations = new Declarations(information.program, this.#types);
  }

  evaluate({ node, term }: Operand): Value {
    return term.kind === "compared" ? this.#getElements(node) : this.#evaluateNode(node);
  }

  isOutOfDate(path: string): boolean {
    const copy = this.information.program.getSourceFile(path);
    return copy !== undefined && this.#types.isOutOfDate(copy);
  }

  #getElements(node: Node): Value {
    const list = this.information.esTreeNodeToTSNodeMap.get(node);
    const type = list && this.#checker.getTypeAtLocation(list).getNonNullableType();
    const symbol = type?.getSymbol();
    const isBuiltIn = symbol?.declarations?.some((declaration) =>
      this.#declarations.isLibrary(declaration.getSourceFile()),
    );
    if (!list || !isBuiltIn || !CONTAINERS.test(symbol?.name ?? "")) return UNKNOWN;
    const [element] = this.#checker.getTypeArguments(type as ts.TypeReference);
    const value = element ? this.#types.evaluate(element) : UNKNOWN;
    return this.#declarations.isTypeTrusted(list) ? value : toOpenSet(value);
  }

  #evaluateNode(node: Node): Value {
    const inner = withoutWrapper(node);
    if (inner)
      return inner.isText
        ? stringifyValue(this.#evaluateNode(inner.node))
        : union([this.#evaluateNode(inner.node), node.type === "TSAsExpression" ? STRING : NOTHING]);
    const expression = this.information.esTreeNodeToTSNodeMap.get(node);
    if (!expression) return UNKNOWN;
    const platform = this.#platformProperty(node);
    if (platform) return platform;

    const narrowed = this.#types.evaluate(this.#checker.getTypeAtLocation(expression));
    const declared = this.#declarations
      .getTypes(expression)
      .map((types) => union(types.map((type) => this.#types.evaluate(type))));
    const closed = declared.length === 0 ? narrowed : declared.find((value) => !isOpen(value));
    const annotated = (): Value =>
      union(this.#declarations.getAnnotations(expression).map((term) => this.evaluator.evaluate(term)));
    // The checker reduces `Tone | string` to `string`, and knows an `as const` object's values only as strings.
    if (!closed || isOpen(closed))
      return union([
        toOpenSet(narrowed),
        toOpenSet(annotated().filter(({ kind }) => kind === "literal" || kind === "members")),
      ]);
    const value = withMembers(closed, annotated);
    // A library's types are often too narrow, and unchecked JavaScript may rightly use other strings.
    const mayKnowBetter = !this.isCompiled && this.#declarations.isDescribed(expression);
    if (mayKnowBetter || !this.#declarations.isTypeTrusted(expression)) return toOpenSet(value);
    return this.#declarations.isAnnotated(expression) ? value : asSetting(value);
  }

  /** `event.key`, where only the checker knows that this is a `KeyboardEvent`. */
  #platformProperty(node: Node): Value | undefined {
    if (node.type !== "MemberExpression") return undefined;
    const key = getStaticKey(node.property, node.computed);
    const object = this.information.esTreeNodeToTSNodeMap.get(node.object);
    if (key === undefined || !object) return undefined;
    const types = [this.#checker.getTypeAtLocation(object).getNonNullableType()];
    for (const type of types) {
      const symbol = type.getSymbol();
      const file = symbol?.declarations
        ?.map((declaration) => declaration.getSourceFile())
        .find((source) => this.#declarations.isLibrary(source));
      const known = symbol && file && this.evaluator.models.checkedType(symbol.name, file.fileName);
      const value = known && findProperty(known, key);
      if (known) return value?.some(({ kind }) => kind === "platform") ? value : undefined;
      types.push(...(((type as ts.TypeReference).target ?? type).getBaseTypes() ?? []));
    }
    return undefined;
  }
}

function withoutWrapper(node: Node): { node: Node; isText: boolean } | undefined {
  if (node.type === "ChainExpression" || node.type === "TSNonNullExpression")
    return { node: node.expression, isText: false };
  if (node.type === "TSAsExpression" && node.typeAnnotation.type === "TSStringKeyword")
    return { node: node.expression, isText: false };
  const isTemplate = node.type === "TemplateLiteral" && node.quasis.every(({ value }) => value.raw === "");
  const parts = isTemplate
    ? node.expressions
    : node.type === "CallExpression" && isIdentifier(node.callee, "String")
      ? node.arguments
      : [];
  return parts.length === 1 && parts[0] ? { node: parts[0], isText: true } : undefined;
}

/** The same strings as an open set. */
function toOpenSet(value: Value): Value {
  return union([
    value.map((atom) => (atom.kind === "literal" && !atom.member ? { ...atom, declared: false } : atom)),
    STRING,
  ]);
}

export function withMembers(value: Value, annotated: () => Value): Value {
  if (!value.some((atom) => atom.kind === "literal" && !atom.member)) return value;
  const source = annotated();
  const members = new Map(getLiterals(onlyMembers(source)).map((literal) => [literal.value, literal]));
  for (const atom of source) if (atom.kind === "literal" && !atom.member) members.delete(atom.value);
  if (members.size === 0) return value;
  return collapseEnums(
    value.map((atom) => (atom.kind === "literal" && !atom.member ? (members.get(atom.value) ?? atom) : atom)),
  );
}
