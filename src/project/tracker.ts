// A file's reports depend on more than its text. Each look at the disk is recorded as a query and its answer, so that the
// report cache can repeat the query later, and see whether the reports still hold.

export type QueryName =
  "text" | "size" | "real path" | "folder" | "import" | "import list" | "index" | "parser" | "parser loads";
/** The arguments and the answer must be JSON. */
export type Query = [name: QueryName, ...args: unknown[]];

type Listener = (query: Query, answer: unknown) => void;

export class DependencyTracker {
  #listener: Listener | undefined;

  get isRecording(): boolean {
    return this.#listener !== undefined;
  }

  /** Records the answer, but not the queries that it took. */
  track<T>(query: Query, compute: () => T): T {
    const listener = this.#listener;
    if (!listener) return compute();
    try {
      const answer = this.record(undefined, compute);
      listener(query, answer);
      return answer;
    } catch (error) {
      listener(query, { error: String(error) });
      throw error;
    }
  }

  record<T>(listener: Listener | undefined, action: () => T): T {
    const outer = this.#listener;
    this.#listener = listener;
    try {
      return action();
    } finally {
      this.#listener = outer;
    }
  }
}
