import { displayPath } from "../../shared/paths.js";
import type { Block } from "../model/block.js";
import { getOrigin } from "../model/origin.js";
import { formatLocation } from "../model/problem.js";
import type { ProjectConfig } from "./config.js";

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
export function formatBlockLocation(block: Block, { file }: ProjectConfig): string {
  const place = getOrigin(block)?.trail.at(-1)?.place;
  return place ? formatLocation(place) : displayPath(file);
}
