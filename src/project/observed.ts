// A file's reports depend on more than its text. Every look at the disk passes through here, so that a cache of
// reports can record what was seen, and look again to tell whether the reports still hold.

/** The kind of look-up, and its arguments. Both these and the answer are what JSON can hold. */
export type Question = [kind: string, ...args: unknown[]];
type Observer = (question: Question, answer: unknown) => void;

const lookUps = new Map<string, (...args: never) => unknown>();
let observer: Observer | undefined;

/** Gives a look-up a name, by which its calls are recorded and can be made again. */
export function observed<Args extends unknown[], Answer>(
  kind: string,
  lookUp: (...args: Args) => Answer,
): (...args: Args) => Answer {
  lookUps.set(kind, lookUp);
  return (...args) => {
    if (!observer) return lookUp(...args);
    try {
      const answer = observing(undefined, () => lookUp(...args));
      noteAnswer([kind, ...args], answer);
      return answer;
    } catch (error) {
      noteAnswer([kind, ...args], { error: String(error) });
      throw error;
    }
  };
}

/** For a caller that knows the answer without looking. */
export function noteAnswer(question: Question, answer: unknown): void {
  observer?.(question, answer);
}

export const isObserved = (): boolean => observer !== undefined;

export function observing<T>(observe: Observer | undefined, action: () => T): T {
  const outer = observer;
  observer = observe;
  try {
    return action();
  } finally {
    observer = outer;
  }
}

export function askAgain([kind, ...args]: Question): unknown {
  try {
    const lookUp = lookUps.get(kind);
    if (!lookUp) throw new Error(`There is no look-up "${kind}".`);
    return lookUp(...(args as never));
  } catch (error) {
    return { error: String(error) };
  }
}
