// Scans JavaScript applications with their dependencies installed: what is reported, what is caught, and at what cost.
//
//   npm run bench -- dependencies CLONES --trees FOLDER [--repos TEXT,TEXT] [--only reports,planted] [--runs N] [--misses]
//
// The applications are the set "installed" of real/repos.tsv. They are installed under --trees, with scripts off.
import { realpathSync } from "node:fs";
import path from "node:path";
import { parseArgs } from "node:util";
import { withCopy } from "./dependencies/copies.js";
import { plantedIn } from "./dependencies/planting.js";
import { timedScan } from "./dependencies/timed-scan.js";
import { Clones } from "./real/clones.js";
import { readList } from "./real/lists.js";
import { choose } from "./shared/choose.js";

const {
  values: flags,
  positionals: [clones],
} = parseArgs({
  allowPositionals: true,
  options: {
    trees: { type: "string" },
    repos: { type: "string", default: "" },
    only: { type: "string" },
    runs: { type: "string", default: "1" },
    misses: { type: "boolean" },
  },
});
if (!clones || !flags.trees)
  throw new Error("Name the folder of the clones, and with --trees one for the applications.");
const parts = choose(flags.only, ["reports", "planted"]);
const labels = readList("../dependencies/labels.tsv");
const wanted = readList("repos.tsv").filter(
  ({ repo, set }) => set === "installed" && flags.repos.split(",").some((text) => repo.includes(text)),
);
const rows = {};
const tally = {};

for (const { repo, tree } of new Clones(clones, flags.trees).projectsOf(wanted)) {
  const app = { repo, folder: realpathSync(tree) };
  const row = (rows[app.repo] = {});
  if (parts.includes("reports")) Object.assign(row, measureReports(app));
  if (parts.includes("planted")) Object.assign(row, await measurePlanted(app));
  console.error(app.repo, JSON.stringify(row));
}
printTotals();

function quickestScan(folder) {
  const scans = Array.from({ length: Number(flags.runs) }, () => timedScan(folder));
  return scans.sort((a, b) => a.seconds - b.seconds)[0];
}

function measureReports(app) {
  const installed = quickestScan(app.folder);
  const bare = withCopy(app.folder, { isInstalled: false }, quickestScan);
  const isSame = (one) => (other) => ["file", "line", "column"].every((key) => one[key] === other[key]);
  const added = installed.reports.filter((report) => !bare.reports.some(isSame(report)));
  for (const { file, line, message, severity } of added) {
    const isIt = (row) => row.repo === app.repo && row.file === file && Number(row.line) === line;
    const label = labels.find(isIt)?.label ?? "unlabelled";
    const kind = `${severity === 2 ? "error" : "warning"}, ${label}`;
    tally[kind] = (tally[kind] ?? 0) + 1;
    if (label === "unlabelled") console.log([app.repo, file, line, kind, message].join("\t"));
  }
  return { reports: added.length, "scan s": installed.seconds, "without s": bare.seconds };
}

async function measurePlanted(app) {
  const { faults, tscSeconds, texts } = await plantedIn(app.folder);
  const scan = withCopy(app.folder, { isInstalled: true, texts }, quickestScan);
  const missed = faults.filter(({ stale }) => !scan.reports.some(({ message }) => message.includes(`"${stale}"`)));
  if (flags.misses)
    for (const { file, line, was, declaredIn } of missed)
      console.log(["missed", `${path.join(app.folder, file)}:${line}`, was, declaredIn].join("\t"));
  return {
    planted: faults.length,
    caught: faults.length - missed.length,
    "planted s": scan.seconds,
    "tsc s": tscSeconds,
  };
}

function printTotals() {
  const all = Object.values(rows);
  const sum = (key) => Number(all.reduce((total, row) => total + row[key], 0).toFixed(2));
  const median = (of) => all.map(of).sort((a, b) => a - b)[Math.floor(all.length / 2)];
  const ratio = (one, other) =>
    `${(sum(one) / sum(other)).toFixed(2)} in all, ${median((row) => row[one] / row[other]).toFixed(2)} at the median`;
  if (all.length === 0) throw new Error("No application was found.");
  console.table({ ...rows, all: Object.fromEntries(Object.keys(all[0]).map((key) => [key, sum(key)])) });
  if (parts.includes("reports")) {
    console.log("Reports that need the dependencies:", tally);
    console.log("CPU time with dependencies, to that without:", ratio("scan s", "without s"));
  }
  if (parts.includes("planted")) {
    console.log(`Caught ${sum("caught")} of the ${sum("planted")} planted strings that tsc --checkJs reports.`);
    console.log("CPU time of the scan, to that of tsc:", ratio("planted s", "tsc s"));
  }
}
