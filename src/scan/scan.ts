import path from "node:path";
import { entryOf } from "../shared/maps.js";
import { realPath } from "../values/files/resolve.js";
import { projectRoot } from "../values/project/root.js";
import { scanAll } from "./pool.js";
import { ReportCache } from "./report-cache.js";
import type { Scanned } from "./scan-file.js";
import type { Task } from "./worker.js";

interface Options {
  usesCache: boolean;
  onProgress: (done: number) => void;
}

/** The outcome for each file, in the order of their paths. */
export async function scan(tasks: readonly Task[], { usesCache, onProgress }: Options): Promise<Scanned[]> {
  const roots = new Map<string, string>();
  const caches = new Map<string, ReportCache>();
  const cacheFor = ({ file, setup }: Task): ReportCache | undefined => {
    const folder = path.dirname(file);
    const root = usesCache && entryOf(roots, folder, () => projectRoot(realPath(folder), setup.cwd) ?? "");
    return root ? entryOf(caches, root, () => new ReportCache(root)) : undefined;
  };

  const scanned: Scanned[] = [];
  const waiting: Task[] = [];
  for (const task of tasks) {
    const known = cacheFor(task)?.get(task);
    if (known) onProgress(scanned.push(known));
    else waiting.push(task);
  }
  for (const done of await scanAll(waiting, (count) => onProgress(scanned.length + count))) {
    cacheFor(done.task)?.set(done);
    scanned.push(done.result);
  }
  for (const cache of caches.values()) cache.save();
  return scanned.sort((a, b) => (a.file < b.file ? -1 : 1));
}
