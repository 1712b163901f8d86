import path from "node:path";
import { type Block, describePattern, isBare, type Pattern, settingsOf, splitSetting } from "../model/block.js";
import { unique } from "../../shared/data.js";
import { groupBy } from "../../shared/maps.js";
import { familyOf, isImplied, originOf } from "../model/origin.js";
import { relativePath } from "../../shared/paths.js";
import type { Project } from "./config.js";
import { type PathTest, pathTestOf, portable, sortedRecord } from "./portable.js";

export const FORMAT_VERSION = 1;

export interface LockedBlock {
  basePath?: string;
  files?: (string | string[])[];
  ignores?: string[];
  language?: string;
  /** A severity, or a list of it and the options. Absent from a block of global ignores. */
  rules?: Record<string, unknown>;
}

export interface Lock {
  formatVersion: number;
  /** Several versions of one package are joined with commas. */
  versions: Record<string, string>;
  /** In the order of the config, where a later entry wins. */
  entries: { entry: string; blocks: LockedBlock[] }[];
}

/** Node's version, and whatever an unpicked tag needs, differ between machines that lint alike. */
export function versionsOf({
  collections,
}: Project): Record<"pinned" | "carried", { name: string; version: string }[]> {
  const pinned = familyOf(collections)
    .flatMap(({ members }) => members)
    .flatMap(({ name, version, isPicked, entry }) =>
      isPicked && version !== null && name !== "node" && !entry.isLocal ? { name, version } : [],
    );
  const carried = collections
    .flatMap(({ registered }) => registered)
    .filter(({ rank }) => rank === "carried")
    .flatMap(({ installed, via, plugin }) => [installed?.manifest ?? plugin.meta, via?.manifest])
    .flatMap(({ name, version } = {}) => (name && typeof version === "string" ? { name, version } : []));
  return { pinned, carried };
}

export function takeLock(project: Project, isPath: PathTest = pathTestOf(project)): Lock {
  const { file, blocks } = project;
  const root = path.dirname(file);
  const versions = [...groupBy(Object.values(versionsOf(project)).flat(), ({ name }) => name)].map(
    ([name, group]) =>
      [
        name,
        unique(group.map(({ version }) => version))
          .sort()
          .join(", "),
      ] as const,
  );

  const keyed = blocks.flatMap((block) => {
    const origin = originOf(block);
    if (!origin?.trail.length || isImplied(block) || !(block.rules ?? block.files ?? isBare(block))) return [];
    const key = [origin.collection.name ?? [], origin.trail.map((step) => step.key)].flat().join(" > ");
    return { key: key.replaceAll(root.replaceAll("\\", "/"), "<root>"), block: lockBlock(block, root, isPath) };
  });
  const entries = [...groupBy(keyed, ({ key }) => key)].map(([entry, group]) => ({
    entry,
    blocks: group.map(({ block }) => block),
  }));
  return { formatVersion: FORMAT_VERSION, versions: sortedRecord(versions), entries };
}

function lockBlock(block: Block, root: string, isPath: PathTest): LockedBlock {
  const { basePath, files, ignores, language } = block;
  const text = (pattern: Pattern) => portable(describePattern(pattern), root, isPath) as string;
  const rules = settingsOf(block).map(([id, setting]) => {
    const { severity, options } = splitSetting(setting);
    return [
      id,
      options.length > 0 ? [severity, ...options.map((option) => portable(option, root, isPath))] : severity,
    ] as const;
  });
  return {
    ...(basePath !== undefined && { basePath: relativePath(root, path.resolve(root, basePath)) }),
    ...(files && { files: files.map((pattern) => (Array.isArray(pattern) ? pattern.map(text) : text(pattern))) }),
    ...(ignores && { ignores: ignores.map(text) }),
    ...(language !== undefined && { language }),
    ...(!isBare(block) && { rules: sortedRecord(rules) }),
  };
}
