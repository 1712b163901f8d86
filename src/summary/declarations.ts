import type { Function as FunctionNode, Node, VariableDeclaration } from "oxc-parser";
import { readClass } from "./classes.js";
import { docType } from "./doc-tags.js";
import { readExpression } from "./expressions.js";
import { readFunction } from "./functions.js";
import { excludeHoistedFromGuards } from "./guards.js";
import { NOTHING_TERM, UNKNOWN_TERM } from "./make-terms.js";
import { isCapitalised } from "./name-hints.js";
import { declarePattern, isPlainPattern } from "./patterns.js";
import { withRole, type Reader } from "./reader.js";
import type { Variable } from "./scope.js";
import { joinsOverloads, readAnnotation } from "./signatures.js";
import { getEnd, getStart } from "./syntax.js";
import { getRoot } from "./term-parts.js";
import type { CallTerm, FunctionTerm, Term } from "./terms.js";
import { typeContext } from "./types.js";

interface BindingContext {
  name?: string | undefined;
  doc?: string | undefined;
  boundTo?: Variable | undefined;
  expected?: Term | undefined;
}

/** Reads the value of a variable, a property or an export, to which that one's name and comment apply. */
export function readNamedValue(reader: Reader, node: Node, { name, doc, boundTo, expected }: BindingContext): Term {
  let term: Term;
  if (isFunction(node) && reader.docs.getCast(node) === undefined) term = readFunction(reader, node, { doc, expected });
  else if (node.type === "ClassExpression" || node.type === "ClassDeclaration") term = readClass(reader, node, doc);
  else term = readExpression(reader, node, expected);

  if (term.kind === "function") term.name ??= name;
  if (term.kind === "object") {
    term.name ??= name;
    term.boundTo ??= boundTo;
    term.taggedEnum ||= doc !== undefined && /@enum\b/.test(doc);
  } else if (term.kind === "call") {
    term.givenName = { name, file: reader.file, start: getStart(node) };
  } else if (boundTo && (term.kind === "function" || term.kind === "class") && !("id" in node && node.id)) {
    // Only for an anonymous function or class. A named one can also refer to itself by its own name.
    term.boundTo = boundTo;
    boundTo.uses ??= [];
  }
  return term;
}

function isFunction(node: Node): node is Parameters<typeof readFunction>[1] {
  return (
    node.type === "ArrowFunctionExpression" || node.type === "FunctionExpression" || node.type === "FunctionDeclaration"
  );
}

export function readVariables(
  reader: Reader,
  node: VariableDeclaration,
  outerDoc: string | undefined,
  item?: Term,
): void {
  const scope = node.kind === "var" ? reader.scope.varScope : reader.scope;
  const ambient = reader.frame.ambient || node.declare === true;
  for (const declarator of node.declarations) {
    const { id, init } = declarator;
    const doc = reader.docs.before(id) ?? (declarator === node.declarations[0] ? outerDoc : undefined);
    const annotation = readAnnotation(typeContext(reader), id) ?? docType(doc, reader.scope);
    const boundTo = id.type === "Identifier" ? scope.declare(id.name) : undefined;
    const missing = item ?? (ambient ? UNKNOWN_TERM : NOTHING_TERM);
    const value = init
      ? readNamedValue(reader, init, { name: boundTo?.name, doc, boundTo, expected: annotation })
      : missing;
    if (!boundTo) withRole(value, "read");
    if (value.kind === "call" && isPlainPattern(id) && mayCallLibrary(reader, value)) value.bindings = [];
    declarePattern(reader, id, boundTo ? value : (annotation ?? value), (name) => {
      const variable = scope.declare(name.name);
      variable.isConstant = node.kind !== "var" && node.kind !== "let";
      variable.isInTypedPattern = !boundTo && annotation !== undefined;
      variable.isAmbient = ambient;
      variable.isConditional = scope !== reader.scope;
      variable.readyAt = getEnd(declarator);
      if (value.kind === "call" && value.bindings?.push(variable)) variable.uses ??= [];
      return variable;
    });
    if (boundTo && annotation) boundTo.annotation = annotation;
    if (boundTo) reader.annotate(id, annotation);
  }
}

export function declareFunction(reader: Reader, node: FunctionNode, doc: string | undefined): void {
  excludeHoistedFromGuards(reader, node);
  const term = readFunction(reader, node, { doc, name: node.id });
  if (!node.id) return;
  const variable = reader.scope.declare(node.id.name);
  variable.isConstant = true;
  // In sloppy code a function in a block can be called from outside it.
  if (reader.scope.holdsVars) variable.uses ??= [];
  term.boundTo = variable;
  addSignature(variable, term);
}

export function addSignature(variable: Variable, term: FunctionTerm): void {
  if (!joinsOverloads(variable.writes.at(-1), term)) variable.write(term);
}

/**
 * `useState()`, `React.useState()`, `create()(…)`. Tracking the result of every call would keep whole functions in
 * memory.
 */
function mayCallLibrary(reader: Reader, { callee }: CallTerm): boolean {
  if (callee.kind === "call") return mayCallLibrary(reader, callee);
  if (!reader.frame.function) return true;
  const root = getRoot(callee);
  const variable = root && reader.scope.find(root.name);
  if (!variable) return root !== undefined && !(root.name in globalThis);
  let [source] = variable.writes;
  // `const { useState } = React`
  while (source?.kind === "member") source = source.object;
  if (source?.kind === "name") return isCapitalised(source.name);
  return source?.kind === "module" && !source.specifier.startsWith(".");
}
