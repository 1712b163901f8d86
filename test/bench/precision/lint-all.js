import { fork } from "node:child_process";
import { once } from "node:events";
import { nameOf } from "../shared/project.js";

/** A process that runs longer has hung, which counts as a crash. */
const TIMEOUT_MS = 15 * 60_000;

/** Lints each package in each mode, `width` processes at a time. */
export async function lintAll(packages, modes, width) {
  const jobs = packages.flatMap((each) => modes.map((mode) => ({ ...each, mode })));
  const results = [];
  const queue = jobs.entries();
  async function work() {
    for (const [at, job] of queue) results[at] = await lintInChild(job);
  }
  await Promise.all(Array.from({ length: width }, work));
  return { reports: results.flatMap(({ reports }) => reports), failures: results.flatMap(({ failures }) => failures) };
}

async function lintInChild(job) {
  const { spec, mode } = job;
  const started = Date.now();
  const child = fork(new URL("lint-package.js", import.meta.url), {
    execArgv: ["--max-old-space-size=8192"],
    timeout: TIMEOUT_MS,
  });
  let result;
  child.on("message", (message) => (result = message)).send(job);
  const [status, signal] = await once(child, "close");
  result ??= { reports: [], failures: [{ kind: "crash", file: "", message: `ended with ${signal ?? status}` }] };

  const seconds = Math.round((Date.now() - started) / 1000);
  console.error(`${spec} ${mode}: ${result.reports.length} reports, ${result.failures.length} failures, ${seconds} s`);
  const origin = { package: nameOf(spec), version: spec.split("@").at(-1), mode };
  const stamp = (items) => items.map((item) => ({ ...origin, ...item }));
  return { reports: stamp(result.reports), failures: stamp(result.failures) };
}
