import { readFileSync } from "node:fs";
import path from "node:path";

/** The rows of a .tsv file in this folder, as objects with the keys of its first line. */
export function readList(name) {
  const text = readFileSync(path.join(import.meta.dirname, name), "utf8");
  const [columns, ...rows] = text
    .trimEnd()
    .split(/\r?\n/)
    .map((line) => line.split("\t"));
  return rows.map((cells) => Object.fromEntries(cells.map((cell, at) => [columns[at], cell])));
}

export const REPOSITORIES = readList("repos.tsv");
const KEPT_ASIDE = new Set(REPOSITORIES.filter((_, at) => at % 3 === 2).map(({ repo }) => repo));

/** Prints the figures of items that each have a `repo`, with a column for each share of the repositories. */
export function printByShare(title, items, figuresOf) {
  const shares = Object.entries({
    tuning: figuresOf(items.filter(({ repo }) => !KEPT_ASIDE.has(repo))),
    "kept aside": figuresOf(items.filter(({ repo }) => KEPT_ASIDE.has(repo))),
    all: figuresOf(items),
  });
  const rowOf = (name) => Object.fromEntries(shares.map(([share, figures]) => [share, figures[name] ?? 0]));
  console.log(`\n${title}`);
  console.table(Object.fromEntries(Object.keys(shares.at(-1)[1]).map((name) => [name, rowOf(name)])));
}

export function shareThat(items, holds) {
  const count = items.filter(holds).length;
  return items.length === 0 ? "none" : `${count} of ${items.length} (${Math.round((100 * count) / items.length)}%)`;
}
