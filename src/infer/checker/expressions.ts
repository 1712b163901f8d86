import type { Node } from "oxc-parser";
import type ts from "typescript";
import type { Evaluator } from "../evaluate/evaluator.js";
import { asSetting } from "../evaluate/lone-constants.js";
import { literalsOf, onlyMembers } from "../values/enum.js";
import { findProperty } from "../values/operations.js";
import { NOTHING, STRING, UNKNOWN } from "../values/shape.js";
import { textOf } from "../values/text.js";
import { isOpen, union, type Value } from "../values/value.js";
import type { Operand } from "../../summary/sites.js";
import { isIdentifier, staticKey } from "../../summary/syntax.js";
import { Declarations } from "./declarations.js";
import { CheckedTypes, wholeEnums } from "./types.js";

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

  valueOf({ node, term }: Operand): Value {
    return term.kind === "compared" ? this.#contentsOf(node) : this.#valueAt(node);
  }

  isOutOfDate(path: string): boolean {
    const copy = this.information.program.getSourceFile(path);
    return copy !== undefined && this.#types.isOutOfDate(copy);
  }

  #contentsOf(node: Node): Value {
    const list = this.information.esTreeNodeToTSNodeMap.get(node);
    const type = list && this.#checker.getTypeAtLocation(list).getNonNullableType();
    const symbol = type?.getSymbol();
    const isBuiltIn = symbol?.declarations?.some((declaration) =>
      this.#declarations.isLibrary(declaration.getSourceFile()),
    );
    if (!list || !isBuiltIn || !CONTAINERS.test(symbol?.name ?? "")) return UNKNOWN;
    const [element] = this.#checker.getTypeArguments(type as ts.TypeReference);
    const value = element ? this.#types.valueOf(element) : UNKNOWN;
    return this.#declarations.vouchFor(list) ? value : asHints(value);
  }

  #valueAt(node: Node): Value {
    const inner = withoutWrapper(node);
    if (inner)
      return inner.isText
        ? textOf(this.#valueAt(inner.node))
        : union([this.#valueAt(inner.node), node.type === "TSAsExpression" ? STRING : NOTHING]);
    const expression = this.information.esTreeNodeToTSNodeMap.get(node);
    if (!expression) return UNKNOWN;
    const platform = this.#platformProperty(node);
    if (platform) return platform;

    const narrowed = this.#types.valueOf(this.#checker.getTypeAtLocation(expression));
    const declared = this.#declarations
      .typesOf(expression)
      .map((types) => union(types.map((type) => this.#types.valueOf(type))));
    const closed = declared.length === 0 ? narrowed : declared.find((value) => !isOpen(value));
    const annotated = (): Value =>
      union(this.#declarations.annotationsOf(expression).map((term) => this.evaluator.evaluate(term)));
    // The checker reduces `Tone | string` to `string`, and knows an `as const` object's values only as strings.
    if (!closed || isOpen(closed))
      return union([
        asHints(narrowed),
        asHints(annotated().filter(({ kind }) => kind === "literal" || kind === "members")),
      ]);
    const value = withMembers(closed, annotated);
    // A library's types are often narrower than the truth. Code that the compiler lets through may know better.
    const mayKnowBetter = !this.isCompiled && this.#declarations.isDescribed(expression);
    if (mayKnowBetter || !this.#declarations.vouchFor(expression)) return asHints(value);
    return this.#declarations.isAnnotated(expression) ? value : asSetting(value);
  }

  /** `event.key`, where only the checker knows that this is a `KeyboardEvent`. */
  #platformProperty(node: Node): Value | undefined {
    if (node.type !== "MemberExpression") return undefined;
    const key = staticKey(node.property, node.computed);
    const object = this.information.esTreeNodeToTSNodeMap.get(node.object);
    if (key === undefined || !object) return undefined;
    const types = [this.#checker.getTypeAtLocation(object).getNonNullableType()];
    for (const type of types) {
      const symbol = type.getSymbol();
      const file = symbol?.declarations
        ?.map((declaration) => declaration.getSourceFile())
        .find((source) => this.#declarations.isLibrary(source));
      const known = symbol && file && this.evaluator.sources.checkedType(symbol.name, file.fileName);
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

/** The same strings, as some of those that may turn up. */
function asHints(value: Value): Value {
  return union([
    value.map((atom) => (atom.kind === "literal" && !atom.member ? { ...atom, declared: false } : atom)),
    STRING,
  ]);
}

export function withMembers(value: Value, annotated: () => Value): Value {
  if (!value.some((atom) => atom.kind === "literal" && !atom.member)) return value;
  const source = annotated();
  const members = new Map(literalsOf(onlyMembers(source)).map((literal) => [literal.value, literal]));
  for (const atom of source) if (atom.kind === "literal" && !atom.member) members.delete(atom.value);
  if (members.size === 0) return value;
  return wholeEnums(
    value.map((atom) => (atom.kind === "literal" && !atom.member ? (members.get(atom.value) ?? atom) : atom)),
  );
}
