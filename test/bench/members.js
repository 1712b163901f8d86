// How many prefer-member reports `scan --strict --fix --fix-suggestions` takes away, and whether tsc minds.
//   node test/bench/members.js [--tsc] [--reports FILE] FOLDER...
// It works on copies. --tsc needs each folder's dependencies. --reports saves the reports, for a sample to be labelled.
import { spawnSync } from "node:child_process";
import { cpSync, existsSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import path from "node:path";
import { parseArgs } from "node:util";

const CLI = path.resolve(import.meta.dirname, "../../dist/cli.js");
const { values: flags, positionals: folders } = parseArgs({
  allowPositionals: true,
  options: { tsc: { type: "boolean" }, reports: { type: "string" } },
});

const node = (cwd, ...args) => spawnSync(process.execPath, args, { cwd, encoding: "utf8", maxBuffer: Infinity });

function copyOf(folder) {
  const copy = mkdtempSync(path.join(tmpdir(), "collector-members-"));
  cpSync(folder, copy, { recursive: true, filter: (file) => path.basename(file) !== "node_modules" });
  const installed = path.resolve(folder, "node_modules");
  if (flags.tsc && existsSync(installed)) symlinkSync(installed, path.join(copy, "node_modules"), "junction");
  return copy;
}

function scan(cwd, ...args) {
  // With --tsc, the cache would go into the original's node_modules.
  const { stdout, stderr } = node(
    cwd,
    CLI,
    "scan",
    "--strict",
    "--json",
    ...(flags.tsc ? ["--no-cache"] : []),
    ...args,
  );
  if (!stdout) throw new Error(stderr);
  return JSON.parse(stdout).flatMap(({ filePath, messages, source = "" }) => {
    const lines = source.split("\n");
    return messages.map(({ ruleId, messageId, message, line, fix, suggestions = [] }) => ({
      file: path.relative(cwd, filePath),
      line,
      rule: ruleId?.replace("collector/", ""),
      messageId,
      message,
      edit: fix ? "fix" : suggestions.length === 1 ? (suggestions[0].data?.risk ?? "suggestion") : "none",
      code: lines[line - 1]?.trim().slice(0, 200),
    }));
  });
}

/** Without their positions, which a new import moves. */
function errorsOfTsc(cwd) {
  // The project's own, since a newer one may refuse its options and then check nothing.
  const tsc = createRequire(cwd + path.sep).resolve("typescript/bin/tsc");
  const { stdout } = node(cwd, tsc, "--noEmit", "--pretty", "false", "--skipLibCheck");
  return Array.from(stdout.matchAll(/^(?:(.+)\(\d+,\d+\): )?error (TS\d+)/gm), ([, file, code]) => `${file} ${code}`);
}

function newAmong(after, before) {
  const old = [...before];
  return after.filter((error) => !old.includes(error) || !old.splice(old.indexOf(error), 1));
}

const ofRule = (reports) => reports.filter(({ rule }) => rule === "prefer-member");
const saved = [];
const totals = { before: 0, after: 0 };
for (const folder of folders) {
  const copy = copyOf(folder);
  try {
    const reports = scan(copy);
    const before = ofRule(reports).length;
    const errors = flags.tsc && before > 0 ? errorsOfTsc(copy) : undefined;
    const after = before > 0 ? ofRule(scan(copy, "--fix", "--fix-suggestions")).length : 0;
    const added = errors && newAmong(errorsOfTsc(copy), errors);
    const ofTsc = errors
      ? `; tsc had ${errors.length} errors, and has ${added.length} new ones ${added.join(", ")}`
      : "";
    console.log(`${path.basename(folder)}: ${before} reports, ${after} left${ofTsc}`);
    totals.before += before;
    totals.after += after;
    saved.push(...reports.map((report) => ({ repo: path.basename(folder), ...report })));
    if (flags.reports) writeFileSync(flags.reports, JSON.stringify(saved));
  } finally {
    rmSync(copy, { recursive: true, force: true });
  }
}
console.log(`In all: ${totals.before} reports, ${totals.after} left`);
