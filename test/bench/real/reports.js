// The labels are model-labelled. docs/contributing.md says what each one means.
import { codeFiles } from "./files.js";
import { printRow, readList, shareThat } from "./lists.js";

const RIGHT = ["bug", "dead", "true"];
const WRONG = ["false", "stale-type"];
const LEVELS = ["error", "warning", "prefer-member"];

/** A label judges a line's string, whichever rule reports it. Only `prefer-member` asks another question. */
const keyOf = ({ repo, file, line, rule }) => [repo, file, line, rule === "prefer-member"].join();

const levelOf = ({ rule, severity }) => (rule === "prefer-member" ? rule : severity === 2 ? "error" : "warning");
const cellsOf = ({ label, repo, file, line, message }) => [label, repo, `${file}:${line}`, message];

/** Scans each repository at its pinned commit, tests included, and holds the reports against their labels. */
export function labelReports({ clones, repositories, scan, scanBefore, list }) {
  const rows = readList("labels.tsv");
  const labels = new Map(rows.map((row) => [keyOf(row), row.label]));
  const labelled = (repo, byFile) =>
    [...byFile]
      .flatMap(([file, reports]) => reports.map((report) => ({ ...report, repo, file })))
      .filter(({ isSuppressed }) => !isSuppressed)
      .map((report) => ({ ...report, level: levelOf(report), label: labels.get(keyOf(report)) ?? "unlabelled" }));

  const scans = clones.projectsOf(repositories).map(({ repo, tree }) => {
    const byFile = scan(tree);
    const reports = labelled(repo, byFile);
    const reported = new Set(reports.map(keyOf));
    const missed = rows.filter((row) => row.repo === repo && row.label === "bug" && !reported.has(keyOf(row)));
    for (const report of reports) list(report.level, ...cellsOf(report));
    for (const row of missed) list("none", ...cellsOf({ ...row, message: row.why }));
    if (scanBefore) printDifference(labelled(repo, scanBefore(tree)), reports);
    const checked = codeFiles(tree).filter(({ file }) => byFile.has(file));
    return { reports, missed, lines: sum(checked, "lines") };
  });
  printFigures(scans);
}

/** A report is known by its place, since its rule and its words may change. */
function printDifference(...runs) {
  const [before, after] = runs.map(
    (reports) => new Map(reports.map((each) => [`${keyOf(each)},${each.column}`, each])),
  );
  for (const [place, report] of new Map([...before, ...after])) {
    const [was, now] = [before, after].map((reports) => reports.get(place)?.level ?? "none");
    if (was !== now) printRow(`${was} > ${now}`, ...cellsOf(report));
  }
}

function printFigures(scans) {
  const reports = scans.flatMap((each) => each.reports);
  const lines = sum(scans, "lines");
  const figuresOf = (level) => {
    const labels = reports.filter((report) => report.level === level).map(({ label }) => label);
    const count = (...names) => labels.filter((label) => names.includes(label)).length;
    return {
      ...Object.fromEntries([...RIGHT, ...WRONG, "unlabelled"].map((name) => [name, count(name)])),
      right: shareThat(
        labels.filter((label) => label !== "unlabelled"),
        (label) => RIGHT.includes(label),
      ),
      "wrong per million lines": Number(((1e6 * count(...WRONG)) / (lines || 1)).toFixed(2)),
    };
  };
  console.log(`\nReports on ${scans.length} repositories with ${lines} lines`);
  console.table(Object.fromEntries(LEVELS.map((level) => [level, figuresOf(level)])));
  console.log(`Labelled bugs without a report: ${scans.flatMap(({ missed }) => missed).length}`);
}

const sum = (items, key) => items.reduce((total, item) => total + item[key], 0);
