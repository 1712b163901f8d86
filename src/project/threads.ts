// Does one job for each of many files, in this thread and, if there is enough to do, in others too.
import { availableParallelism } from "node:os";
import { setFlagsFromString } from "node:v8";
import { hasAddressLimit } from "../shared/address-limit.js";
import { Project, type ProjectOptions } from "./project.js";

/** A thread has to load the code, warm up and read the imported files, which takes as long as scanning this much. */
const BYTES_PER_THREAD = 600_000;
/** What a file costs however short it is. */
const BYTES_PER_FILE = 4000;
const LARGE_FILE_BYTES = 100_000;
/** Each thread keeps its own summaries of the imported files, so memory grows with their number. */
const MAX_THREADS = 4;

type RunTask<Task, Result> = (project: Project, task: Task) => Result;

/** Load such a module with `import()`, so that the bundler gives it a file of its own. Its default export is `serve(run)`. */
interface WorkerModule<Task, Result> {
  url: string;
  run: RunTask<Task, Result>;
}

export interface Job<Task> {
  /** All the tasks, each with its index in `taken`, in the order in which this thread should try them. */
  tasks: [index: number, Task][];
  /** Shared by all threads: a mark for each task that one of them has begun, and at the end their count. */
  taken: Int32Array;
  options: ProjectOptions;
}

export const serve =
  <Task, Result>(run: RunTask<Task, Result>) =>
  (job: Job<Task>): Result[] =>
    work(new Project(job.options), job, run);

/** The results come in no order. */
export async function runInThreads<Task extends { file: string }, Result>(
  project: Project,
  { url, run }: WorkerModule<Task, Result>,
  tasks: readonly Task[],
  onProgress: (begun: number) => void,
): Promise<Result[]> {
  const [own, ...others] = createJobs(project, tasks);
  const options = { filename: url, minThreads: others.length, maxThreads: others.length };
  const pool = others.length > 0 ? new (await import("tinypool")).Tinypool(options) : undefined;
  try {
    tuneV8();
    const there = others.map((job) => pool?.run(job) as Promise<Result[]>);
    const here = Promise.resolve().then(() => work(project, own, run, onProgress));
    return (await Promise.all([here, ...there])).flat();
  } finally {
    await pool?.destroy();
  }
}

/** Does each task that no other thread has taken. So no thread waits to be handed work. */
function work<Task, Result>(
  project: Project,
  { tasks, taken }: Job<Task>,
  run: RunTask<Task, Result>,
  onProgress?: (begun: number) => void,
): Result[] {
  return tasks.flatMap(([index, task]) => {
    if (Atomics.exchange(taken, index, 1) === 1) return [];
    const begun = Atomics.add(taken, tasks.length, 1);
    onProgress?.(begun);
    return [run(project, task)];
  });
}

/**
 * Large files come first, or one of them would keep the last thread busy alone. Then each thread starts in another
 * part of the project, since neighbours import the same files.
 */
function createJobs<Task extends { file: string }>(
  { files, options }: Project,
  tasks: readonly Task[],
): [Job<Task>, ...Job<Task>[]] {
  const getSize = ({ file }: Task): number => files.getSize(file) ?? 0;
  const large = [...tasks.entries()].filter(([, task]) => getSize(task) > LARGE_FILE_BYTES);
  const rest = [...tasks.entries()].filter(([, task]) => getSize(task) <= LARGE_FILE_BYTES);
  const bytes = tasks.reduce((sum, task) => sum + getSize(task) + BYTES_PER_FILE, 0);
  // Under Deno, the pool never answers.
  const cores = process.versions.deno || hasAddressLimit() ? 1 : availableParallelism();
  const threads = Math.max(1, Math.min(cores, MAX_THREADS, tasks.length, Math.floor(bytes / BYTES_PER_THREAD)));
  const taken = new Int32Array(new SharedArrayBuffer((tasks.length + 1) * Int32Array.BYTES_PER_ELEMENT));
  const createJob = (thread: number): Job<Task> => {
    const start = Math.floor((thread * rest.length) / threads);
    return { tasks: [...large, ...rest.slice(start), ...rest.slice(0, start)], taken, options };
  };
  return [createJob(0), ...Array.from({ length: threads - 1 }, (_, at) => createJob(at + 1))];
}

/** Only our own commands come here. The flags hold for all threads. */
function tuneV8(): void {
  // Trees soon become garbage, and by default each thread's heap may grow to four times what is alive.
  setFlagsFromString("--heap-growing-percent=70");
  // In a run of seconds, Node 20 spends more on optimizing lukewarm functions than it gets back, and takes a core
  // from the workers for it. Later versions lack this flag.
  if (process.versions.v8.startsWith("11.")) setFlagsFromString("--interrupt-budget=1000000");
}
