import type { Project } from "../../project/project.js";
import { runInThreads } from "../../project/threads.js";
import { hasMinifiedName } from "../../scan/minified.js";
import { getRealPath } from "../../shared/paths.js";
import { listUnignoredFiles } from "../../shared/walk.js";
import { COMPONENT_FILE } from "../../summary/components.js";
import { DECLARATION_FILE, SCRIPT_FILE } from "../../summary/summarize.js";
import type { FileFacts } from "./facts.js";
import type { ReadResult } from "./worker.js";

const SKIPPED_FOLDER =
  /^(?:\.(?!storybook$|server$|client$).*|bower_components|jspm_packages|vendor|third[-_]?party|dist|coverage|_*generated_*)$/;
const GENERATED = /\.(?:gen|generated|bundle)\.\w+$/;

export interface ProjectFacts {
  files: Map<string, FileFacts>;
  unread: ReadResult[];
}

/** The files that people wrote. A link is left out: its imports depend on the path by which it is loaded. */
export function listSourceFiles(root: string): string[] {
  const isSourceFile = (name: string): boolean =>
    COMPONENT_FILE.test(name) || (SCRIPT_FILE.test(name) && !DECLARATION_FILE.test(name));
  const found = listUnignoredFiles(root, {
    isWantedFile: (name) => isSourceFile(name) && !hasMinifiedName(name) && !GENERATED.test(name),
    isSkippedFolder: (name) => SKIPPED_FOLDER.test(name),
  });
  return [...found].filter((path) => getRealPath(path) === path);
}

export async function readProject(
  project: Project,
  paths: readonly string[],
  onProgress: (done: number) => void,
): Promise<ProjectFacts> {
  const tasks = paths.map((file) => ({ file }));
  const readings = await runInThreads(project, await import("./worker.js"), tasks, onProgress);
  readings.sort((a, b) => (a.path < b.path ? -1 : 1));
  const files = new Map(readings.flatMap(({ path, facts }) => (facts ? [[path, facts] as const] : [])));
  return { files, unread: readings.filter(({ failure }) => failure !== undefined) };
}
