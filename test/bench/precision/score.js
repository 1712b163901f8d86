// labels/CORPUS.json maps "PACKAGE@VERSION/FILE:LINE RULE" to one of LABELS. The labels are model-labelled.
import { createHash } from "node:crypto";

/** A "harmless" report is true, as a "bug" is, but the code does no wrong. */
const LABELS = ["bug", "harmless", "false-alarm"];
const SAMPLE = { rule: "prefer-member", size: 100, seed: 1 };

const keyOf = (report) => `${report.package}@${report.version}/${report.file}:${report.line} ${report.rule}`;

export function printScore({ corpus, modes, lines, reports, failures }, labels) {
  for (const [key, label] of Object.entries(labels)) {
    if (!LABELS.includes(label)) throw new Error(`The label of "${key}" must be one of: ${LABELS.join(", ")}`);
  }
  const sample = drawSample(reports);
  const needsLabel = (report) => report.rule !== SAMPLE.rule || sample.has(keyOf(report));

  for (const [key, same] of groupBy(reports.filter(needsLabel), keyOf)) {
    if (labels[key]) continue;
    const seenIn = [...new Set(same.map(({ mode }) => mode))].join(", ");
    console.log(`unlabelled ${key} (${seenIn})\n  ${same[0].text}\n  ${same[0].message}`);
  }
  for (const { kind, mode, package: name, file, message } of failures) {
    console.log(`${kind} ${name}/${file} (${mode}): ${message.split("\n")[0]}`);
  }
  for (const mode of modes) {
    const inMode = reports.filter((report) => report.mode === mode);
    const tallies = [...groupBy(inMode, ({ rule }) => rule)].map(([rule, all]) => {
      const read = all.filter(needsLabel).map((report) => labels[keyOf(report)] ?? "unlabelled");
      return [rule, tally(all.length, read)];
    });
    const total = tallies.map(([, counts]) => counts).reduce(addUp, tally(0, []));
    const count = (kind) => failures.filter((failure) => failure.mode === mode && failure.kind === kind).length;
    console.log(
      `\n${corpus}, ${mode}: ${lines} lines, ${count("crash")} crashes, ${count("parse failure")} parse failures`,
    );
    console.table(
      Object.fromEntries([...tallies, ["all", total]].map(([rule, counts]) => [rule, rowOf(counts, lines)])),
    );
  }
}

/** The places with the lowest hashes, so that a change in the reports leaves most of the sample as it was. */
function drawSample(reports) {
  const keys = new Set(reports.filter(({ rule }) => rule === SAMPLE.rule).map(keyOf));
  const ranked = [...keys].map((key) => [createHash("sha256").update(`${SAMPLE.seed} ${key}`).digest("hex"), key]);
  return new Set(
    ranked
      .sort()
      .slice(0, SAMPLE.size)
      .map(([, key]) => key),
  );
}

/** `judged` and `falseAlarms` are scaled up from a sample to all the reports that it stands for. */
function tally(reports, read) {
  const counts = Object.fromEntries(
    [...LABELS, "unlabelled"].map((name) => [name, read.filter((each) => each === name).length]),
  );
  const weight = read.length > 0 ? reports / read.length : 0;
  return {
    reports,
    ...counts,
    judged: weight * (read.length - counts.unlabelled),
    falseAlarms: weight * counts["false-alarm"],
  };
}

const addUp = (a, b) => Object.fromEntries(Object.keys(a).map((key) => [key, a[key] + b[key]]));

function rowOf({ judged, falseAlarms, ...counts }, lines) {
  if (judged === 0) return counts;
  const share = `${(100 * (1 - falseAlarms / judged)).toFixed(1)}%`;
  return { ...counts, true: share, "false alarms per million lines": Number(((falseAlarms * 1e6) / lines).toFixed(2)) };
}

function groupBy(items, keyFor) {
  const groups = new Map();
  for (const item of items) {
    const key = keyFor(item);
    if (groups.has(key)) groups.get(key).push(item);
    else groups.set(key, [item]);
  }
  return groups;
}
