// Reads the entries of a collection out of its source text. The file is parsed, and never run.
import path from "node:path";
import { type Node, parseSync, type Program, Visitor } from "oxc-parser";
import { Fault } from "../fault.js";
import { resolveLocal } from "../load/resolve.js";
import { isEntry, parseItems } from "../parse/definition.js";
import type { Entry } from "../parse/entry.js";
import { displayPath, kindOfPath } from "../paths.js";
import { describeProblems, type Problem } from "../place.js";
import { readText } from "../text-file.js";

/** Stands for a `${...}` whose value only running the file would tell. */
const UNKNOWN = "__unknown__";

const SCRIPT = /\.[cm]?[jt]s$/;

export interface SourceEntries {
  /** The file that holds them. */
  file: string;
  entries: Entry[];
}

/** The entries in a file, or else in the local files that it imports. A file that is not a script holds plain lines. */
export function readSourceEntries(file: string, seen = new Set<string>()): SourceEntries | undefined {
  if (seen.has(file)) return undefined;
  seen.add(file);
  const text = readText(file);
  if (!SCRIPT.test(file)) return parseUses([text], file);

  const { program, errors } = parseSync(file, text);
  if (errors[0]) throw new Fault(`${displayPath(file)} could not be parsed: ${errors[0].message}. Mend the file.`);
  const uses = findUses(program);
  if (uses.length > 0) return parseUses(uses, file);

  for (const specifier of localImportsOf(program)) {
    const target = resolveLocal(specifier, path.dirname(file));
    const found =
      target !== undefined && SCRIPT.test(target) && kindOfPath(target) === "file" && readSourceEntries(target, seen);
    if (found) return found;
  }
  return undefined;
}

function localImportsOf(program: Program): string[] {
  const sources: (Node | null | undefined)[] = [];
  const add = ({ source }: { source: Node | null }) => void sources.push(source);
  new Visitor({
    ImportDeclaration: add,
    ImportExpression: add,
    ExportAllDeclaration: add,
    ExportNamedDeclaration: add,
    CallExpression({ callee, arguments: [first] }) {
      if (callee.type === "Identifier" && callee.name === "require") sources.push(first);
    },
  }).visit(program);
  return sources
    .map((source) => (source?.type === "Literal" ? String(source.value) : ""))
    .filter((specifier) => specifier.startsWith("."));
}

function parseUses(uses: unknown[], file: string): SourceEntries {
  const problems: Problem[] = [];
  const entries = uses.flatMap((use) => parseItems(use, "use", file, problems)).filter(isEntry);
  const faults = [
    ...problems,
    ...entries.flatMap(({ specifier, place }) => (specifier.includes(UNKNOWN) ? { place, message: UNKNOWN } : [])),
  ].map(({ place, message }) => ({
    place: { ...place, text: place.text.replaceAll(UNKNOWN, "${...}") },
    message: message.includes(UNKNOWN)
      ? "This cannot be read without running the file. Write the package and its range out."
      : message,
  }));
  if (faults.length > 0) throw new Fault(describeProblems({ problems: faults }));
  return { file, entries };
}

function keyOf(node: Node): string | undefined {
  if (node.type !== "Property" || node.computed) return undefined;
  if (node.key.type === "Identifier") return node.key.name;
  return node.key.type === "Literal" ? String(node.key.value) : undefined;
}

/** The value of `use` in each object that also has `from`, as far as the text tells it. */
function findUses(program: Program): unknown[] {
  const variables = new Map<string, Node>();
  const uses: Node[] = [];
  new Visitor({
    VariableDeclarator({ id, init }) {
      if (id.type === "Identifier" && init) variables.set(id.name, init);
    },
    ObjectExpression({ properties }) {
      const isOptions = properties.some((property) => property.type === "SpreadElement" || keyOf(property) === "from");
      for (const property of properties) {
        if (isOptions && property.type === "Property" && keyOf(property) === "use") uses.push(property.value);
      }
    },
  }).visit(program);

  function evaluate(node: Node | null | undefined, trail: readonly Node[] = []): unknown {
    if (!node || trail.includes(node)) return undefined;
    const inner = (child: Node | null | undefined) => evaluate(child, [...trail, node]);
    const text = (child: Node | undefined) => {
      const value = inner(child);
      return typeof value === "string" ? value : UNKNOWN;
    };
    switch (node.type) {
      case "Literal":
        return node.value;
      case "Identifier":
        return inner(variables.get(node.name));
      case "TemplateLiteral":
        return node.quasis
          .map(({ value, tail }, index) => (value.cooked ?? value.raw) + (tail ? "" : text(node.expressions[index])))
          .join("");
      case "TaggedTemplateExpression":
        return inner(node.quasi);
      case "BinaryExpression":
        return text(node.left) + text(node.right);
      case "CallExpression": {
        const { callee } = node;
        if (callee.type !== "MemberExpression" || callee.property.type !== "Identifier") return undefined;
        const receiver = inner(callee.object);
        if (callee.property.name === "trim") return receiver;
        if (callee.property.name !== "join" || !Array.isArray(receiver)) return undefined;
        return receiver
          .flat(Infinity)
          .map((part) => (typeof part === "string" ? part : UNKNOWN))
          .join(text(node.arguments[0]));
      }
      case "ArrayExpression":
        return node.elements.map(inner);
      case "ConditionalExpression":
        return [inner(node.consequent), inner(node.alternate)];
      case "LogicalExpression":
        return inner(node.right);
      case "SpreadElement":
        return inner(node.argument);
      case "TSAsExpression":
      case "TSSatisfiesExpression":
      case "ParenthesizedExpression":
        return inner(node.expression);
      case "ObjectExpression":
        return Object.fromEntries(
          node.properties.flatMap((property) => {
            if (property.type === "SpreadElement") return Object.entries(inner(property) ?? {});
            const key = keyOf(property);
            return key === "package" || key === "range" ? [[key, text(property.value)]] : [];
          }),
        );
      default:
        return undefined;
    }
  }

  const known = (value: unknown): unknown => (Array.isArray(value) ? value.map(known) : (value ?? []));
  return uses.map((node) => {
    const value = evaluate(node);
    return value === undefined ? `use ${UNKNOWN} *` : known(value);
  });
}
