// Whether one line does what a package's documented config does. Each side lints a sample in a process of its own, and
// they are compared by the rules that are on, their options, and the reports. Fails if a package that works by hand
// does not work in a line, or if a line turns nothing on and nothing says so.
//
//   npm run bench -- plugins [--dir FOLDER] [--only NAME,...] [--node BINARY]
//
// --dir keeps the install for the next run. Some of the packages need Node 24: run this with it, or name it in --node.
import { spawnSync } from "node:child_process";
import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { isDeepStrictEqual, parseArgs } from "node:util";
import { PACKAGES, PEERS } from "./plugins/packages.js";
import { configByHand, configByLine, FILES } from "./plugins/project.js";
import { choose } from "./shared/choose.js";
import { openSandbox } from "./shared/sandbox.js";

const LINT = fileURLToPath(import.meta.resolve("./plugins/lint.js"));

const { values: flags } = parseArgs({
  options: { dir: { type: "string" }, only: { type: "string" }, node: { type: "string", default: process.execPath } },
});
const rows = choose(flags.only, PACKAGES, ({ name }) => name);
const cwd = path.join(openSandbox(flags.dir, [...PACKAGES.map(({ pin }) => pin), ...PEERS]), "project");

function write(name, text) {
  mkdirSync(path.dirname(path.join(cwd, name)), { recursive: true });
  writeFileSync(path.join(cwd, name), text);
}

const node = (...args) =>
  spawnSync(flags.node, args, { cwd, encoding: "utf8", env: { ...process.env, NODE_ENV: "development" } });

function lint(config, file) {
  const result = path.join(cwd, "result.json");
  rmSync(result, { force: true });
  write("eslint.config.js", config);
  const { stderr } = node(LINT, "eslint.config.js", file, result);
  return existsSync(result) ? JSON.parse(readFileSync(result, "utf8")) : { error: stderr };
}

/** Whether `use PACKAGE RANGE;` alone turns no rule on, and `list` does not say so. */
function isSilent(row) {
  write("eslint.config.js", configByLine({ ...row, words: "", also: "" }));
  const list = [path.join(cwd, "../node_modules/eslint-plugin-collector/dist/cli.js"), "list", "--rules", "--all"];
  const { stdout, stderr } = node(...list);
  return !/ (?:error|warn) /.test(stdout) && !/presets/.test(stderr);
}

const asksForValue = (row) =>
  lint(configByLine({ ...row, value: undefined }), row.file).error?.includes("value: await");

const firstLine = (text) =>
  text
    .trim()
    .split("\n")
    .find((line) => !/^$|has \d+ fault|^eslint\.config/.test(line))
    .trim();

function differenceOf(a, b) {
  const only = (one, other, side) =>
    [...one.rules, ...one.reports]
      .filter((item) => ![...other.rules, ...other.reports].includes(item))
      .map((item) => `${side}: ${item}`);
  return [...only(a, b, "by hand"), ...only(b, a, "line")].slice(0, 4).join("; ");
}

/** A verdict in capitals is a fault. */
function judge(row) {
  const byHand = lint(configByHand(row), row.file);
  const byLine = lint(configByLine(row), row.file);
  if (!byHand.error) {
    if (byLine.error) return ["FAILS", firstLine(byLine.error)];
    if (!isDeepStrictEqual(byHand, byLine)) return ["DIFFERS", differenceOf(byHand, byLine)];
    if (row.value) return asksForValue(row) ? ["same, with value, as the error says"] : ["NO HINT"];
    const hasSelectors = /^[^-]/.test(row.words);
    return hasSelectors && isSilent(row) ? ["SILENT"] : ["same as by hand"];
  }
  if (!byLine.error) return [byLine.rules.length > 0 ? "works only in a line" : "SILENT", firstLine(byHand.error)];
  const wrapped = lint(configByLine({ ...row, words: `${row.words} -compat` }), row.file);
  if (wrapped.error) return ["works in neither", firstLine(wrapped.error)];
  return ["works with -compat"];
}

for (const [name, text] of Object.entries(FILES)) write(name, text);
const counts = {};
for (const row of rows) {
  const [verdict, detail = ""] = judge(row);
  counts[verdict] = (counts[verdict] ?? 0) + 1;
  console.log(`${row.pin.padEnd(56)} ${verdict}  ${detail.slice(0, 300)}`.trimEnd());
}
console.log(`\nNode ${node("--version").stdout.trim()}`);
console.table(counts);
if (Object.keys(counts).some((verdict) => verdict === verdict.toUpperCase())) process.exitCode = 1;
