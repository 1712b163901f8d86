import type { Comment, Program } from "oxc-parser";

export type VisitorKeys = Readonly<Record<string, readonly string[] | undefined>>;

/** The part of ESLint's `SourceCode` that our rules use. */
export interface SourceCode {
  text: string;
  ast: Program;
  visitorKeys: VisitorKeys;
  parserServices: object;
  getAllComments: () => readonly (Comment & { range?: [number, number] })[];
}

export class ParseError extends Error {
  constructor(
    message: string,
    readonly offset: number,
  ) {
    super(message);
  }
}

interface Linked {
  type: string;
  [key: string]: unknown;
}

/** Gives each node its `parent`, as ESLint does. */
export function linkParents(program: Program, visitorKeys: VisitorKeys): void {
  const link = (node: Linked, parent: Linked | null): void => {
    node.parent = parent;
    for (const key of visitorKeys[node.type] ?? []) {
      const child = node[key] as Linked | (Linked | null)[] | null | undefined;
      if (!Array.isArray(child)) {
        if (child) link(child, node);
      } else for (const item of child) if (item) link(item, node);
    }
  };
  link(program as unknown as Linked, null);
}
