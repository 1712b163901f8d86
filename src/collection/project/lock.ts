import path from "node:path";
import { type Block, describePattern, isBare, type Pattern, settingsOf, splitSetting } from "../model/block.js";
import { packageNameOf } from "../compose/registry.js";
import { unique } from "../../shared/data.js";
import { groupBy } from "../../shared/maps.js";
import { familyOf, originOf } from "../model/origin.js";
import { relativePath } from "../../shared/paths.js";
import type { Project } from "./config.js";
import { portable, sortedRecord } from "./portable.js";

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

export function takeLock({ file, blocks, collections }: Project): Lock {
  const root = path.dirname(file);
  // Node's version, and whatever an unpicked tag needs, differ between machines that lint alike.
  const pinned = familyOf(collections)
    .flatMap(({ members }) => members)
    .flatMap(({ name, version, isPicked, entry }) =>
      isPicked && version !== null && name !== "node" && !entry.isLocal ? { name, version } : [],
    );
  const carried = collections
    .flatMap(({ registered }) => registered)
    .flatMap((registration) =>
      registration.rank === "carried" && registration.installed?.manifest.version
        ? { name: packageNameOf(registration), version: registration.installed.manifest.version }
        : [],
    );
  const versions = [...groupBy([...pinned, ...carried], ({ name }) => name)].map(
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
    if (!origin?.trail.length || !(block.rules ?? block.files ?? isBare(block))) return [];
    const key = [origin.collection.name ?? [], origin.trail.map((step) => step.key)].flat().join(" > ");
    return { key: key.replaceAll(root.replaceAll("\\", "/"), "<root>"), block: lockBlock(block, root) };
  });
  const entries = [...groupBy(keyed, ({ key }) => key)].map(([entry, group]) => ({
    entry,
    blocks: group.map(({ block }) => block),
  }));
  return { formatVersion: FORMAT_VERSION, versions: sortedRecord(versions), entries };
}

function lockBlock(block: Block, root: string): LockedBlock {
  const { basePath, files, ignores, language } = block;
  const text = (pattern: Pattern) => portable(describePattern(pattern), root) as string;
  const rules = settingsOf(block).map(([id, setting]) => {
    const { severity, options } = splitSetting(setting);
    return [
      id,
      options.length > 0 ? [severity, ...options.map((option) => portable(option, root))] : severity,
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
