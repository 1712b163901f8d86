// Runs each linter as a user does, and brings their reports into one form.
import { readFileSync } from "node:fs";
import path from "node:path";
import { run } from "../packed/package-builds.js";
import { installedFile } from "./installs.js";

const byPlace = (a, b) => a.file.localeCompare(b.file) || a.line - b.line;
const nameIn = (cwd, file) => path.relative(cwd, path.resolve(cwd, file)).replaceAll(path.sep, "/");

export const textOf = (cwd, file) => readFileSync(path.join(cwd, file), "utf8");

function jsonOutput(cwd, node, bin, args) {
  const { status, stdout, stderr } = run(cwd, node, [installedFile(cwd, bin), "--format", "json", ...args]);
  if (status > 1 || !/^[[{]/.test(stdout)) throw new Error(`${bin} ended with ${status}:\n${stdout}${stderr}`);
  return JSON.parse(stdout);
}

/** ESLint's own results. */
export function eslintResults(cwd, args = ["src"], node = process.execPath) {
  return jsonOutput(cwd, node, "eslint/bin/eslint.js", args);
}

export function eslintReports(cwd, args, node) {
  const reportsOf = ({ filePath, messages }) =>
    messages.map(({ line, column, endColumn, ruleId, message }) => {
      const file = nameIn(cwd, filePath);
      const lines = textOf(cwd, file).split("\n");
      const at = lines[line - 1].slice(column - 1, endColumn - 1);
      return { file, line, at, rule: ruleId?.replace("collector/", ""), message };
    });
  return eslintResults(cwd, args, node).flatMap(reportsOf).sort(byPlace);
}

export function oxlintReports(cwd, args = ["src"]) {
  const reportOf = ({ filename, labels: [{ span } = { span: {} }], code, message }) => {
    // oxlint counts bytes.
    const at = Buffer.from(textOf(cwd, filename)).toString("utf8", span.offset, span.offset + span.length);
    return { file: nameIn(cwd, filename), line: span.line, at, rule: /\((.*)\)/.exec(code)?.[1], message };
  };
  return jsonOutput(cwd, process.execPath, "oxlint/bin/oxlint", args).diagnostics.map(reportOf).sort(byPlace);
}

/** The text of a file once the first suggestion in it is accepted. */
export function withFirstSuggestion(cwd, file) {
  const [{ messages, source }] = eslintResults(cwd, [file]);
  const { range, text } = messages.flatMap(({ suggestions = [] }) => suggestions)[0].fix;
  return source.slice(0, range[0]) + text + source.slice(range[1]);
}
