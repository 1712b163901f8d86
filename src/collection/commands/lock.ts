import path from "node:path";
import { unique } from "../../shared/data.js";
import { groupBy } from "../../shared/maps.js";
import { relativePath } from "../../shared/paths.js";
import {
  describePattern,
  getRuleSettings,
  isIgnoresOnly,
  splitSetting,
  type Block,
  type Pattern,
} from "../model/block.js";
import { flattenCollections, getOrigin, isImplied, listMembers } from "../model/origin.js";
import type { ProjectConfig } from "./config.js";
import { createPathTest, toPortable, toSortedRecord, type PathTest } from "./portable.js";
import { getProviders, isOwnCollection } from "./unpinned.js";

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
  entries: LockedEntry[];
  /** The entries of the project's own tags that its config does not pick, as far as their packages are installed. */
  tagged?: LockedEntry[];
  /** The project's eslintrc files. A lock without this key took only the named file, with no defaults of ESLint 8. */
  eslintrc?: string[];
}

export interface LockedEntry {
  entry: string;
  blocks: LockedBlock[];
}

interface Version {
  name: string;
  version: string;
}

/** The project's own collections with every tag picked, since a shared collection's lock must cover all its tags. */
export function withAllTags(project: ProjectConfig): ProjectConfig {
  const composed = flattenCollections(project.collections)
    .filter((details) => details.tags.length > 1 && isOwnCollection(details, project))
    .flatMap((details) => details.recompose?.({ hasAllTags: true }) ?? []);
  return {
    ...project,
    blocks: composed.flatMap(({ blocks }) => blocks),
    collections: composed.map(({ details }) => details),
  };
}

/** Node's version differs between machines that lint alike. */
export function getPinnedVersions({ collections }: ProjectConfig): Version[] {
  return listMembers(collections).flatMap(({ name, version, isPicked, entry }) =>
    isPicked && version !== null && name !== "node" && !entry.isLocal ? { name, version } : [],
  );
}

function getVersions(project: ProjectConfig): Version[] {
  const { collections } = project;
  const carried = collections
    .flatMap(({ registered }) => registered)
    .filter(({ rank }) => rank === "carried")
    .flatMap(({ installed, via, plugin }) => [installed?.manifest ?? plugin.meta, via?.manifest]);
  const read = listMembers(collections)
    .flatMap(({ readings = [] }) => readings)
    .flatMap(({ packages }) => packages);
  const others = [...carried, ...[...read, ...getProviders(project)].map(({ manifest }) => manifest)].flatMap(
    ({ name, version } = {}) => (name && typeof version === "string" ? { name, version } : []),
  );
  return [...getPinnedVersions(project), ...others];
}

export function createLock(
  project: ProjectConfig,
  whole = withAllTags(project),
  isPath: PathTest = createPathTest(project),
): Lock {
  const root = path.dirname(project.file);
  const versions = [...groupBy([project, whole].flatMap(getVersions), ({ name }) => name)].map(
    ([name, group]) =>
      [
        name,
        unique(group.map(({ version }) => version))
          .sort()
          .join(", "),
      ] as const,
  );
  const entries = getEntries(project.blocks, root, isPath);
  const isPicked = (key: string) => entries.some(({ entry }) => entry === key || entry.endsWith(` > ${key}`));
  const tagged = getEntries(whole.blocks, root, isPath).filter(
    ({ entry }) => entry.includes(" -tag ") && !isPicked(entry),
  );
  const eslintrc = listMembers(project.collections)
    .flatMap(({ readings = [] }) => readings)
    .flatMap(({ configs = [] }) => configs.map((file) => relativePath(root, file)));
  return {
    formatVersion: FORMAT_VERSION,
    versions: toSortedRecord(versions),
    entries,
    ...(tagged.length > 0 && { tagged }),
    ...(eslintrc.length > 0 && { eslintrc }),
  };
}

function getEntries(blocks: readonly Block[], root: string, isPath: PathTest): LockedEntry[] {
  const keyed = blocks.flatMap((block) => {
    const origin = getOrigin(block);
    if (!origin?.trail.length || isImplied(block) || !(block.rules ?? block.files ?? isIgnoresOnly(block))) return [];
    const key = [origin.collection.name ?? [], origin.trail.map((step) => step.key)].flat().join(" > ");
    return { key: key.replaceAll(root.replaceAll("\\", "/"), "<root>"), block: lockBlock(block, root, isPath) };
  });
  return [...groupBy(keyed, ({ key }) => key)].map(([entry, group]) => ({
    entry,
    blocks: group.map(({ block }) => block),
  }));
}

function lockBlock(block: Block, root: string, isPath: PathTest): LockedBlock {
  const { basePath, files, ignores, language } = block;
  const text = (pattern: Pattern) => toPortable(describePattern(pattern), root, isPath) as string;
  const rules = getRuleSettings(block).map(([id, setting]) => {
    const { severity, options } = splitSetting(setting);
    return [
      id,
      options.length > 0 ? [severity, ...options.map((option) => toPortable(option, root, isPath))] : severity,
    ] as const;
  });
  return {
    ...(basePath !== undefined && { basePath: relativePath(root, path.resolve(root, basePath)) }),
    ...(files && { files: files.map((pattern) => (Array.isArray(pattern) ? pattern.map(text) : text(pattern))) }),
    ...(ignores && { ignores: ignores.map(text) }),
    ...(language !== undefined && { language }),
    ...(!isIgnoresOnly(block) && { rules: toSortedRecord(rules) }),
  };
}
