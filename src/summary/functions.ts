import type { ArrowFunctionExpression, Function as FunctionNode, Node, ParamPattern } from "oxc-parser";
import { docParameter, docResult, docSelf, docSignature } from "./doc-signatures.js";
import { declareTemplates, docType, parseTags } from "./doc-tags.js";
import { readExpression } from "./expressions.js";
import { recordDefault } from "./given.js";
import { POSITIONED_SELF, UNKNOWN_SELF, UNKNOWN_TERM } from "./make-terms.js";
import { declarePattern } from "./patterns.js";
import type { Frame, Reader } from "./reader.js";
import { Variable } from "./scope.js";
import { getTarget, readAnnotation, readSignature, runTimeParameters } from "./signatures.js";
import { readStatements } from "./statements.js";
import { getStaticKey, isIdentifier } from "./syntax.js";
import type { FunctionTerm, Term } from "./terms.js";

interface FunctionContext {
  doc?: string | undefined;
  expected?: Term | undefined;
  name?: Node | null;
  /** A method keeps the `this` of its class. */
  isMethod?: boolean;
}

export function readFunction(
  reader: Reader,
  node: FunctionNode | ArrowFunctionExpression,
  setting: FunctionContext,
): FunctionTerm {
  // The signature has a scope of its own, so that it does not keep the locals alive.
  const scope = reader.scope.child();
  const doc = setting.doc ?? reader.docs.before(node);
  const params = runTimeParameters(node);
  const term = readSignature({ scope, reader }, node);
  term.name = setting.name ? getStaticKey(setting.name, false) : undefined;
  term.expected = setting.expected;
  term.isAsync = node.async;
  term.hasBody = Boolean(node.body);
  // Keeping the results keeps the function's locals in memory. With a `@returns` type, only a helper that builds a
  // table needs them.
  const isDocumented = doc !== undefined && /@returns?\s*\{(?!\s*(?:[Oo]bject|Record|Readonly|\{|\*|any))/.test(doc);
  if (node.body && !node.generator && !node.returnType && !isDocumented) term.results = [];
  if (doc !== undefined) {
    term.signature = docSignature(doc, params.map(getName), scope);
    if (doc.includes("@template")) term.typeParameters = declareTemplates(parseTags(doc), scope);
  }
  if (setting.name && reader.annotations)
    reader.annotate(setting.name, doc === undefined ? term.signature().returns : docResult(term));
  const { body } = node;
  if (!body) return term;

  // `create((set) => …)`. Callbacks inside an ordinary function are too many to keep.
  if (setting.expected && (!reader.frame.function || reader.frame.function.parameters)) term.parameters = [];
  const frame: Partial<Frame> = { scope: scope.child(true), function: term, ambient: false };
  if (node.type !== "ArrowFunctionExpression" && !setting.isMethod)
    Object.assign(frame, {
      self: setting.expected ? POSITIONED_SELF : UNKNOWN_SELF,
      base: undefined,
      fields: undefined,
    });
  if (node.params[0] && isIdentifier(node.params[0], "this"))
    frame.self = readAnnotation({ scope, reader }, node.params[0]) ?? UNKNOWN_TERM;
  else if (doc?.includes("@this")) frame.self = docSelf(doc, scope);
  reader.within(frame, () => {
    if (frame.self === POSITIONED_SELF) declareSelf(reader, { kind: "self", of: term });
    params.forEach((param, index) => declareParameter(reader, param, term, index, doc !== undefined));
    if (node.type === "FunctionExpression" && node.id) reader.scope.declare(node.id.name).write(UNKNOWN_TERM);
    if (body.type !== "BlockStatement") {
      const result = readExpression(reader, body, { kind: "result", of: term });
      term.results?.push(result);
    } else readStatements(reader, body.body);
  });
  return term;
}

export function declareSelf({ scope, file }: Reader, value: Term): void {
  const self = scope.declare("this");
  self.isConstant = true;
  self.uses = file.selfUses;
  if (value.kind === "self" && value.of.parameters) (value.of.self = self).uses ??= [];
  self.write(value);
}

function getName(param: Node): string | undefined {
  const target = param.type === "RestElement" ? param.argument : getTarget(param);
  return target.type === "Identifier" ? target.name : undefined;
}

function declareParameter(reader: Reader, param: ParamPattern, of: FunctionTerm, index: number, hasDoc: boolean): void {
  const name = getName(param);
  const inline = docType(reader.docs.before(param), reader.scope);
  const annotation = inline ?? (hasDoc ? docParameter(of, index) : of.signature().parameters[index]);
  const passed: Term = { kind: "parameter", of, index };
  const pattern =
    param.type === "TSParameterProperty" ? param.parameter : param.type === "RestElement" ? param.argument : param;
  const value: Term = name === undefined && annotation ? { kind: "annotated", annotation, otherwise: passed } : passed;
  if (name !== undefined && annotation && pattern.type === "AssignmentPattern")
    recordDefault(reader, pattern.right, annotation);
  declarePattern(reader, pattern, value, (node) => {
    const variable = reader.scope.declare(node.name);
    if (name !== undefined) {
      variable.annotation = annotation;
      variable.isOptional = Boolean(node.optional);
      reader.annotate(node, annotation);
      if (of.parameters && param.type !== "RestElement") (of.parameters[index] = variable).uses ??= [];
    }
    return variable;
  });
  if (param.type === "TSParameterProperty" && name !== undefined) {
    const field = new Variable(name, reader.file);
    field.annotation = annotation;
    for (const write of reader.scope.declare(name).writes) field.write(write);
    reader.frame.fields?.set(name, field);
  }
}
