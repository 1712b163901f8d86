import { spawnSync } from "node:child_process";
import path from "node:path";

const COMMAND = path.resolve(import.meta.dirname, "../../../dist/cli.js");
/** The CPU time of all threads, which other work on the machine hardly changes. */
const CLOCK = `data:text/javascript,import { isMainThread } from "node:worker_threads"; import { writeSync } from "node:fs";
  if (isMainThread) process.on("exit", () => writeSync(3, JSON.stringify(process.cpuUsage())));`;
const FINDS_BUGS = /^collector\/no-(?:unknown-member|stray-string)$/;

/** The likely bugs that a scan of a folder reports, with no cache. */
export function timedScan(folder) {
  const { output } = spawnSync(process.execPath, ["--import", CLOCK, COMMAND, "scan", "--json", "--no-cache"], {
    cwd: folder,
    encoding: "utf8",
    maxBuffer: Infinity,
    stdio: ["ignore", "pipe", "pipe", "pipe"],
  });
  const [, stdout, stderr, clock] = output;
  if (!stdout.startsWith("[")) throw new Error(`The scan of ${folder} failed: ${stderr}`);
  const { user, system } = JSON.parse(clock);
  const reports = JSON.parse(stdout).flatMap(({ filePath, messages }) =>
    messages
      .filter(({ ruleId }) => FINDS_BUGS.test(ruleId))
      .map((message) => ({ ...message, file: path.relative(folder, filePath).replaceAll(path.sep, "/") })),
  );
  return { reports, seconds: Math.round((user + system) / 1e4) / 100 };
}
