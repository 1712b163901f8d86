// Only ever imported with `import()`, so that the bundler gives it a file of its own, which a thread can load.
import { beginRun } from "../../project/run.js";
import { getStamp } from "../../project/stamp.js";
import { getErrorMessage } from "../../shared/data.js";
import { readText } from "../../shared/text-file.js";
import type { FileFacts } from "./facts.js";
import { analyse, isNotOurs, parse } from "./open-file.js";
import { readFacts } from "./read-facts.js";

const MAX_MEGABYTES = 2;
/** Neighbours import the same files, so a thread takes several at once. */
const BATCH = 16;

export const url = import.meta.url;

export interface Job {
  paths: readonly string[];
  /** Shared by all threads: how many of the paths they have taken. */
  taken: Int32Array;
}

/** With neither facts nor a failure for a file that the project's people did not write. */
export interface Reading {
  path: string;
  facts?: FileFacts;
  failure?: string;
}

export default function work({ paths, taken }: Job, onProgress?: (begun: number) => void): Reading[] {
  beginRun({ isSingleRun: true });
  const readings: Reading[] = [];
  for (let from; (from = Atomics.add(taken, 0, BATCH)) < paths.length;) {
    onProgress?.(from);
    readings.push(...paths.slice(from, from + BATCH).map(read));
  }
  return readings;
}

function read(path: string): Reading {
  try {
    const size = getStamp(path)?.size;
    if (size === undefined) return { path, failure: "It is not a regular file." };
    if (size > MAX_MEGABYTES * 1e6) return { path, failure: `It is larger than ${MAX_MEGABYTES} MB.` };
    const text = readText(path);
    if (isNotOurs(text)) return { path };
    const parsed = parse(path, text);
    const facts = readFacts(analyse(path, parsed), parsed.missingParser);
    return facts ? { path, facts } : { path, failure: "The code is nested too deeply." };
  } catch (error) {
    return { path, failure: getErrorMessage(error) };
  }
}
