import { availableParallelism } from "node:os";
import { setImmediate } from "node:timers/promises";
import { Fault } from "../collection/errors/fault.js";
import type { Done, Task } from "./worker.js";

const BATCH_SIZE = 8;
/** A thread has to load the rules and warm up, which takes as long as scanning this many files. */
const FILES_PER_THREAD = 64;
/** Each thread keeps its own summaries of the imported files, so memory grows with their number. */
const MAX_THREADS = 4;

/** Scans in this thread and, if there is enough to do, in others too. The results come in no order. */
export async function scanAll(tasks: readonly Task[], onDone: (task: Task, done: Done) => void): Promise<void> {
  const { default: scanBatch, url } = await import("./worker.js");
  const batches = Array.from({ length: Math.ceil(tasks.length / BATCH_SIZE) }, (_, at) =>
    tasks.slice(at * BATCH_SIZE, (at + 1) * BATCH_SIZE),
  );
  const workers = Math.min(availableParallelism(), MAX_THREADS, Math.floor(tasks.length / FILES_PER_THREAD)) - 1;
  const pool = workers > 0 ? await openPool(url, workers) : undefined;

  const finish = (batch: Task[], results: Done[]): void =>
    batch.forEach((task, at) => results[at] && onDone(task, results[at]));
  // Neighbours import the same files, so this thread starts at one end and the workers at the other.
  const workHere = async (): Promise<void> => {
    for (let batch; (batch = batches.shift()); await setImmediate()) finish(batch, scanBatch(batch));
  };
  const workThere = async (): Promise<void> => {
    for (let batch; pool && (batch = batches.pop());) finish(batch, (await pool.run(batch)) as Done[]);
  };
  try {
    await Promise.all([...Array.from({ length: workers * 2 }, workThere), workHere()]);
  } catch (error) {
    // By its stack, since an error from a worker has lost its class and name.
    throw error instanceof Error && error.stack?.startsWith("SettingsError") ? new Fault(error.message) : error;
  } finally {
    batches.length = 0;
    await pool?.destroy();
  }
}

async function openPool(filename: string, threads: number) {
  const { Tinypool } = await import("tinypool");
  // A second batch waits in each worker, since this thread is often too busy to hand one over.
  return new Tinypool({ filename, minThreads: threads, maxThreads: threads, concurrentTasksPerWorker: 2 });
}
