import { availableParallelism } from "node:os";
import { setFlagsFromString } from "node:v8";
import { getStamp } from "../project/stamp.js";
import { UserError } from "../shared/user-error.js";
import type { Job, Task, TaskResult } from "./worker.js";

/** A thread has to load the rules, warm up and read the imported files, which takes as long as scanning this much. */
const BYTES_PER_THREAD = 600_000;
/** What a file costs however short it is. */
const BYTES_PER_FILE = 4000;
const LARGE_FILE_BYTES = 100_000;
/** Each thread keeps its own summaries of the imported files, so memory grows with their number. */
const MAX_THREADS = 4;
/** Under Deno, the pool never answers. */
const CORES = process.versions.deno ? 1 : availableParallelism();

/** Scans in this thread and, if there is enough to do, in others too. The results come in no order. */
export async function scanAll(
  tasks: readonly Task[],
  usesCache: boolean,
  onProgress: (done: number) => void,
): Promise<TaskResult[]> {
  if (tasks.length === 0) return [];
  const { work, url } = await import("./worker.js");
  const [own, ...others] = createJobs(tasks, usesCache);
  const pool = others.length > 0 ? await openPool(url, others.length) : undefined;
  try {
    tuneV8();
    const there = others.map((job) => pool?.run(job) as Promise<TaskResult[]>);
    const here = Promise.resolve().then(() => work(own, onProgress));
    return (await Promise.all([here, ...there])).flat();
  } catch (error) {
    // By its stack, since an error from a worker has lost its class and name.
    throw error instanceof Error && error.stack?.startsWith("SettingsError") ? new UserError(error.message) : error;
  } finally {
    await pool?.destroy();
  }
}

/**
 * Large files come first, or one of them would keep the last thread busy alone. Then each thread starts in another
 * part of the project, since neighbours import the same files.
 */
function createJobs(tasks: readonly Task[], usesCache: boolean): [Job, ...Job[]] {
  const large: Job["tasks"] = [];
  const rest: Job["tasks"] = [];
  let bytes = 0;
  for (const [place, task] of tasks.entries()) {
    const size = getStamp(task.file)?.size ?? 0;
    bytes += size + BYTES_PER_FILE;
    (size > LARGE_FILE_BYTES ? large : rest).push([place, task]);
  }
  const threads = Math.max(1, Math.min(CORES, MAX_THREADS, tasks.length, Math.floor(bytes / BYTES_PER_THREAD)));
  const taken = new Int32Array(new SharedArrayBuffer((tasks.length + 1) * Int32Array.BYTES_PER_ELEMENT));
  const getJob = (thread: number): Job => {
    const start = Math.floor((thread * rest.length) / threads);
    return { tasks: [...large, ...rest.slice(start), ...rest.slice(0, start)], taken, usesCache };
  };
  return [getJob(0), ...Array.from({ length: threads - 1 }, (_, at) => getJob(at + 1))];
}

async function openPool(filename: string, threads: number) {
  const { Tinypool } = await import("tinypool");
  return new Tinypool({ filename, minThreads: threads, maxThreads: threads });
}

/** The flags hold for all threads. */
function tuneV8(): void {
  // Trees soon become garbage, and by default each thread's heap may grow to four times what is alive.
  setFlagsFromString("--heap-growing-percent=70");
  // In a run of seconds, Node 20 spends more on optimizing lukewarm functions than it gets back, and takes a core
  // from the workers for it. Later versions lack this flag.
  if (process.versions.v8.startsWith("11.")) setFlagsFromString("--interrupt-budget=1000000");
}
