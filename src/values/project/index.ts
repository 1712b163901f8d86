import path from "node:path";
import { entryOf } from "../../shared/maps.js";
import { folded } from "../../shared/nearest.js";
import { recordOf } from "./read-file.js";
import type { Role } from "./record.js";
import { isDispatcher } from "./roles.js";
import { projectRoot } from "./root.js";
import { SavedFiles } from "./saved-files.js";
import { Table, type Place } from "./table.js";

const WRITING: ReadonlySet<Role> = new Set(["written", "passed", "dispatched", "key"]);
const projects = new Map<string, SavedFiles>();

/** Which strings a whole project writes and tests, with the linted text in place of its saved file. */
export class ProjectIndex {
  constructor(
    private readonly saved: Table,
    private readonly linted: Table,
    private readonly lintedPath: string,
  ) {}

  /** Every mention of a string, in any role. */
  places(text: string): Place[] {
    const elsewhere = this.saved.places.get(text)?.filter(({ file }) => file !== this.lintedPath) ?? [];
    return [...elsewhere, ...(this.linted.places.get(text) ?? [])];
  }

  /** With a name: to or under a property, variable or function that is called so. */
  writes(text: string, name?: string): boolean {
    const writers = this.places(text).filter(({ role }) => WRITING.has(role));
    if (name === undefined) return writers.length > 0 || this.#composes(text);
    return writers.some(({ names }) => names.some((other) => folded(other) === folded(name)));
  }

  passes(text: string, functionName: string): boolean {
    return this.places(text).some(({ role, names }) => role !== "tested" && names.includes(functionName));
  }

  dispatches(eventName: string): boolean {
    return this.places(eventName).some(({ role, names }) => WRITING.has(role) && names.some(isDispatcher));
  }

  assignsKey(key: string): boolean {
    return this.#has("assignedKeys", key);
  }

  mayExtend(name: string): boolean {
    return this.#has("extended", name);
  }

  #has(list: "assignedKeys" | "extended", key: string): boolean {
    return this.linted[list].has(key) || (this.saved[list].get(key)?.some((file) => file !== this.lintedPath) ?? false);
  }

  #composes(text: string): boolean {
    return [...this.saved.composed.filter(({ file }) => file !== this.lintedPath), ...this.linted.composed].some(
      ({ start, end }) => text.length > start.length + end.length && text.startsWith(start) && text.endsWith(end),
    );
  }
}

/** Nothing if the project is too large. A file outside any project is a project of its own. */
export function projectIndex(lintedPath: string, lintedText: string, cwd?: string): ProjectIndex | undefined {
  const root = projectRoot(path.dirname(lintedPath), cwd);
  const saved =
    root === undefined ? new Table([]) : entryOf(projects, root, () => new SavedFiles(root)).tableFor(lintedPath);
  return saved && new ProjectIndex(saved, new Table([[lintedPath, recordOf(lintedPath, lintedText)]]), lintedPath);
}
