// Undoes an extraction on a syntax tree. It shares no code with the command.
import { parseSync } from "oxc-parser";

const SCRIPT = /<script\b([^>]*)>([^]*?)<\/script>/g;
const NOT_SYNTAX = new Set(["start", "end", "raw", "sourceType"]);
const GONE = Symbol("gone");

/** A file's syntax as text, with each member as its string, and without the enums' declarations, imports and exports. */
export function withStrings(file, source, enums) {
  const text = source.replace(/^\uFEFF/, "");
  if (!/\.(?:vue|svelte)$/.test(file)) return treeOf(file, text, enums);
  const scripts = [...text.matchAll(SCRIPT)].map(([, tag, code]) =>
    treeOf(/lang=.ts\b/.test(tag) ? "a.ts" : "a.tsx", code, enums),
  );
  return scripts.join() + markupOf(text.replace(SCRIPT, ""), enums);
}

function markupOf(markup, enums) {
  let text = markup;
  for (const { name, members } of enums)
    for (const { name: key, value } of members)
      text = text.replaceAll(
        new RegExp(String.raw`\b${name}\.${key.replaceAll(/\W/g, "\\$&")}(?![\w$])`, "g"),
        () => value,
      );
  return text.replaceAll(/["'`:{}]/g, "");
}

function treeOf(file, text, enums) {
  const attempts = /\.[cm]?tsx?$/.test(file)
    ? [{}]
    : [{ lang: "jsx" }, { lang: "jsx", sourceType: "commonjs" }, { lang: "tsx" }];
  const parsed = attempts
    .map((options) => parseSync(file, text, { ...options, preserveParens: false }))
    .find(({ errors }) => errors.length === 0);
  // For Flow, which oxc does not read, the words must do.
  if (!parsed) return markupOf(text.replaceAll(/^import[^]*?from .*/gm, ""), enums).replaceAll(/\s/g, "");
  return JSON.stringify(undone(parsed.program, enums), (_, value) => (typeof value === "bigint" ? `${value}n` : value));
}

const nameOf = (node) => node?.name ?? node?.property?.name ?? node?.value;
const literal = (value) => ({ type: "Literal", value });

function undone(node, enums) {
  if (Array.isArray(node)) return node.map((item) => undone(item, enums)).filter((item) => item !== GONE);
  if (typeof node !== "object" || node === null) return node;
  const own = replaced(node, enums);
  if (own !== undefined) return own;
  const entries = Object.entries(node).filter(([key]) => !NOT_SYNTAX.has(key));
  const result = Object.fromEntries(entries.map(([key, value]) => [key, undone(value, enums)]));
  const isEmptied = ["specifiers", "declarations"].some((key) => node[key]?.length > 0 && result[key].length === 0);
  const isBareRequire = node.id?.properties?.length > 0 && result.id.properties.length === 0;
  const isBareExports =
    nameOf(result.expression?.left) === "exports" && result.expression.right.properties?.length === 0;
  if (isEmptied || isBareRequire || isBareExports || result.declaration === GONE) return GONE;
  if (node.type === "JSXExpressionContainer" && result.expression.type === "Literal") return result.expression;
  if (node.type === "TSUnionType") return unionOf(result.types);
  // `import type { A, B }` may have become `import { type A, B }`.
  if (node.type === "ImportDeclaration" && node.importKind === "type")
    return {
      ...result,
      specifiers: result.specifiers.map((each) => ({ ...each, importKind: "type" })),
      importKind: "value",
    };
  return result;
}

function unionOf(types) {
  const parts = types.flatMap((type) => type.union ?? [JSON.stringify(type.literal ?? type)]);
  return { union: parts.sort() };
}

function replaced(node, enums) {
  const enumNamed = (name) => enums.find((each) => each.name === name);
  const isOurs = (name) => name === "defineEnum" || enumNamed(name) !== undefined;
  switch (node.type) {
    case "MemberExpression": {
      const member = enumNamed(nameOf(node.object))?.members.find(({ name }) => name === nameOf(node.property));
      return member && literal(member.value);
    }
    case "TemplateLiteral":
      return node.expressions.length === 0 ? literal(node.quasis[0].value.cooked) : undefined;
    case "TSTypeReference": {
      const members = enumNamed(node.typeName.name)?.members;
      return members && unionOf(members.map(({ value }) => literal(value)));
    }
    case "ImportSpecifier":
    case "ImportDefaultSpecifier":
    case "ExportSpecifier":
      return isOurs(node.local.name) ? GONE : undefined;
    case "VariableDeclarator":
    case "TSEnumDeclaration":
    case "TSTypeAliasDeclaration":
      return isOurs(node.id.name) ? GONE : undefined;
    case "Property":
      return node.shorthand && isOurs(node.key.name) ? GONE : undefined;
    case "ExpressionStatement":
      return isOurs(node.expression.right?.name) && isOurs(nameOf(node.expression.left)) ? GONE : undefined;
  }
}
