import { availableParallelism } from "node:os";
import { realPath } from "../../project/resolve/resolver.js";
import { hasMinifiedName } from "../../scan/minified.js";
import { listUnignoredFiles } from "../../shared/walk.js";
import { COMPONENT_FILE } from "../../summary/components.js";
import { DECLARATION_FILE, SCRIPT_FILE } from "../../summary/summarize.js";
import type { FileFacts } from "./facts.js";
import type { Job, Reading } from "./worker.js";

/** A thread has to warm up, and to read the imported files anew. */
const FILES_PER_THREAD = 400;
const MAX_THREADS = 4;
const NOT_OURS =
  /^(?:\.(?!storybook$|server$|client$).*|bower_components|jspm_packages|vendor|third[-_]?party|dist|coverage|_*generated_*)$/;
const GENERATED = /\.(?:gen|generated|bundle)\.\w+$/;

export interface ProjectFacts {
  files: Map<string, FileFacts>;
  unread: Reading[];
}

/** The files that people wrote. A link is left out: its imports depend on the path by which it is loaded. */
export function sourcesIn(root: string): string[] {
  const isCode = (name: string): boolean =>
    COMPONENT_FILE.test(name) || (SCRIPT_FILE.test(name) && !DECLARATION_FILE.test(name));
  const found = listUnignoredFiles(root, {
    isWantedFile: (name) => isCode(name) && !hasMinifiedName(name) && !GENERATED.test(name),
    isSkippedFolder: (name) => NOT_OURS.test(name),
  });
  return [...found].filter((path) => realPath(path) === path);
}

/** Reads in this thread and, if there is enough to do, in others too. */
export async function readProject(paths: readonly string[], onProgress: (done: number) => void): Promise<ProjectFacts> {
  const { default: work, url } = await import("./worker.js");
  const job: Job = { paths, taken: new Int32Array(new SharedArrayBuffer(Int32Array.BYTES_PER_ELEMENT)) };
  // Under Deno, the pool never answers.
  const cores = process.versions.deno ? 1 : availableParallelism();
  const helpers = Math.min(cores, MAX_THREADS, Math.floor(paths.length / FILES_PER_THREAD)) - 1;
  const options = { filename: url, minThreads: helpers, maxThreads: helpers };
  const pool = helpers > 0 ? new (await import("tinypool")).Tinypool(options) : undefined;
  try {
    const there = pool ? Array.from({ length: helpers }, () => pool.run(job) as Promise<Reading[]>) : [];
    const readings = [work(job, onProgress), ...(await Promise.all(there))].flat();
    readings.sort((a, b) => (a.path < b.path ? -1 : 1));
    const files = new Map(readings.flatMap(({ path, facts }) => (facts ? [[path, facts] as const] : [])));
    return { files, unread: readings.filter(({ failure }) => failure !== undefined) };
  } finally {
    await pool?.destroy();
  }
}
