// Replaces the unions that list a group's strings with the enum's type.
import type { Node } from "oxc-parser";
import { replaceNode, type Edit } from "../../edits/edit.js";
import { detectLayout, removeStatement } from "../../edits/layout.js";
import { getStatements } from "../../summary/components.js";
import { getEnd } from "../../summary/syntax.js";
import type { EditedFile } from "./edited-file.js";
import type { TargetEnum } from "./target.js";

/** The file's `type Name = "a" | "b"` that has the enum's own name, with its `export`. */
export function findAliasStatement(
  edited: EditedFile,
  { unions, name }: Pick<TargetEnum, "unions" | "name">,
): Node | undefined {
  const union = unions.find(({ path, alias }) => path === edited.path && alias === name);
  return union && getStatements(edited.analysis.file.program).find((node) => getEnd(node) >= union.range[1]);
}

/** In the target module, the alias of its own name is left to the declaration. */
export function replaceUnions(edited: EditedFile, target: TargetEnum): Edit[] {
  const { name, module, unions } = target;
  const others = unions.filter(({ path, alias }) => path === edited.path && alias !== name);
  const edits = others.map(({ range }) => ({ range, text: name }));
  const alias = edited.path === module.path ? undefined : findAliasStatement(edited, target);
  if (!alias) return edits;
  if (alias.type !== "ExportNamedDeclaration") return [...edits, removeStatement(edited.text, alias)];
  const text = `export type { ${name} }${detectLayout(edited.analysis.file).semicolon}`;
  return [...edits, replaceNode(alias, text)];
}
