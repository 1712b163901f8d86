import { execFileSync, spawnSync } from "node:child_process";
import { realpathSync } from "node:fs";
import path from "node:path";

/**
 * A function that scans a tree, or some of its files, with a build's command. It gives the reports by file, also those
 * that a comment turns off. A file that could not be checked is not among them.
 */
export function scannerOf(command, flags) {
  return (tree, files = []) => {
    const args = [command, "scan", "--json", "--no-cache", ...flags, "--", ...files];
    const { status, stdout, stderr } = spawnSync(process.execPath, args, {
      cwd: tree,
      encoding: "utf8",
      maxBuffer: Infinity,
    });
    if (status !== 0 && status !== 1) throw new Error(`The scan of ${tree} failed:\n${stderr}`);
    for (const line of stderr.split("\n")) if (/A rule failed|not the templates/.test(line)) console.error(tree, line);
    const nameOf = (filePath) => path.relative(realpathSync(tree), filePath).replaceAll(path.sep, "/");
    const checked = JSON.parse(stdout).filter(({ fatalErrorCount }) => fatalErrorCount === 0);
    return new Map(checked.map((result) => [nameOf(result.filePath), reportsIn(result)]));
  };
}

/** The enums that a build's command lists for a tree. */
export const enumsIn = (command, tree) =>
  JSON.parse(
    execFileSync(process.execPath, [command, "enums", "--json"], { cwd: tree, stdio: "pipe", maxBuffer: Infinity }),
  );

const reportsIn = ({ messages, suppressedMessages }) =>
  [...messages, ...suppressedMessages.map((report) => ({ ...report, isSuppressed: true }))]
    .filter(({ ruleId }) => ruleId)
    .map((report) => ({ ...report, rule: path.posix.basename(report.ruleId) }));

/** `no-raw-comparison` does not count, since it reports the right string as well. */
export const catches = (reports, line, wrong) =>
  reports?.some(
    (report) => report.line === line && report.rule !== "no-raw-comparison" && report.message.includes(wrong),
  ) ?? false;
