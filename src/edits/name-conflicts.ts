// Whether a file can be given a new top-level name, and where that name is visible.
import type { Node } from "oxc-parser";
import type { Analysis, LintedFile } from "../analysis/analysis.js";
import { splitWords } from "../shared/words.js";
import { getChildren } from "../summary/nodes.js";
import type { Scope } from "../summary/scope.js";
import { getParent } from "../summary/syntax.js";

export function getAllNodes({ program, visitorKeys }: LintedFile): Node[] {
  const { templateBody } = program as { templateBody?: Node };
  const nodes: Node[] = templateBody ? [program, templateBody] : [program];
  for (const node of nodes) for (const child of getChildren(node, visitorKeys)) nodes.push(child);
  return nodes;
}

/** Whether a name stands for a variable or a type anywhere in the file, as that of a global may: `Event`, `Position`. */
export function isNameUsed(file: LintedFile, name: string): boolean {
  // In `<script setup>`, the name would take the place of a component that is registered globally.
  const tags =
    /\.vue$/i.test(file.path) && /<script\s[^>]*\bsetup\b/.test(file.text) && file.text.match(/(?<=<)[\w-]+/g);
  if (tags && tags.some((tag) => tag === name || (tag.includes("-") && tag === splitWords(name).join("-"))))
    return true;
  return file.text.includes(name) && getAllNodes(file).some((node) => isReference(node, name));
}

export function isReference(node: Node, name: string): boolean {
  if (!(node.type.endsWith("Identifier") && "name" in node && node.name === name)) return false;
  const outer = (getParent(node) ?? {}) as Partial<Record<string, unknown>>;
  const isProperty =
    outer.type === "TSQualifiedName" ? outer.right === node : outer.property === node || outer.key === node;
  return !isProperty || Boolean(outer.computed || outer.shorthand);
}

/** Not so in the template of a Vue component without `<script setup>`. */
export function seesTopLevel(analysis: Analysis, scope: Scope | undefined): boolean {
  return scope !== undefined && (scope === analysis.summary?.exports.scope || seesTopLevel(analysis, scope.parent));
}
