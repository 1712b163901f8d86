// How long a look at the disk holds. During a command, the disk is taken to stand still, so each file is looked at
// once. An editor, or any other program that calls ESLint, may change files between any two lints.
import { getOrCreate } from "../shared/maps.js";

/** The commands of ESLint and oxlint, and the threads of `eslint --concurrency`, which end with their run. */
const LINT_COMMAND = /[\\/](?:\.?bin[\\/](?:eslint|oxlint)(?:\.js)?|eslint[\\/]lib[\\/]eslint[\\/]worker\.js)$/;
/** A pause after which files may have been created or deleted. */
const PAUSE_MS = 1000;

const linted = new Set<string>();
let lastLintAt = 0;

const current = { number: 0, isSingleRun: LINT_COMMAND.test(process.argv[1] ?? "") && !process.argv.includes("--lsp") };

/** What was seen in a run of another number may be out of date. */
export const run: Readonly<typeof current> = current;

export function beginRun({ isSingleRun }: { isSingleRun: boolean }): void {
  linted.clear();
  current.number++;
  current.isSingleRun = isSingleRun;
}

/** ESLint does not say when a run starts. A pause shows it, and so does a file that comes a second time. */
export function noteLint(path: string): void {
  if (current.isSingleRun) return;
  if (linted.has(path) || performance.now() - lastLintAt > PAUSE_MS) beginRun({ isSingleRun: false });
  linted.add(path);
  lastLintAt = performance.now();
}

/** A look-up that is made once for each key while the disk stands still, and otherwise each time. */
export function onceWhileStill<T>(lookUp: (key: string) => T): (key: string) => T {
  let [number, answers] = [-1, new Map<string, [T]>()];
  return (key) => {
    if (!current.isSingleRun) return lookUp(key);
    if (number !== current.number) [number, answers] = [current.number, new Map<string, [T]>()];
    return getOrCreate(answers, key, (): [T] => [lookUp(key)])[0];
  };
}
