import path from "node:path";
import { allowCaches } from "../shared/cache-file.js";
import { entryOf } from "../shared/maps.js";
import { realPath } from "../project/resolve/resolver.js";
import { beginRun } from "../project/run.js";
import { projectRoot } from "../project/root.js";
import { scanAll } from "./pool.js";
import { ReportCache } from "./report-cache.js";
import type { Scanned } from "./scan-file.js";
import type { Task } from "./worker.js";

interface Options {
  usesCache: boolean;
  onProgress?: (done: number) => void;
}

/** The outcome for each file, in the order of their paths. */
export async function scan(tasks: readonly Task[], options: Options): Promise<Scanned[]> {
  allowCaches(options.usesCache);
  beginRun({ isStill: true });
  try {
    return await scanOrRecall(tasks, options);
  } finally {
    beginRun({ isStill: false });
  }
}

async function scanOrRecall(tasks: readonly Task[], { usesCache, onProgress }: Options): Promise<Scanned[]> {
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
    if (known) scanned.push(known);
    else waiting.push(task);
    onProgress?.(scanned.length);
  }
  for (const done of await scanAll(waiting, usesCache, (count) => onProgress?.(scanned.length + count))) {
    if (done.result.status !== "crashed") cacheFor(done.task)?.set(done);
    scanned.push(done.result);
  }
  for (const cache of caches.values()) cache.save();
  // With forward slashes, so that the order is the same on every system.
  const keyOf = ({ file }: Scanned): string => file.replaceAll(path.sep, "/");
  return scanned.sort((a, b) => (keyOf(a) < keyOf(b) ? -1 : 1));
}
