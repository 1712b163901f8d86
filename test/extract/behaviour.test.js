import { execFileSync } from "node:child_process";
import path from "node:path";
import { pathToFileURL } from "node:url";
import fc from "fast-check";
import { expect, test } from "vitest";
import { project } from "./fixtures.js";
import { program } from "./programs.js";

const SEED = Number(process.env.SEED ?? 22);
const RUNS = Number(process.env.RUNS ?? 60);

/** One process for all programs, since Node's own loader must decide what a cycle does. */
const RUNNER = `
const logs = [];
globalThis.attempt = (action) => {
  try { log.push(action()); } catch (error) { log.push(error.name); }
};
for await (const url of (await import("node:readline")).createInterface({ input: process.stdin })) logs.push(url);
for (const [at, url] of logs.entries()) {
  logs[at] = globalThis.log = [];
  await import(url).catch((error) => log.push("failed to load: " + error.message));
}
console.log(JSON.stringify(logs));`;

function logsOf(apps) {
  const input = apps.map(({ dir }) => pathToFileURL(path.join(dir, "main.js")).href).join("\n");
  return JSON.parse(
    execFileSync(process.execPath, ["--no-warnings", "--input-type=module", "-e", RUNNER], {
      input,
      maxBuffer: Infinity,
    }),
  );
}

test(`generated programs do the same after extract, and a second run changes nothing (seed ${SEED})`, async () => {
  const programs = fc.sample(program, { seed: SEED, numRuns: RUNS });
  const [originals, changed] = [programs.map(project), programs.map(project)];
  const reasons = new Set();
  let rewritten = 0;
  for (const app of changed) {
    for (const { name } of await app.list()) {
      const { comparisons, left } = await app.write(name);
      rewritten += comparisons;
      for (const { reason } of left) reasons.add(reason);
      const again = await app.extract(name);
      expect(again.json.changed, again.lines.join("\n")).toEqual([]);
    }
  }
  const [before, after] = [logsOf(originals), logsOf(changed)];
  for (const [at, app] of changed.entries())
    expect(after[at], Object.values(app.snapshot()).join("\n---\n")).toEqual(before[at]);

  // The programs must run, and must put both the rewriting and its guards to work.
  expect(before.flat().filter((entry) => String(entry).startsWith("failed to load"))).toEqual([]);
  expect(rewritten).toBeGreaterThan(3 * RUNS);
  expect(reasons.size).toBeGreaterThan(3);
});
