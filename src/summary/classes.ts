import type { Class, ClassElement, MethodDefinition, Node } from "oxc-parser";
import { constant } from "../shared/lazy.js";
import { getOrCreate } from "../shared/maps.js";
import { addSignature, readNamedValue } from "./declarations.js";
import { getBaseTypeArguments } from "./dialects.js";
import { docBaseArguments } from "./doc-signatures.js";
import { declareTemplates, docType, parseTags } from "./doc-tags.js";
import { readExpression, readOnly } from "./expressions.js";
import { readFunction } from "./functions.js";
import { callTerm, UNKNOWN_TERM } from "./make-terms.js";
import type { Reader } from "./reader.js";
import { Variable } from "./scope.js";
import { declareTypeParameters, readAnnotation, shareTypeParameters } from "./signatures.js";
import { readStatements } from "./statements.js";
import { getEnd, getStaticKey } from "./syntax.js";
import type { ClassTerm, Term } from "./terms.js";
import { readTypeArguments, typeContext } from "./types.js";

export function readClass(reader: Reader, node: Class, doc: string | undefined): ClassTerm {
  const scope = reader.scope.child();
  const context = { scope, reader };
  const home = node.type === "ClassDeclaration" ? reader.scope : scope;
  const ownParameters = doc?.includes("@template")
    ? declareTemplates(parseTags(doc), scope)
    : declareTypeParameters(context, node.typeParameters);
  const type = node.id ? home.declareType(node.id.name) : undefined;
  if (type) shareTypeParameters(type, ownParameters, scope);
  const term: ClassTerm = {
    kind: "class",
    file: reader.file,
    typeParameters: type?.parameters ?? ownParameters,
    merged: type?.bodies.find((body) => body.kind === "interface"),
    base: node.superClass ? readExpression(reader, node.superClass) : undefined,
    baseArgs:
      doc === undefined
        ? constant(readTypeArguments(context, getBaseTypeArguments(node)))
        : docBaseArguments(doc, scope),
    fields: new Map(),
    statics: new Map(),
    passedAs: new Map(),
    setsAnyField: false,
    boundTo: undefined,
  };
  const instance: Term = { kind: "instance", of: term };
  if (type) type.bodies = [...type.bodies.filter((body) => body !== term.merged), instance];
  if (node.id) {
    const variable = home.declare(node.id.name);
    Object.assign(variable, {
      isConstant: true,
      readyAt: getEnd(node),
      isAmbient: reader.frame.ambient || node.declare === true,
    });
    variable.write(term);
    if (home !== scope) variable.escapes = true;
    variable.uses ??= [];
    term.boundTo = variable;
  }
  readDecorators(reader, node);
  const base: Term | undefined = term.base && { ...callTerm(term.base), isNew: true };
  const sides = {
    instance: { scope, self: instance, base, fields: term.fields, function: undefined },
    static: { scope, self: term, base: term.base, fields: term.statics, function: undefined },
  };
  for (const element of node.body.body) {
    const isStatic = element.type === "StaticBlock" || element.static;
    reader.within(isStatic ? sides.static : sides.instance, () => readElement(reader, element));
  }
  for (const key of term.passedAs.keys()) {
    for (const write of term.fields.get(key)?.writes ?? [])
      if (write.kind === "function") write.member = { of: term, key };
  }
  return term;
}

/** Notes `addEventListener("keydown", this.onKey)`, bound or not. */
export function recordPassedMethod({ file, frame: { self } }: Reader, passed: Term, expected: Term): void {
  const method =
    passed.kind === "call" &&
    passed.callee.kind === "member" &&
    passed.callee.key === "bind" &&
    passed.args.length === 1
      ? passed.callee.object
      : passed;
  // `this.onKey = this.onKey.bind(this)` passes it nowhere.
  const isRebinding = expected.kind === "member" && expected.object === self;
  if (method.kind !== "member" || isRebinding) return;
  const isOfComponent = method.object.kind === "name" && method.object.name === "this";
  const passedAs =
    self.kind === "instance" && method.object === self ? self.of.passedAs : isOfComponent && file.passedAs;
  if (passedAs) getOrCreate(passedAs, method.key, () => []).push(expected);
}

function readDecorators(reader: Reader, node: Node): boolean {
  const decorators = ("decorators" in node ? node.decorators : undefined) ?? [];
  for (const { expression } of decorators) readExpression(reader, expression);
  return decorators.length > 0;
}

function readElement(reader: Reader, element: ClassElement): void {
  if (element.type === "TSIndexSignature") return;
  if (element.type === "StaticBlock") {
    reader.within({ scope: reader.scope.child(true) }, () => readStatements(reader, element.body));
    return;
  }
  if (element.computed) readOnly(reader, element.key);
  const field = getOrDeclareField(reader, element.key, element.computed);
  field.isPrivate = element.accessibility === "private" || element.accessibility === "protected";
  const doc = reader.docs.before(element);
  // A decorator may give the field any value that its annotation allows.
  if (readDecorators(reader, element)) {
    field.isDecorated = true;
    field.write(UNKNOWN_TERM);
  }
  if (isMethod(element)) {
    readMethod(reader, element, field, doc);
    return;
  }
  field.annotation = readAnnotation(typeContext(reader), element) ?? docType(doc, reader.scope);
  field.isConstant = element.readonly === true;
  field.isOptional = element.optional === true;
  reader.annotate(element.key, field.annotation);
  const boundTo = element.key.type === "PrivateIdentifier" ? field : undefined;
  if (element.value)
    field.write(readNamedValue(reader, element.value, { name: field.name, doc, boundTo, expected: field.annotation }));
}

function isMethod(element: ClassElement): element is MethodDefinition {
  return element.type === "MethodDefinition" || element.type === "TSAbstractMethodDefinition";
}

function getOrDeclareField({ scope, frame }: Reader, key: Node, computed: boolean): Variable {
  const name = getStaticKey(key, computed);
  if (name === undefined || !frame.fields) return new Variable("", scope.file);
  return key.type === "PrivateIdentifier"
    ? scope.declare(name)
    : getOrCreate(frame.fields, name, () => new Variable(name, scope.file));
}

function readMethod(reader: Reader, element: MethodDefinition, field: Variable, doc: string | undefined): void {
  if (element.kind === "set") {
    readFunction(reader, element.value, { doc, isMethod: true });
    return;
  }
  const method = readFunction(reader, element.value, { doc, name: element.key, isMethod: true });
  field.isMethod = true;
  if (element.kind === "get") {
    field.annotation = docType(doc, reader.scope);
    field.write(callTerm(method));
    return;
  }
  addSignature(field, method);
  if (element.key.type === "PrivateIdentifier") {
    method.boundTo = field;
    field.uses ??= [];
  } else if (reader.frame.self.kind === "instance") method.member = { of: reader.frame.self.of, key: field.name };
}
