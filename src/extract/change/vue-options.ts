// Without `<script setup>`, a template sees only what its component hands to it.
import type { Node, ObjectExpression } from "oxc-parser";
import type { LintedFile } from "../../analysis/analysis.js";
import type { Edit } from "../../edits/edit.js";
import { appendToList, detectLayout, getMargin } from "../../edits/layout.js";
import { getAllNodes } from "../../edits/name-conflicts.js";
import { getDottedName } from "../../summary/nodes.js";
import { getParent, getStaticKey, isIdentifier } from "../../summary/syntax.js";

const findProperty = ({ properties }: ObjectExpression, key: string): Node | undefined =>
  properties.flatMap((each) =>
    each.type === "Property" && getStaticKey(each.key, each.computed) === key ? each.value : [],
  )[0];

/** The edits that hand a top-level name to the template. Nothing if the component's options are not plain enough. */
export function exposeToTemplate(file: LintedFile, name: string): Edit[] | undefined {
  const options = findOptions(file);
  if (!options || /<template[^>]*\bfunctional\b/.test(file.text)) return undefined;
  const [setup, data] = ["setup", "data"].map((key) => findResult(file, findProperty(options, key)));
  const computed = findProperty(options, "computed");
  const [own] = [setup, data, computed].flatMap(
    (each) => (each?.type === "ObjectExpression" && findProperty(each, name)) || [],
  );
  if (own) return isIdentifier(own.type === "ArrowFunctionExpression" ? own.body : own, name) ? [] : undefined;
  if (getAllNodes(file).some((node) => node.type === "Property" && isIdentifier(node.key, name))) return undefined;
  if (setup) return [appendToList(file.text, setup, setup.properties, [name])];
  // Unlike `data`, this makes nothing reactive and adds nothing to `$data`.
  const getter = `${name}: () => ${name}`;
  if (computed)
    return computed.type === "ObjectExpression"
      ? [appendToList(file.text, computed, computed.properties, [getter])]
      : undefined;
  const last = options.properties.at(-1);
  const { newline, indent, hasTrailingCommas } = detectLayout(file);
  const lines = ["computed: {", indent + getter + (hasTrailingCommas ? "," : ""), "}"];
  return (
    last && [appendToList(file.text, options, options.properties, [lines.join(newline + getMargin(file.text, last))])]
  );
}

function findOptions({ program }: LintedFile): ObjectExpression | undefined {
  const exported = program.body.find((node) => node.type === "ExportDefaultDeclaration")?.declaration;
  const isWrapped =
    exported?.type === "CallExpression" && /(?:Component|\.extend)$/.test(getDottedName(exported.callee));
  const options = isWrapped ? exported.arguments[0] : exported;
  const isPlain = options?.type === "ObjectExpression" && options.properties.every(({ type }) => type === "Property");
  return isPlain ? options : undefined;
}

/** The object literal that a function returns, if it returns nothing else. */
function findResult(file: LintedFile, code: Node | undefined): ObjectExpression | undefined {
  if (code?.type === "ArrowFunctionExpression" && code.body.type === "ObjectExpression") return code.body;
  const getOwner = (node: Node | undefined): Node | undefined =>
    !node || node.type.includes("Function") ? node : getOwner(getParent(node));
  const [only, another] = getAllNodes(file).filter(
    (node) => code && node.type === "ReturnStatement" && getOwner(node) === code,
  );
  return only?.type === "ReturnStatement" && !another && only.argument?.type === "ObjectExpression"
    ? only.argument
    : undefined;
}
