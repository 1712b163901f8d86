import path from "node:path";
import { assertNoProblems, loadProjectConfig } from "../collection/commands/config.js";
import { explainRule, type Explanation, type Setting } from "../collection/commands/explain.js";
import { printable, printableLines } from "../shared/printable.js";
import type { Run } from "./command.js";
import { indent, paint, table } from "./output.js";

export const run: Run = async ({ config, operands: [rule = "", operand] }) => {
  const file = operand === undefined ? undefined : path.resolve(operand);
  const project = await loadProjectConfig(config, file);
  assertNoProblems(project);
  const explanation = await explainRule(project, rule, file);
  const rows = [
    ...explanation.settings.flatMap((setting) => formatSetting(setting, explanation)),
    ...explanation.takenAwayBy.map((entry) => [paint("dim", "taken away"), printable(entry)]),
  ];
  return {
    json: explanation,
    lines: [
      paint("bold", printableLines(formatVerdict(explanation))),
      ...(rows.length > 0 ? ["", ...indent(table(rows))] : []),
    ],
  };
};

function show({ severity, options }: Pick<Explanation, "severity" | "options">): string {
  return [severity ?? "not set", ...options.map((option) => JSON.stringify(option))].join(" ");
}

function formatVerdict(explanation: Explanation): string {
  const { rule, file, notLinted, settings } = explanation;
  if (file === null) {
    const varies = settings.some(({ files }) => files.length > 0);
    return varies
      ? `${rule} depends on the file; where no glob below matches, it is ${show(explanation)}`
      : `${rule} is ${show(explanation)}`;
  }
  if (!notLinted) return `${rule} is ${show(explanation)} for ${file}`;
  if (notLinted.glob !== null)
    return `${file} is not linted: it is ignored by ${notLinted.glob} in\n${indent(notLinted.entry).join("\n")}`;
  return `${file} is not linted: it matches no "files", or lies in node_modules or outside the config's folder`;
}

function formatSetting(setting: Setting, explanation: Explanation): string[][] {
  const { entry, files, keptAwayBy } = setting;
  const [outermost = "", ...nested] = entry;
  const reason = keptAwayBy
    ? `; ${keptAwayBy.key === "files" ? "the file is not in" : "the file is ignored by"} ${keptAwayBy.globs.join(", ")}`
    : files.length > 0
      ? ` in ${files.join(", ")}`
      : "";
  return [
    [formatRole(setting, explanation), printable(show(setting) + reason)],
    ["", paint("dim", printable(outermost))],
    ...nested.map((step) => ["", paint("dim", `> ${printable(step)}`)]),
  ];
}

function formatRole({ sets, keptAwayBy, files }: Setting, { file, notLinted, settings }: Explanation): string {
  const isMerged = settings.filter((other) => other.sets.includes("options")).length > 1;
  if (isMerged && sets.includes("options"))
    return paint("green", sets.includes("severity") ? "sets severity, adds options" : "adds options");
  if (sets.length > 0) return paint("green", `sets ${sets.join(" and ")}`);
  if (keptAwayBy ?? notLinted) return paint("yellow", "kept away");
  return paint("dim", file === null && files.length > 0 ? "some files" : "overridden");
}
