import { unique } from "../../shared/data.js";
import { describePattern } from "../model/block.js";
import { listMembers, originOf } from "../model/origin.js";
import type { Project } from "./config.js";
import { pinnedVersions, takeLock, withAllTags, type Lock, type LockedBlock, type LockedEntry } from "./lock.js";

interface Change {
  /** The entry's key in the lock, or "versions". */
  entry: string;
  message: string;
}

/** What has changed since a lock was written, by this release or by an earlier one that recorded less. */
export function driftOf(lock: Lock, project: Project): Change[] {
  const whole = withAllTags(project);
  // A tag's package need not be installed on every machine.
  const isPartial = listMembers(whole.collections).some(
    ({ name, status }) => status === "missing" && name in lock.versions,
  );
  const compareWith = (now: Lock) => [
    ...compareVersions(lock, now, project, isPartial),
    ...compareLists(lock.entries, now.entries),
    ...(isPartial ? [] : compareTagged(lock, now)),
  ];
  const seen = lock.eslintrc ? project : withEslintrcAlone(project);
  const changes = compareWith(takeLock(seen, whole));
  if (changes.length === 0) return changes;
  // The first release took every string that shares a folder with the project for a path.
  const asFirstWritten = compareWith(takeLock(seen, whole, () => true));
  return asFirstWritten.length < changes.length ? asFirstWritten : changes;
}

/** The project as a release saw it that read neither .eslintignore nor subfolders, and kept no defaults of ESLint 8. */
function withEslintrcAlone(project: Project): Project {
  return project.collections.reduce((seen, details) => {
    const hasEslintrc = details.members.some(({ readings }) => readings?.some(({ configs }) => configs));
    const earlier = hasEslintrc ? details.recompose?.({ readsEslintrcAlone: true }) : undefined;
    if (!earlier) return seen;
    const start = seen.blocks.findIndex((block) => originOf(block)?.collection === details);
    const others = seen.blocks.filter((block) => originOf(block)?.collection !== details);
    return { ...seen, blocks: others.toSpliced(start, 0, ...earlier.blocks) };
  }, project);
}

/** A package that no picked line names, and that the lock does not mention, is no change. */
function compareVersions(lock: Lock, now: Lock, project: Project, isPartial: boolean): Change[] {
  const pinned = pinnedVersions(project);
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

/** Nor is such an entry. One that is picked now shows among the others. */
function compareTagged({ tagged: before = [] }: Lock, { tagged: after = [], entries }: Lock): Change[] {
  const isIn = (list: LockedEntry[], key: string) => list.some(({ entry }) => entry === key);
  return compareLists(
    before.filter(({ entry }) => !isIn(entries, entry)),
    after.filter(({ entry }) => isIn(before, entry)),
  );
}

function compareLists(before: LockedEntry[], after: LockedEntry[]): Change[] {
  const blocksOf = (entries: LockedEntry[], key: string) => entries.find(({ entry }) => entry === key)?.blocks ?? [];
  const [oldKeys, newKeys] = [before.map(({ entry }) => entry), after.map(({ entry }) => entry)];
  const oldOrder = oldKeys.filter((key) => newKeys.includes(key));
  const moved = newKeys.filter((key) => oldKeys.includes(key)).find((key, index) => key !== oldOrder[index]);

  return unique([...newKeys, ...oldKeys]).flatMap((entry) => {
    const messages = compareEntries(blocksOf(before, entry), blocksOf(after, entry));
    if (entry === moved) messages.push("moved    it now comes earlier, so other entries may override it");
    return messages.map((message) => ({ entry, message }));
  });
}

/** `path.join` writes backslashes on Windows, and JSON doubles them. */
function isSameText(a: string | undefined, b: string | undefined): boolean {
  const withSlashes = (text: string | undefined) => text?.replaceAll(/\\\\?/g, "/");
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
  const scopesOf = (blocks: LockedBlock[]) => unique(blocks.map(describeScope)).join("; ");
  const [was, is] = [scopesOf(before), scopesOf(after)];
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
