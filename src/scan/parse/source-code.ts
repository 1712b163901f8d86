import type { Comment, Program } from "oxc-parser";
import { walk, type VisitorKeys } from "../../shared/oxc/walk.js";

/** The part of ESLint's `SourceCode` that our rules use. */
export interface SourceCode {
  text: string;
  ast: Program;
  visitorKeys: VisitorKeys;
  parserServices: object;
  getAllComments: () => readonly (Comment & { range?: [number, number] })[];
}

/** Gives each node its `parent`, as ESLint does. */
export function linkParents(program: Program, visitorKeys: VisitorKeys): void {
  walk(program, (node, parent) => ((node as { parent?: unknown }).parent = parent), visitorKeys);
}
