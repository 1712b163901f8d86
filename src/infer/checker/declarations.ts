import type ts from "typescript";
import { UNKNOWN_TERM } from "../../summary/make-terms.js";
import type { Term } from "../../summary/terms.js";
import type { CheckedTypes } from "./types.js";

/** The fields by which nodes are told apart, since the numbers of their kinds differ between versions of TypeScript. */
interface AnyNode extends ts.Declaration {
  name?: ts.DeclarationName;
  expression?: AnyNode;
  initializer?: AnyNode;
  type?: AnyNode;
  typeExpression?: ts.Node;
  arguments?: unknown;
  escapedText?: unknown;
  elements?: unknown;
  parameters?: unknown;
}

const MAX_HOPS = 6;
const isName = (node: AnyNode): boolean => node.escapedText !== undefined;
const isAccess = (node: AnyNode): node is AnyNode & { name: ts.Identifier; expression: AnyNode } =>
  node.name !== undefined && node.expression !== undefined;
const isInJavaScript = (node: ts.Node): boolean => /\.[cm]?jsx?$/i.test(node.getSourceFile().fileName);

/** Goes from an expression to the declarations that give it its type. */
export class Declarations {
  readonly #checker: ts.TypeChecker;

  constructor(
    private readonly program: ts.Program,
    private readonly types: CheckedTypes,
  ) {
    this.#checker = program.getTypeChecker();
  }

  isLibrary(file: ts.SourceFile): boolean {
    return (
      this.program.isSourceFileDefaultLibrary(file) || /\/node_modules\/(?:@types\/|undici-types\/)/.test(file.fileName)
    );
  }

  /** Its types before narrowing, the widest reading first. None for an expression that is never narrowed. */
  getTypes(expression: ts.Node, hops = MAX_HOPS): ts.Type[][] {
    const node = expression as AnyNode;
    const symbol = isName(node) || isAccess(node) ? this.#checker.getSymbolAtLocation(node) : undefined;
    if (!symbol) return [];
    const own = [this.#checker.getTypeOfSymbol(symbol)];
    const [objects] = isAccess(node) && hops > 0 ? this.getTypes(node.expression, hops - 1) : [];
    const wide = objects
      ?.flatMap((type) => (type.isUnion() ? type.types : [type]))
      .flatMap((type) => this.#checker.getApparentType(type).getProperty(symbol.name) ?? [])
      .map((property) => this.#checker.getTypeOfSymbol(property));
    return wide?.length ? [[...wide, ...own], own] : [own];
  }

  /** The annotations behind an expression, as our own reading of their files has them. */
  getAnnotations(expression: ts.Node): Term[] {
    return this.#getOrigins(expression, MAX_HOPS).flatMap((origin) => {
      // A plain `string` is not worth reading a file for.
      const isWorthReading =
        isInJavaScript(origin) || (origin.type !== undefined && origin.type.getText() !== "string");
      return (
        (isWorthReading &&
          !this.program.isSourceFileDefaultLibrary(origin.getSourceFile()) &&
          this.types.getAnnotation(origin)) ||
        []
      );
    });
  }

  /** Whether its type comes from a .d.ts file. */
  isDescribed(expression: ts.Node): boolean {
    return this.#getOrigins(expression, MAX_HOPS).some((origin) => origin.getSourceFile().isDeclarationFile);
  }

  isAnnotated(expression: ts.Node): boolean {
    const origins = this.#getOrigins(expression, MAX_HOPS);
    return origins.length > 0 && origins.every((origin) => this.#hasAnnotation(origin));
  }

  /**
   * In JavaScript the checker assumes that `let color = Color.Red` never changes, so only annotated types are trusted.
   */
  isTypeTrusted(expression: ts.Node): boolean {
    const origins = this.#getOrigins(expression, MAX_HOPS);
    if (origins.length === 0) return !isInJavaScript(expression);
    // What `list.concat(x)` or `map.get(key)` gives rests on what was inferred for the list.
    if (
      isInJavaScript(expression) &&
      origins.some((origin) => origin.parameters && this.isLibrary(origin.getSourceFile()))
    )
      return false;
    return origins.every((origin) => !isInJavaScript(origin) || this.#isPromised(origin));
  }

  /** Of several comments in a row, the checker reads only the last. Our own reading is then "unknown". */
  #isPromised(origin: AnyNode): boolean {
    if (this.types.getAnnotation(origin) === UNKNOWN_TERM) return false;
    return this.#hasAnnotation(origin) || isTypedByContext(origin);
  }

  #hasAnnotation(origin: AnyNode): boolean {
    return (
      origin.type !== undefined ||
      origin.typeExpression !== undefined ||
      (isInJavaScript(origin) && this.types.getAnnotation(origin) !== undefined)
    );
  }

  /** The declarations of an expression, through constants and destructuring that have no annotation. */
  #getOrigins(expression: ts.Node, hops: number): AnyNode[] {
    const node = expression as AnyNode;
    if (node.arguments !== undefined) {
      const declaration = this.#checker.getResolvedSignature(expression as ts.CallExpression)?.declaration;
      return declaration ? [declaration as AnyNode] : [];
    }
    if (!isName(node) && !isAccess(node))
      return node.expression && !node.type && !("argumentExpression" in node)
        ? this.#getOrigins(node.expression, hops)
        : [];
    const declarations = (this.#checker.getSymbolAtLocation(node)?.declarations ?? []) as AnyNode[];
    return declarations.flatMap((declaration) => {
      const further = hops > 0 && !this.#hasAnnotation(declaration) ? this.#behind(declaration, hops - 1) : [];
      return further.length > 0 ? further : [declaration];
    });
  }

  #behind(declaration: AnyNode, hops: number): AnyNode[] {
    const pattern = declaration.parent as AnyNode;
    if (pattern.elements === undefined || !("dotDotDotToken" in declaration)) {
      return isConstant(declaration) && declaration.initializer ? this.#getOrigins(declaration.initializer, hops) : [];
    }
    const { propertyName, name } = declaration as ts.BindingElement;
    const property = this.#checker.getTypeAtLocation(pattern).getProperty((propertyName ?? name).getText());
    return (property?.declarations ?? []) as AnyNode[];
  }
}

function isConstant({ parent }: AnyNode): boolean {
  return "declarations" in parent && parent.getSourceFile().text.startsWith("const", parent.getStart());
}

/** A callback's parameter, or a loop's variable. */
function isTypedByContext(origin: AnyNode): boolean {
  return !origin.initializer && ((origin.parent as AnyNode).parameters !== undefined || isConstant(origin));
}
