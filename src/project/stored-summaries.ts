// Summaries on disk, so that a later run, or another thread, parses only what has changed.
import { hash } from "node:crypto";
import { BUILD, readCache, usesCaches, writeCache } from "../shared/cache-file.js";
import { flatten, unflatten, type FlatSummary } from "../summary/flat-summary.js";
import type { Summary } from "../summary/summarize.js";
import { run } from "./run.js";

/** A shorter text is parsed in the time that it takes to open its summary. */
const MIN_LENGTH = 2000;
/** To store takes time too, so a run stores the summaries of only this much text. Later runs go on from there. */
const LENGTH_PER_RUN = 1_000_000;

let spent = { run: -1, length: 0 };

function mayStore(length: number): boolean {
  if (spent.run !== run.number) spent = { run: run.number, length: 0 };
  const isLeft = spent.length < LENGTH_PER_RUN;
  spent.length += length;
  return isLeft;
}

interface Stored {
  key: string;
  flat: FlatSummary;
}

/** Each `name` has one file in the project's cache, which the next text replaces. */
export function storedSummary(
  root: string | undefined,
  name: string,
  text: string,
  make: () => Summary | undefined,
): Summary | undefined {
  if (root === undefined || text.length < MIN_LENGTH || !usesCaches()) return make();
  const file = `summary-${hash("sha1", name).slice(0, 16)}`;
  const key = `${BUILD} ${name} ${hash("sha1", text, "base64url")}`;
  const stored = readCache(root, file) as Stored | undefined;
  if (stored?.key === key) return unflatten(stored.flat);
  const summary = make();
  const flat = summary && mayStore(text.length) && flatten(summary);
  if (flat) writeCache(root, file, { key, flat } satisfies Stored);
  return summary;
}
