import { unique } from "../../shared/data.js";
import { describePattern } from "../model/block.js";
import { getOrigin, listMembers, type ComposeOptions } from "../model/origin.js";
import type { ProjectConfig } from "./config.js";
import { createLock, getPinnedVersions, withAllTags, type Lock, type LockedBlock, type LockedEntry } from "./lock.js";

interface Change {
  /** The entry's key in the lock, or "versions". */
  entry: string;
  message: string;
}

/** What has changed since a lock was written, by this release or by an earlier one that recorded less. */
export function findDrift(lock: Lock, project: ProjectConfig): Change[] {
  const whole = withAllTags(project);
  // A tag's package need not be installed on every machine.
  const isPartial = listMembers(whole.collections).some(
    ({ name, status }) => status === "missing" && name in lock.versions,
  );
  const compareLock = (now: Lock) => [
    ...compareVersions(lock, now, project, isPartial),
    ...compareLists(lock.entries, now.entries),
    ...(isPartial ? [] : compareTagged(lock, now)),
  ];
  const seen = lock.eslintrc ? project : asReadEarlier(project, { readsEslintrcAlone: true });
  const changes = compareLock(createLock(seen, whole));
  if (changes.length === 0) return changes;
  if (
    lock.eslintrc &&
    compareLock(createLock(asReadEarlier(project, { skipsIgnoredFolders: true }), whole)).length === 0
  )
    return [];
  // The first release took every string that shares a folder with the project for a path.
  const asFirstWritten = compareLock(createLock(seen, whole, () => true));
  return asFirstWritten.length < changes.length ? asFirstWritten : changes;
}

/** Earlier releases read less of a project's eslintrc files. Their locks are compared that way. */
function asReadEarlier(project: ProjectConfig, variant: ComposeOptions): ProjectConfig {
  return project.collections.reduce((seen, details) => {
    const hasEslintrc = details.members.some(({ readings }) => readings?.some(({ configs }) => configs));
    const earlier = hasEslintrc ? details.recompose?.(variant) : undefined;
    if (!earlier) return seen;
    const start = seen.blocks.findIndex((block) => getOrigin(block)?.collection === details);
    const others = seen.blocks.filter((block) => getOrigin(block)?.collection !== details);
    return { ...seen, blocks: others.toSpliced(start, 0, ...earlier.blocks) };
  }, project);
}

/** A package that no picked line names, and that the lock does not mention, is no change. */
function compareVersions(lock: Lock, now: Lock, project: ProjectConfig, isPartial: boolean): Change[] {
  const pinned = getPinnedVersions(project);
  const versions = Object.entries({ ...(isPartial && lock.versions), ...now.versions }).flatMap(([name, joined]) => {
    const [locked, installed] = [lock.versions[name]?.split(", ") ?? [], joined.split(", ")];
    const isSame =
      locked.every((version) => installed.includes(version)) &&
      pinned.every((pin) => pin.name !== name || locked.includes(pin.version));
    const shown = isSame ? lock.versions[name] : joined;
    return shown === undefined ? [] : [[name, shown] as const];
  });
  return compare(new Map(Object.entries(lock.versions)), new Map(versions)).map((message) => ({
    entry: "versions",
    message,
  }));
}

/** Likewise, a tagged entry that the lock lacks is no change. One that is now picked is compared with `entries`. */
function compareTagged({ tagged: before = [] }: Lock, { tagged: after = [], entries }: Lock): Change[] {
  const hasEntry = (list: LockedEntry[], key: string) => list.some(({ entry }) => entry === key);
  return compareLists(
    before.filter(({ entry }) => !hasEntry(entries, entry)),
    after.filter(({ entry }) => hasEntry(before, entry)),
  );
}

function compareLists(before: LockedEntry[], after: LockedEntry[]): Change[] {
  const getBlocks = (entries: LockedEntry[], key: string) => entries.find(({ entry }) => entry === key)?.blocks ?? [];
  const [oldKeys, newKeys] = [before.map(({ entry }) => entry), after.map(({ entry }) => entry)];
  const oldOrder = oldKeys.filter((key) => newKeys.includes(key));
  const moved = newKeys.filter((key) => oldKeys.includes(key)).find((key, index) => key !== oldOrder[index]);

  return unique([...newKeys, ...oldKeys]).flatMap((entry) => {
    const messages = compareEntries(getBlocks(before, entry), getBlocks(after, entry));
    if (entry === moved) messages.push("moved    it now comes earlier, so other entries may override it");
    return messages.map((message) => ({ entry, message }));
  });
}

/** `path.join` writes backslashes on Windows, and JSON doubles them. Earlier releases wrote "!!glob" as "glob". */
function isSameText(a: string | undefined, b: string | undefined): boolean {
  const withSlashes = (text: string | undefined) => text?.replaceAll(/\\\\?/g, "/").replaceAll(/(?<=^| )!!/g, "");
  return withSlashes(a) === withSlashes(b);
}

function compare(before: Map<string, string>, after: Map<string, string>): string[] {
  return unique([...before.keys(), ...after.keys()])
    .sort()
    .flatMap((name) => {
      const [was, is] = [before.get(name), after.get(name)];
      if (isSameText(was, is)) return [];
      if (was === undefined || is === undefined)
        return `${is === undefined ? "removed" : "added  "}  ${name} ${was ?? is ?? ""}`;
      return `changed  ${name} ${was} -> ${is}`;
    });
}

function compareEntries(before: LockedBlock[], after: LockedBlock[]): string[] {
  const getScopes = (blocks: LockedBlock[]) => unique(blocks.map(describeScope)).join("; ");
  const [was, is] = [getScopes(before), getScopes(after)];
  const isRescoped = before.length > 0 && after.length > 0 && !isSameText(was, is);
  // Where an entry has one scope, its change is told once and not again for every rule.
  const isUniform = [before, after].every((blocks) => unique(blocks.map(describeScope)).length <= 1);
  const rules = compare(describeRules(before, !isUniform), describeRules(after, !isUniform));
  if (isRescoped) return [`changed  scope ${was} -> ${is}`, ...rules];
  if (rules.length > 0 || isSameText(was, is)) return rules;
  return [after.length === 0 ? `removed  scope ${was}` : `added    scope ${is}`];
}

function describeRules(blocks: LockedBlock[], withScopes: boolean): Map<string, string> {
  const rules = new Map<string, string>();
  for (const block of blocks) {
    for (const [id, setting] of Object.entries(block.rules ?? {})) {
      const text = typeof setting === "string" ? setting : JSON.stringify(setting);
      const scoped = withScopes && block.files ? `${text} in ${block.files.map(describePattern).join(", ")}` : text;
      rules.set(id, [rules.get(id) ?? [], scoped].flat().join(", then "));
    }
  }
  return rules;
}

function describeScope({ basePath, files, ignores, language, rules }: LockedBlock): string {
  const except = ignores?.join(", ");
  const what = rules ? (files?.map(describePattern).join(", ") ?? "all files") : `globally ignored: ${except ?? ""}`;
  return [what, rules && except && `except ${except}`, language && `as ${language}`, basePath && `under ${basePath}`]
    .filter(Boolean)
    .join(" ");
}
