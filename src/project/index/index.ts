import { dirname } from "node:path";
import { isInstalledPath } from "../../shared/paths.js";
import type { Project } from "../project.js";
import { findIgnoredAncestor, findRoot } from "../root.js";
import { ProjectFiles } from "./project-files.js";
import { ProjectIndex } from "./project-index.js";
import { SavedFiles } from "./saved-files.js";
import { IndexWatcher } from "./watcher.js";

function getWatcher(project: Project, file: string, cwd: string | undefined): IndexWatcher | undefined {
  const root = findRoot(project, dirname(file), cwd);
  if (root === undefined) return undefined;
  // A file that is linted though git ignores it needs the strings of its neighbours, as well as the project's.
  const ignored = findIgnoredAncestor(project, root, dirname(file));
  return project.memoize(getWatcher, `${root}\0${ignored}`, () => {
    const folders = ignored === undefined ? [] : [ignored];
    return new IndexWatcher(new SavedFiles(project, root, !isInstalledPath(root) && !ignored, undefined, folders));
  });
}

/**
 * The index as one lint sees it. The first call reads the project, so call it only once it is needed.
 * Nothing if the project is too large. A file outside any project is a project of its own.
 */
export function openIndex(project: Project, path: string, text: string, cwd?: string): ProjectIndex | undefined {
  const { tracker } = project;
  const watcher = getWatcher(project, path, cwd);
  watcher?.startLint();
  if (watcher?.saved.isTooLarge) return tracker.track(["index", path, cwd], () => undefined);
  const index = new ProjectIndex(new ProjectFiles(project, watcher, path, text));
  if (!tracker.isRecording) return index;
  return new Proxy(index, {
    get:
      (_, method: keyof ProjectIndex) =>
      (...args: unknown[]) =>
        tracker.track(["index", path, cwd, method, ...args], () => callIndex(index, method, args)),
  });
}

/** JSON turns a missing argument into `null`. */
export const callIndex = (index: ProjectIndex, method: keyof ProjectIndex, args: unknown[]): unknown =>
  (index[method] as (...given: unknown[]) => unknown).apply(
    index,
    args.map((arg) => arg ?? undefined),
  );
