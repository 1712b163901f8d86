import path from "node:path";
import { getOrCreate } from "../../shared/maps.js";
import { isInstalledPath } from "../../shared/paths.js";
import { noteAnswer, observed } from "../observed.js";
import { findIgnoredAncestor, projectRoot } from "../root.js";
import { savedText } from "./indexed-file.js";
import { ProjectFiles } from "./project-files.js";
import { ProjectIndex } from "./project-index.js";
import { SavedFiles } from "./saved-files.js";
import { IndexWatcher } from "./watcher.js";

export type { ProjectIndex };

/** Keyed by the folders that they read, and kept for the life of the process. */
const watches = new Map<string, IndexWatcher>();

function watchFor(file: string, cwd: string | undefined): IndexWatcher | undefined {
  const root = projectRoot(path.dirname(file), cwd);
  if (root === undefined) return undefined;
  // A file that is linted though git ignores it needs the strings of its neighbours, as well as the project's.
  const ignored = findIgnoredAncestor(root, path.dirname(file));
  return getOrCreate(watches, `${root}\0${ignored}`, () => {
    const folders = ignored === undefined ? [] : [ignored];
    return new IndexWatcher(new SavedFiles(root, !isInstalledPath(root) && !ignored, undefined, folders));
  });
}

/**
 * The index as one lint sees it. The first call reads the project, so call it only once a question needs it.
 * Nothing if the project is too large. A file outside any project is a project of its own.
 */
export function projectIndex(lintedPath: string, lintedText: string, cwd?: string): ProjectIndex | undefined {
  const watch = watchFor(lintedPath, cwd);
  watch?.startLint();
  if (watch?.saved.isTooLarge) {
    noteAnswer([QUESTION, lintedPath, cwd, "isSkipped"], true);
    return undefined;
  }
  return new Proxy(new ProjectIndex(new ProjectFiles(watch, lintedPath, lintedText)), {
    get:
      (index, method: Method) =>
      (...args: unknown[]) => {
        const answer = call(index, method, args);
        noteAnswer([QUESTION, lintedPath, cwd, method, ...args], answer);
        return answer;
      },
  });
}

// A cache of reports records each answer, and later asks again to tell whether the reports still hold.

type Method = keyof ProjectIndex;
const QUESTION = "index";

/** JSON turns a missing argument into `null`. */
const call = (index: ProjectIndex, method: Method, args: unknown[]): unknown =>
  (index[method] as (...given: unknown[]) => unknown).apply(
    index,
    args.map((arg) => arg ?? undefined),
  );

/** The questions of one file come together, so its index is kept until the caller pauses. */
let last: { file: string; index: ProjectIndex | undefined } | undefined;

observed(QUESTION, (file: string, cwd: string | null, method: Method | "isSkipped", ...args: unknown[]) => {
  if (last?.file !== file) {
    const watch = watchFor(file, cwd ?? undefined);
    watch?.startLint();
    const files = new ProjectFiles(watch, file, savedText(file));
    queueMicrotask(() => (last = undefined));
    last = { file, index: watch?.saved.isTooLarge ? undefined : new ProjectIndex(files) };
  }
  return method === "isSkipped" || !last.index ? !last.index : call(last.index, method, args);
});
