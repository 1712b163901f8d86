// Notes the keys that the platform may have a say in: those of tables, headers and visitors.
import type { MemberExpression, Node, ObjectExpression, TemplateLiteral } from "oxc-parser";
import { readObject } from "./literals.js";
import { STRING_TERM } from "./make-terms.js";
import type { Reader } from "./reader.js";
import type { Sites } from "./sites.js";
import { getStaticKey, isIdentifier } from "./syntax.js";
import type { Term } from "./terms.js";

const ESLINT_RULE: Term = { kind: "syntax", form: { is: "eslint rule" } };
const ESLINT_VISITOR: Term = { kind: "syntax", form: { is: "eslint visitor" } };

export function readKeyedObject(reader: Reader, node: ObjectExpression, outer: Term | undefined): Term {
  if (!reader.sites) return readObject(reader, node, outer);
  const expected = detectPluginObject(reader.sites, node) ?? (isVisitor(reader, node, outer) ? ESLINT_VISITOR : outer);
  const term = readObject(reader, node, expected);
  reader.sites.objects.set(term, { node, expected });
  return term;
}

/** An object that a library knows by one key, and `{ meta, create }` or `{ create(context) {} }`. */
function detectPluginObject({ library }: Sites, { properties }: ObjectExpression): Term | undefined {
  let hasMeta = false;
  let create;
  for (const property of properties) {
    if (property.type !== "Property") continue;
    const key = getStaticKey(property.key, property.computed);
    if (key && library.markingKeys.has(key)) return { kind: "syntax", form: { is: `object with ${key}` } };
    if (key === "create") create = property.value;
    hasMeta ||= key === "meta";
  }
  const takesContext = create && "params" in create && isIdentifier(create.params[0], "context");
  return takesContext || (create && hasMeta) ? ESLINT_RULE : undefined;
}

/** `(context) => ({ CallExpression(node) {} })`, wherever the function stands. */
function isVisitor({ scope }: Reader, { properties }: ObjectExpression, expected: Term | undefined): boolean {
  const context = expected?.kind === "result" ? scope.find("context")?.writes[0] : undefined;
  if (context?.kind !== "parameter" || context.index !== 0) return false;
  return properties.some(
    (property) =>
      property.type === "Property" &&
      "params" in property.value &&
      /^[A-Z][a-z]/.test(getStaticKey(property.key, property.computed) ?? ""),
  );
}

export function recordIndexing({ sites, scope }: Reader, node: Node, table: Term, key: Term): void {
  if (key.kind !== "literal") sites?.indexings.push({ table, key, node, scope });
}

const isHeaders = (term: Term): boolean =>
  (term.kind === "member" && term.key === "headers") || (term.kind === "name" && term.name === "headers");

/** Whatever is read from something called `headers`. */
export function recordHeaderAccess(
  { sites, isInTemplate }: Reader,
  node: MemberExpression,
  object: Term,
  key: string,
): void {
  if (isHeaders(object)) sites?.accesses.set(node, { node, object, key, isInTemplate });
}

/** The value of a template is any string. Its parts still tell which keys of a table it can find. */
export function textTerm({ sites }: Reader, { quasis }: TemplateLiteral, parts: Term[]): Term {
  if (!sites) return STRING_TERM;
  const term: Term = { kind: "string" };
  sites.templates.set(term, { texts: quasis.map(({ value }) => value.cooked ?? ""), parts });
  return term;
}
