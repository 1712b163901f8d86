import { describePattern } from "../model/block.js";
import { unique } from "../../shared/data.js";
import type { Project } from "./config.js";
import { type Lock, type LockedBlock, takeLock, versionsOf } from "./lock.js";

interface Change {
  /** The entry's key in the lock, or "versions". */
  entry: string;
  message: string;
}

/** What has changed since a lock was written, by this release or by an earlier one that recorded less. */
export function driftOf(lock: Lock, project: Project): Change[] {
  const compareWith = (now: Lock) => compareLocks(lock, { ...now, versions: comparableVersions(lock, now, project) });
  const changes = compareWith(takeLock(project));
  if (changes.length === 0) return changes;
  // The first release took every string that shares a folder with the project for a path.
  const asFirstWritten = compareWith(takeLock(project, () => true));
  return asFirstWritten.length < changes.length ? asFirstWritten : changes;
}

/** A carried plugin that the lock does not mention is no change. If it is new, the config that carries it has changed. */
function comparableVersions(lock: Lock, now: Lock, project: Project): Lock["versions"] {
  const { pinned } = versionsOf(project);
  const versions = Object.entries(now.versions).flatMap(([name, joined]) => {
    const [locked, installed] = [lock.versions[name]?.split(", ") ?? [], joined.split(", ")];
    const isSame =
      locked.every((version) => installed.includes(version)) &&
      pinned.every((pin) => pin.name !== name || locked.includes(pin.version));
    const shown = isSame ? lock.versions[name] : joined;
    return shown === undefined ? [] : [[name, shown] as const];
  });
  return Object.fromEntries(versions);
}

function compareLocks(before: Lock, after: Lock): Change[] {
  const blocksOf = ({ entries }: Lock, key: string) => entries.find(({ entry }) => entry === key)?.blocks ?? [];
  const [oldKeys, newKeys] = [before.entries.map(({ entry }) => entry), after.entries.map(({ entry }) => entry)];
  const oldOrder = oldKeys.filter((key) => newKeys.includes(key));
  const moved = newKeys.filter((key) => oldKeys.includes(key)).find((key, index) => key !== oldOrder[index]);

  const versions = compare(new Map(Object.entries(before.versions)), new Map(Object.entries(after.versions)));
  return [
    ...versions.map((message) => ({ entry: "versions", message })),
    ...unique([...newKeys, ...oldKeys]).flatMap((entry) => {
      const messages = compareEntries(blocksOf(before, entry), blocksOf(after, entry));
      if (entry === moved) messages.push("moved    it now comes earlier, so other entries may override it");
      return messages.map((message) => ({ entry, message }));
    }),
  ];
}

function compare(before: Map<string, string>, after: Map<string, string>): string[] {
  return unique([...before.keys(), ...after.keys()])
    .sort()
    .flatMap((name) => {
      const [was, is] = [before.get(name), after.get(name)];
      if (was === is) return [];
      if (was === undefined || is === undefined)
        return `${is === undefined ? "removed" : "added  "}  ${name} ${was ?? is ?? ""}`;
      return `changed  ${name} ${was} -> ${is}`;
    });
}

function compareEntries(before: LockedBlock[], after: LockedBlock[]): string[] {
  const scopesOf = (blocks: LockedBlock[]) => unique(blocks.map(describeScope)).join("; ");
  const [was, is] = [scopesOf(before), scopesOf(after)];
  const isRescoped = before.length > 0 && after.length > 0 && was !== is;
  // Where an entry has one scope, its change is told once and not again for every rule.
  const isUniform = [before, after].every((blocks) => unique(blocks.map(describeScope)).length <= 1);
  const rules = compare(describeRules(before, !isUniform), describeRules(after, !isUniform));
  if (isRescoped) return [`changed  scope ${was} -> ${is}`, ...rules];
  if (rules.length > 0 || was === is) return rules;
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
