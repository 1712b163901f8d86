import path from "node:path";
import { realPath } from "../project/resolve/resolver.js";
import { projectRoot } from "../project/root.js";
import { beginRun } from "../project/run.js";
import { allowCaches } from "../shared/cache-file.js";
import { getOrCreate } from "../shared/maps.js";
import { scanAll } from "./pool.js";
import { ReportCache } from "./report-cache.js";
import type { ScanResult } from "./scan-file.js";
import type { Task } from "./worker.js";

interface Options {
  usesCache: boolean;
  onProgress?: (done: number) => void;
}

/** The outcome for each file, in the order of their paths. */
export async function scan(tasks: readonly Task[], options: Options): Promise<ScanResult[]> {
  allowCaches(options.usesCache);
  beginRun({ isSingleRun: true });
  try {
    return await scanWithCache(tasks, options);
  } finally {
    beginRun({ isSingleRun: false });
  }
}

async function scanWithCache(tasks: readonly Task[], { usesCache, onProgress }: Options): Promise<ScanResult[]> {
  const roots = new Map<string, string>();
  const caches = new Map<string, ReportCache>();
  const getCache = ({ file, setup }: Task): ReportCache | undefined => {
    const folder = path.dirname(file);
    const root = usesCache && getOrCreate(roots, folder, () => projectRoot(realPath(folder), setup.cwd) ?? "");
    return root ? getOrCreate(caches, root, () => new ReportCache(root)) : undefined;
  };

  const scanned: ScanResult[] = [];
  const waiting: Task[] = [];
  for (const task of tasks) {
    const known = getCache(task)?.get(task);
    if (known) scanned.push(known);
    else waiting.push(task);
    onProgress?.(scanned.length);
  }
  for (const done of await scanAll(waiting, usesCache, (count) => onProgress?.(scanned.length + count))) {
    if (done.result.status !== "crashed") getCache(done.task)?.set(done);
    scanned.push(done.result);
  }
  for (const cache of caches.values()) cache.save();
  // With forward slashes, so that the order is the same on every system.
  const getKey = ({ file }: ScanResult): string => file.replaceAll(path.sep, "/");
  return scanned.sort((a, b) => (getKey(a) < getKey(b) ? -1 : 1));
}
