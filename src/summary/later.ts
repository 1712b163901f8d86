// JSDoc is parsed only when it is asked for. What waits for that is data and no closure, so that it can be stored.

const tasks = new Map<string, (...args: never) => unknown>();

export class Later<T> {
  /** Without a task, the result is there. */
  constructor(
    private result?: T,
    private waiting?: { task: string; args: unknown[] },
  ) {}

  get(): T {
    if (this.waiting) {
      this.result = tasks.get(this.waiting.task)?.(...(this.waiting.args as never)) as T;
      this.waiting = undefined;
    }
    return this.result as T;
  }
}

/** Makes a function put off its work. The name must be unique, and the arguments such as a summary may hold. */
export function postponed<Args extends unknown[], T>(
  task: string,
  work: (...args: Args) => T,
): (...args: Args) => Later<T> {
  tasks.set(task, work);
  return (...args) => new Later<T>(undefined, { task, args });
}
