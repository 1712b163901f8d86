// Only ever imported with `import()`, so that the bundler gives it a file of its own, which a thread can load.
import { allowCaches } from "../shared/cache-file.js";
import { beginRun } from "../project/run.js";
import { withEvidence, type Evidence } from "./dependencies.js";
import { scanFile, type Scanned } from "./scan-file.js";
import type { Setup } from "./config.js";

export interface Task {
  file: string;
  setup: Setup;
}

export interface Done {
  task: Task;
  result: Scanned;
  evidence: Evidence;
}

export interface Job {
  /** All the tasks, each with its place in `taken`, in the order in which this thread should try them. */
  tasks: [place: number, Task][];
  /** Shared by all threads: a mark for each task that one of them has begun, and at the end their count. */
  taken: Int32Array;
  usesCache: boolean;
}

export const url = import.meta.url;

/** Does each task that no other thread has taken. So no thread waits to be handed work. */
export function work({ tasks, taken, usesCache }: Job, onProgress?: (begun: number) => void): Done[] {
  return tasks.flatMap(([place, task]) => {
    if (Atomics.exchange(taken, place, 1) === 1) return [];
    const begun = Atomics.add(taken, tasks.length, 1);
    onProgress?.(begun);
    const check = (): Scanned => scanFile(task.file, task.setup);
    return { task, ...(usesCache ? withEvidence(check) : { result: check(), evidence: [] }) };
  });
}

export default function workInThread(job: Job): Done[] {
  allowCaches(job.usesCache);
  beginRun({ isStill: true });
  return work(job);
}
