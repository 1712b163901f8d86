// A union of strings that is the group's type gives way to the enum's type.
import type { Node } from "oxc-parser";
import { replaceNode, type Edit } from "../../edits/edit.js";
import { detectLayout, removeStatement } from "../../edits/layout.js";
import { getStatements } from "../../summary/components.js";
import { getEnd } from "../../summary/syntax.js";
import type { Target } from "./target.js";
import type { UserFile } from "./user-file.js";

/** The file's `type Name = "a" | "b"` that has the enum's own name, with its `export`. */
export function aliasStatement(user: UserFile, { unions, name }: Pick<Target, "unions" | "name">): Node | undefined {
  const union = unions.find(({ path, alias }) => path === user.path && alias === name);
  return union && getStatements(user.analysis.file.program).find((node) => getEnd(node) >= union.range[1]);
}

/** In the enum's home, the alias of its own name is left to the declaration. */
export function unionEdits(user: UserFile, target: Target): Edit[] {
  const { name, home, unions } = target;
  const others = unions.filter(({ path, alias }) => path === user.path && alias !== name);
  const edits = others.map(({ range }) => ({ range, text: name }));
  const alias = user.path === home.path ? undefined : aliasStatement(user, target);
  if (!alias) return edits;
  if (alias.type !== "ExportNamedDeclaration") return [...edits, removeStatement(user.text, alias)];
  const text = `export type { ${name} }${detectLayout(user.analysis.file).semicolon}`;
  return [...edits, replaceNode(alias, text)];
}
