import { readFileSync } from "node:fs";
import path from "node:path";

/**
 * What the column `set` of repos.tsv and bugs.tsv may hold. The rules were shaped on "tuning" and on "installed", whose
 * applications are scanned with their dependencies. "held-out" was chosen before any scan, for a first look.
 */
export const SETS = ["tuning", "held-out", "installed"];

/** The rows of a .tsv file in this folder, as objects with the keys of its first line. */
export function readList(name) {
  const text = readFileSync(path.join(import.meta.dirname, name), "utf8");
  const [columns, ...rows] = text
    .trimEnd()
    .split(/\r?\n/)
    .map((line) => line.split("\t"));
  return rows.map((cells) => Object.fromEntries(cells.map((cell, at) => [columns[at], cell])));
}

export const printRow = (...cells) => console.log(cells.join("\t"));

/** Prints how many of the faults have `isCaught`, for each value of their `key` and in all. */
export function printShares(title, faults, key) {
  if (faults.length === 0) return;
  const caught = (some) => shareThat(some, ({ isCaught }) => isCaught);
  const names = [...new Set(faults.map((fault) => fault[key]))];
  const shares = names.map((name) => [name, caught(faults.filter((fault) => fault[key] === name))]);
  console.log(`\n${title}`);
  console.table({ ...Object.fromEntries(shares), total: caught(faults) });
}

export function shareThat(items, holds) {
  const count = items.filter(holds).length;
  return items.length === 0 ? "none" : `${count} of ${items.length} (${Math.round((100 * count) / items.length)}%)`;
}
