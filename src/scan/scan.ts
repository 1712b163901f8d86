import { dirname, sep } from "node:path";
import { Project } from "../project/project.js";
import { findRoot } from "../project/root.js";
import { runInThreads } from "../project/threads.js";
import { hasAddressLimit } from "../shared/address-limit.js";
import { getOrCreate } from "../shared/maps.js";
import { UserError } from "../shared/user-error.js";
import { ReportCache } from "./report-cache.js";
import type { ScanResult } from "./scan-file.js";
import type { Task } from "./worker.js";

interface Options {
  usesCache: boolean;
  onProgress?: (done: number) => void;
}

/** The result for each file, in the order of their paths. */
export async function scan(tasks: readonly Task[], { usesCache, onProgress }: Options): Promise<ScanResult[]> {
  const project = new Project({ isSingleRun: true, usesCache });
  const caches = new Map<string, ReportCache>();
  const getCache = ({ file, setup }: Task): ReportCache | undefined => {
    const root = usesCache && findRoot(project, project.files.getRealPath(dirname(file)), setup.cwd);
    return root ? getOrCreate(caches, root, () => new ReportCache(project, root)) : undefined;
  };

  const results: ScanResult[] = [];
  const waiting: Task[] = [];
  for (const task of tasks) {
    const known = getCache(task)?.get(task);
    if (known) results.push(known);
    else waiting.push(task);
    onProgress?.(results.length);
  }
  const worker = await import("./worker.js");
  for (const done of await runInThreads(project, worker, waiting, (count) =>
    onProgress?.(results.length + count),
  ).catch(rethrow)) {
    // Under such a limit, a file may seem clean because the Flow file that it imports could not be read.
    if (done.result.status !== "crashed" && !hasAddressLimit()) getCache(done.task)?.set(done);
    results.push(done.result);
  }
  for (const cache of caches.values()) cache.save();
  // With forward slashes, so that the order is the same on every system.
  const getKey = ({ file }: ScanResult): string => file.replaceAll(sep, "/");
  return results.sort((a, b) => (getKey(a) < getKey(b) ? -1 : 1));
}

/** By its stack, since an error from a worker has lost its class and name. */
function rethrow(error: unknown): never {
  throw error instanceof Error && error.stack?.startsWith("SettingsError") ? new UserError(error.message) : error;
}
