import type ts from "typescript";
import { getOrCreate } from "../../shared/maps.js";
import { isInstalledPath } from "../../shared/paths.js";
import { COMPONENT_FILE } from "../../summary/components.js";
import { resolveAnnotation } from "../../summary/term-parts.js";
import type { Term } from "../../summary/terms.js";
import type { Evaluator } from "../evaluate/evaluator.js";
import { memberLiteral, type Enum } from "../values/enum.js";
import { intersect } from "../values/intersect.js";
import { INEXACT, NOTHING, OTHER, STRING, UNKNOWN } from "../values/shape.js";
import { soleShape, union, type Value } from "../values/value.js";

// Types are told apart by their methods and fields: the numbers of their flags differ between versions of TypeScript.
const INTRINSICS = new Map<string, Value>([
  ["string", STRING],
  ...["null", "undefined", "void", "never"].map((name) => [name, NOTHING] as const),
  ...["number", "bigint", "boolean", "true", "false", "symbol", "object"].map((name) => [name, OTHER] as const),
]);

/** Turns the checker's types into values. */
export class CheckedTypes {
  readonly #values = new Map<ts.Type, Value>();

  constructor(
    private readonly checker: ts.TypeChecker,
    private readonly evaluator: Evaluator,
  ) {}

  evaluate(type: ts.Type): Value {
    return getOrCreate(this.#values, type, () => {
      const [declaration] = (type.aliasSymbol ?? type.getSymbol())?.declarations ?? [];
      const isListing = type.isUnion() || type.isStringLiteral();
      if (isListing && declaration && this.isOutOfDate(declaration.getSourceFile())) return UNKNOWN;
      const value = this.#convert(type);
      if (type.aliasSymbol && value.length > 1) this.evaluator.names.set(value, type.aliasSymbol.name);
      return value;
    });
  }

  /** Whether another file than the linted one has been saved since the checker read it, as happens in an editor. */
  isOutOfDate({ fileName, text }: ts.SourceFile): boolean {
    const { evaluator } = this;
    return evaluator.cached(CheckedTypes, fileName, () => {
      if (isInstalledPath(fileName) || COMPONENT_FILE.test(fileName)) return false;
      const { files } = evaluator.graph.project;
      const path = files.getRealPath(fileName);
      return (
        path !== evaluator.graph.currentPath &&
        files.getSize(path) !== undefined &&
        files.getText(path) !== text.replace(/^\uFEFF/, "")
      );
    });
  }

  /** What our own reading of a declaration's file says of its annotation. */
  getAnnotation(declaration: ts.NamedDeclaration): Term | undefined {
    if (!declaration.name) return undefined;
    const { fileName } = declaration.getSourceFile();
    // The checker is given a rewritten component, with other offsets.
    if (COMPONENT_FILE.test(fileName)) return undefined;
    const { graph } = this.evaluator;
    const summary = graph.read(graph.project.files.getRealPath(fileName));
    return resolveAnnotation(summary?.annotations?.get(declaration.name.getStart()));
  }

  #convert(type: ts.Type): Value {
    if (type.isUnion()) return collapseEnums(union(type.types.map((part) => this.evaluate(part))));
    if (type.isStringLiteral() || type.isNumberLiteral()) return this.#literal(type);
    const { intrinsicName } = type as { intrinsicName?: string };
    if (intrinsicName !== undefined) return INTRINSICS.get(intrinsicName) ?? UNKNOWN;
    const bound = this.checker.getBaseConstraintOfType(type);
    if (bound && bound !== type) return union([this.evaluate(bound), INEXACT]);
    if (type.isIntersection())
      return intersect(
        type.types
          .map((part) => this.evaluate(part))
          .filter((part) => part !== OTHER)
          .concat([UNKNOWN]),
      );
    // `{}`, `{ length: number }` and template types all admit strings.
    const demands = type.getProperties().some(({ name }) => !(name in String.prototype) && !name.startsWith("__@"));
    return demands && !type.getProperty("charAt") ? OTHER : UNKNOWN;
  }

  #literal(type: ts.StringLiteralType | ts.NumberLiteralType): Value {
    const symbol = type.getSymbol();
    const declaration = symbol?.valueDeclaration;
    if (!declaration) return [{ kind: "literal", value: type.value, declared: true }];
    // An enum of one member is the type of that member.
    const annotation = this.getAnnotation(
      "members" in declaration ? declaration : (declaration.parent as ts.EnumDeclaration),
    );
    const source = annotation && soleShape(this.evaluator.evaluate(annotation))?.enum;
    const member = source?.getMembers(type.value)[0] ?? source?.members.get(symbol.name);
    return [
      member
        ? { ...memberLiteral(member, true), value: type.value }
        : { kind: "literal", value: type.value, declared: true },
    ];
  }
}

/** The checker lists an enum's members one by one. */
export function collapseEnums(value: Value): Value {
  const counts = new Map<Enum, number>();
  for (const atom of value) {
    const member = atom.kind === "literal" && atom.value === atom.member?.value ? atom.member : undefined;
    if (member) counts.set(member.enum, (counts.get(member.enum) ?? 0) + member.enum.getMembers(member.value).length);
  }
  const isWhole = (source: Enum): boolean => source.traits.isComplete && counts.get(source) === source.members.size;
  return union(
    value.map((atom) =>
      atom.kind === "literal" && atom.member && isWhole(atom.member.enum) ? atom.member.enum.all : [atom],
    ),
  );
}
