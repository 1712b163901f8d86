// Only ever imported with `import()`, so that the bundler gives it a file of its own, which a thread can load.
import { beginRun } from "../project/run.js";
import { allowCaches } from "../shared/cache-file.js";
import type { ScanConfig } from "./config.js";
import { withDependencies, type Dependencies } from "./dependencies.js";
import { scanFile, type ScanResult } from "./scan-file.js";

export interface Task {
  file: string;
  setup: ScanConfig;
}

export interface TaskResult {
  task: Task;
  result: ScanResult;
  evidence: Dependencies;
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
export function work({ tasks, taken, usesCache }: Job, onProgress?: (begun: number) => void): TaskResult[] {
  return tasks.flatMap(([place, task]) => {
    if (Atomics.exchange(taken, place, 1) === 1) return [];
    const begun = Atomics.add(taken, tasks.length, 1);
    onProgress?.(begun);
    const check = (): ScanResult => scanFile(task.file, task.setup);
    return { task, ...(usesCache ? withDependencies(check) : { result: check(), evidence: [] }) };
  });
}

export default function workInThread(job: Job): TaskResult[] {
  allowCaches(job.usesCache);
  beginRun({ isSingleRun: true });
  return work(job);
}
