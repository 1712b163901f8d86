// Only ever imported with `import()`, so that the bundler gives it a file of its own, which a thread can load.
import { withEvidence, type Evidence } from "./evidence.js";
import { scanFile, type Scanned } from "./scan-file.js";
import type { Setup } from "./setup.js";

export interface Task {
  file: string;
  setup: Setup;
}

export interface Done {
  result: Scanned;
  evidence: Evidence;
}

export const url = import.meta.url;

export default function scanBatch(tasks: readonly Task[]): Done[] {
  return tasks.map(({ file, setup }) => withEvidence(() => scanFile(file, setup)));
}
