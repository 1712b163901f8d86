// Extracts the five largest groups of real applications, and checks the result. None of their code is run.
//
//   npm run bench -- extract CLONES [--installed FOLDER] [--repos TEXT,TEXT] [--trees FOLDER] [--list]
//
// CLONES is a folder with a clone of each repository in extract/apps.tsv, as for real.js. The work is done on copies.
// --installed names a folder with checkouts at OWNER+NAME whose dependencies are installed, for the rows that say tsc.
// --list prints each group, to be read and labelled in extract/labels.tsv, and why strings were left.
// The labels are model-labelled: "one" vocabulary of the project, "mixed", "foreign" (a library's or a standard's) or
// "data".
import { execFileSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { parseArgs } from "node:util";
import { tryOn } from "./extract/trial.js";
import { Clones } from "./real/clones.js";

const { values: flags, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    installed: { type: "string" },
    repos: { type: "string", default: "" },
    trees: { type: "string", default: path.join(tmpdir(), "collector-real-trees") },
    list: { type: "boolean" },
  },
});
if (positionals.length !== 1) {
  console.error("Name the folder that holds the clones: npm run bench -- extract CLONES");
  process.exit(2);
}
execFileSync(process.execPath, ["build.js"], { cwd: path.resolve(import.meta.dirname, "../.."), stdio: "inherit" });

const rowsOf = (name) =>
  readFileSync(path.join(import.meta.dirname, "extract", name), "utf8")
    .trimEnd()
    .split(/\r?\n/)
    .slice(1)
    .map((line) => line.split("\t"));
const labels = new Map(rowsOf("labels.tsv").map(([repo, group, label]) => [`${repo} ${group}`, label]));
const wanted = flags.repos.split(",");
const clones = new Clones(positionals[0], flags.trees);

const trials = [];
for (const [repo, commit, judge] of rowsOf("apps.tsv").filter(([name]) => wanted.some((text) => name.includes(text)))) {
  const checkout = flags.installed && path.resolve(flags.installed, repo.replace("/", "+"));
  const isInstalled = judge === "tsc" && Boolean(checkout) && existsSync(path.join(checkout, "node_modules"));
  const tree = isInstalled ? checkout : clones.treeOf(repo, commit);
  if (!tree) continue;
  const trial = { repo, ...tryOn(tree, isInstalled) };
  trials.push(trial);
  console.log(
    `${repo}: ${trial.before} reports, then ${trial.after}; listing took ${trial.ratio.toFixed(2)} of a scan`,
  );
  for (const fault of trial.faults) console.log(`  FAULT ${fault}`);
  if (flags.list) trial.groups.forEach(printGroup);
}

function printGroup({ name, values, suspects, comparisons, change }) {
  console.log(
    `  ${name}, ${change.comparisons} of ${comparisons} rewritten: ${[...values, ...suspects.map((value) => `${value}?`)].join(" | ")}`,
  );
  for (const reason of new Set(change.left.map((left) => left.reason)))
    console.log(`    left ${change.left.filter((left) => left.reason === reason).length}: ${reason}`);
}

const median = (numbers) => {
  const sorted = numbers.toSorted((a, b) => a - b);
  return (sorted[Math.floor((sorted.length - 1) / 2)] + sorted[Math.floor(sorted.length / 2)]) / 2;
};
const percent = (share) => `${Math.round(100 * share)}%`;
const sum = (items, amountOf) => items.reduce((total, item) => total + amountOf(item), 0);
const groups = trials.flatMap(({ repo, groups }) =>
  groups.map((group) => ({ ...group, label: labels.get(`${repo} ${group.name}`) })),
);
const labelled = groups.filter(({ label }) => label);
const reported = trials.filter(({ before }) => before > 0);
const faults = trials.flatMap((trial) => trial.faults);

console.table({
  applications: trials.length,
  "judged by tsc": trials.filter(({ isCompiled }) => isCompiled).length,
  groups: groups.length,
  "one vocabulary": `${labelled.filter(({ label }) => label === "one").length} of ${labelled.length} labelled`,
  "comparisons rewritten": `${sum(groups, ({ change }) => change.comparisons)} of ${sum(groups, ({ comparisons }) => comparisons)}`,
  "files changed": sum(trials, ({ changedFiles }) => changedFiles),
  "reports taken away, median": percent(median(reported.map(({ before, after }) => 1 - after / before))),
  "CPU time of listing over scan, median": median(trials.map(({ ratio }) => ratio)).toFixed(2),
  "the same, worst": Math.max(...trials.map(({ ratio }) => ratio)).toFixed(2),
  "changed trees and new errors of tsc": faults.length,
});
if (clones.absent.size > 0) console.log(`Not found: ${[...clones.absent].join(", ")}`);
if (faults.length > 0 || trials.length === 0) process.exitCode = 1;
