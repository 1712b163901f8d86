// What a person sees of a scan.
import type { ESLint, Linter } from "eslint";
import { plugin } from "../../configs/plugin.js";
import type { ScanResult } from "../scan/scan-file.js";
import { Lines } from "../shared/lines.js";
import { groupBy } from "../shared/maps.js";
import { displayPath } from "../shared/paths.js";
import { printable } from "../shared/printable.js";
import { count } from "../shared/wording.js";
import { paint } from "./output.js";

const MAX_CODE_WIDTH = 110;
const REDRAW_MS = 80;

interface Finding {
  file: string;
  message: Linter.LintMessage;
  code: string;
}

const isLikelyBug = ({ ruleId }: Linter.LintMessage): boolean =>
  plugin.rules[ruleId?.split("/").at(-1) ?? ""]?.meta?.type === "problem";

/** How many named files are of other kinds, how many reports a baseline has, and how many warnings are not shown. */
type LeftOut = Record<"otherFiles" | "known" | "warnings", number>;

/** Each report with its line of code, the likely bugs first, and then the counts. */
export function describeScan(
  results: readonly ESLint.LintResult[],
  scanned: readonly ScanResult[],
  leftOut: LeftOut,
): string[] {
  const findings = results.flatMap(({ filePath, messages, source = "" }): Finding[] => {
    const lines = new Lines(source);
    const reports = messages.filter(({ fatal }) => !fatal);
    return reports.map((message) => ({ file: filePath, message, code: lines.getLineText(message.line) }));
  });
  const bugs = findings.filter(({ message }) => isLikelyBug(message));
  const others = findings.filter(({ message }) => !isLikelyBug(message));
  const verdict =
    findings.length === 0
      ? scanned.some(({ status }) => status === "crashed")
        ? paint("red", "The scan failed.")
        : paint("green", "No findings.")
      : paint(
          bugs.length > 0 ? "red" : "yellow",
          `${count(bugs.length, "likely bug")}, ${count(others.length, "suggestion")}.`,
        );
  return [...[...bugs, ...others].flatMap(describeFinding), `${verdict} ${totals(scanned, leftOut)}`];
}

function describeFinding({ file, message, code }: Finding): string[] {
  const { line, column, endLine, endColumn = column, ruleId } = message;
  const [start, end] = [column - 1, endLine === line ? endColumn - 1 : code.length];
  const indentation = code.length - code.trimStart().length;
  const from = end - indentation > MAX_CODE_WIDTH ? Math.max(indentation, start - MAX_CODE_WIDTH / 2) : indentation;
  const shown = code.slice(from, from + MAX_CODE_WIDTH);
  const marks = "^".repeat(Math.max(1, Math.min(end, from + shown.length) - start));
  return [
    `${paint("bold", `${printable(displayPath(file))}:${line}:${column}`)}  ${paint("dim", ruleId ?? "")}`,
    `  ${printable(message.message)}`,
    `    ${printable(shown)}`,
    `    ${" ".repeat(Math.max(0, start - from))}${paint(isLikelyBug(message) ? "red" : "yellow", marks)}`,
    "",
  ];
}

function totals(scanned: readonly ScanResult[], { otherFiles, known, warnings }: LeftOut): string {
  const checked = scanned.filter(({ status }) => status === "checked");
  const minified = scanned.filter(({ status }) => status === "minified").length;
  const failed = scanned.length - checked.length - minified;
  const lines = checked.reduce((sum, file) => sum + file.lines, 0);
  return [
    `Scanned ${count(checked.length, "file")} (${count(lines, "line")}) in ${process.uptime().toFixed(1)} seconds.`,
    minified && `Passed over ${count(minified, "minified file")}.`,
    otherFiles && `Passed over ${count(otherFiles, "file")} of another kind.`,
    failed && `Could not check ${count(failed, "file")}.`,
    known && `Left out ${count(known, "known report")}.`,
    warnings && `Left out ${count(warnings, "warning")}.`,
  ]
    .filter(Boolean)
    .join(" ");
}

/** A crash is told once, however many files it hit. */
export function describeFailures(scanned: readonly ScanResult[]): string[] {
  const unchecked = scanned.filter(({ status }) => status === "failed" || status === "crashed");
  const groups = groupBy(unchecked, (each) => (each.status === "crashed" ? each.messages[0]?.message : each));
  return Array.from(groups.values(), ([{ file, messages }, ...others]) => {
    const more = others.length > 0 ? ` and ${count(others.length, "other file")}` : `:${messages[0]?.line}`;
    return printable(`Could not check ${displayPath(file)}${more}. ${messages[0]?.message}`);
  });
}

export function describeUnreadTemplates(scanned: readonly ScanResult[]): string[] {
  return [...groupBy(scanned, ({ missingParser }) => missingParser)].flatMap(([parser, files]) => {
    const checked = `Checked the scripts of ${count(files.length, "component")}, but not the templates`;
    return parser ? [`${checked}: ${parser} is not installed, or does not load.`] : [];
  });
}

/** A line on the terminal that counts the files. It goes to standard error, so that the output can be piped. */
export function showProgress(total: number): { update: (done: number) => void; clear: () => void } {
  let drawnAt = -Infinity;
  const draw = (text: string): void => {
    if (process.stderr.isTTY && process.env.TERM !== "dumb") process.stderr.write(`\r\x1B[K${text}`);
  };
  const update = (done: number): void => {
    if (performance.now() - drawnAt < REDRAW_MS) return;
    drawnAt = performance.now();
    draw(`Scanning: ${done} of ${count(total, "file")}`);
  };
  update(0);
  return { update, clear: () => draw("") };
}
