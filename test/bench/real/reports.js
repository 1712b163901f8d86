// The labels are model-labelled:
//
//   bug         It can never match, and was meant to.
//   dead        It can never match, and does no harm.
//   stale-type  The value does occur, and a type or a JSDoc comment leaves it out.
//   false       The value does occur, or is there on purpose. For prefer-member: the member does not belong there.
//   true        For prefer-member: a maintainer would take the member.
import { printByShare, readList, REPOSITORIES } from "./lists.js";
import { productFiles, scan } from "./scan.js";

const WRONG = ["false", "stale-type"];

/** A label judges a line's string, whichever rule reports it. Only `prefer-member` asks another question. */
const keyOf = ({ repo, file, line, rule }) => [repo, file, line, rule === "prefer-member"].join();

/** Scans each repository at its pinned commit, and holds the reports against their labels. */
export function labelReports({ clones, list, scanFlags }) {
  const rows = readList("labels.tsv");
  const labels = new Map(rows.map((row) => [keyOf(row), row.label]));
  const scans = REPOSITORIES.flatMap(({ repo, commit }) => {
    const tree = clones.treeOf(repo, commit);
    if (!tree) return [];
    const files = productFiles(tree);
    const byFile = scan(
      tree,
      files.map(({ file }) => file),
      scanFlags,
    );
    const reports = [...byFile].flatMap(([file, found]) =>
      found.map((report) => ({ ...report, file, label: labels.get(keyOf({ ...report, repo, file })) ?? "unlabelled" })),
    );
    const reported = new Set(reports.map((report) => keyOf({ ...report, repo })));
    const lost = rows.filter((row) => row.repo === repo && row.label === "bug" && !reported.has(keyOf(row)));
    for (const { file, line, rule, label, message } of reports)
      if (label === "unlabelled" || WRONG.includes(label)) list(repo, file, line, rule, label, message);
    for (const { file, line, rule, why } of lost) list(repo, file, line, rule, "no longer reported", why);
    const checked = files.filter(({ file }) => byFile.has(file));
    return [{ repo, reports, lost, lines: sum(checked, "lines"), unchecked: files.length - checked.length }];
  });
  printByShare("Reports on healthy code", scans, figuresOf);
}

function figuresOf(scans) {
  const reports = scans.flatMap((each) => each.reports);
  const faults = reports.filter(({ rule }) => rule !== "prefer-member");
  const lines = sum(scans, "lines");
  const perMillion = (names) =>
    Number(((1e6 * faults.filter(({ label }) => names.includes(label)).length) / (lines || 1)).toFixed(2));
  const tally = {};
  for (const name of reports.map(({ rule, label }) => `${rule}: ${label}`).sort()) tally[name] = (tally[name] ?? 0) + 1;
  return {
    repositories: scans.length,
    lines,
    "files not checked": sum(scans, "unchecked"),
    ...tally,
    "labelled bugs no longer reported": scans.flatMap(({ lost }) => lost).length,
    "wrong per million lines, without prefer-member": perMillion(WRONG),
    "the same, if all unlabelled ones are wrong": perMillion([...WRONG, "unlabelled"]),
  };
}

const sum = (items, key) => items.reduce((total, item) => total + item[key], 0);
