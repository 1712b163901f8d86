import { displayPath } from "../../shared/paths.js";
import type { Block } from "../model/block.js";
import { originOf } from "../model/origin.js";
import { cite } from "../model/problem.js";
import type { Project } from "./config.js";

export const KINDS = [
  "pin",
  "undeclared",
  "peer",
  "overrides",
  "duplicate",
  "deprecated",
  "unknown-rule",
  "parser",
  "types",
  "eslintrc",
  "drift",
] as const;

export interface CheckFinding {
  kind: (typeof KINDS)[number];
  entry: string;
  message: string;
}

/** The innermost entry that gave a block, or else the config file. */
export function citeBlock(block: Block, { file }: Project): string {
  const place = originOf(block)?.trail.at(-1)?.place;
  return place ? cite(place) : displayPath(file);
}
