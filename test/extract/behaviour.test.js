import { execFileSync } from "node:child_process";
import { rmSync } from "node:fs";
import path from "node:path";
import { pathToFileURL } from "node:url";
import fc from "fast-check";
import { expect, test } from "vitest";
import { UserError } from "../../src/shared/user-error.ts";
import { project } from "./fixtures.js";
import { BANNERS, program } from "./programs.js";

const SEED = Number(process.env.SEED ?? 22);
const RUNS = Number(process.env.RUNS ?? 80);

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

/** Changes generated programs, and checks that they do the same. Returns what they log. */
async function compare(isForScan, change) {
  const programs = fc.sample(program(isForScan), { seed: SEED, numRuns: RUNS });
  const [originals, changed] = [0, 1].map(() => programs.map(({ files }) => project(files)));
  const texts = [];
  for (const [at, { files, shipped, options }] of programs.entries()) {
    await change(changed[at], options);
    const after = changed[at].snapshot();
    texts.push(Object.entries(after).flat().join("\n---\n"));
    for (const [name, text] of Object.entries(files))
      for (const banner of BANNERS)
        if (text.startsWith(banner)) expect(after[name].slice(0, banner.length)).toBe(banner);
    const isLeftOut = (name) => shipped && name.endsWith(".js") && !shipped.includes(name);
    for (const name of Object.keys(after).filter(isLeftOut))
      for (const { dir } of [originals[at], changed[at]]) rmSync(path.join(dir, name), { force: true });
  }
  const [before, after] = [logsOf(originals), logsOf(changed)];
  const hasLoaded = (log) => !log.some((entry) => String(entry).startsWith("failed to load"));
  for (const [at, text] of texts.entries()) if (hasLoaded(before[at])) expect(after[at], text).toEqual(before[at]);
  // A few import a module that is not shipped.
  expect(before.filter(hasLoaded).length).toBeGreaterThan(0.7 * RUNS);
}

test(`generated programs do the same after extract, and a second run seldom finds more (seed ${SEED})`, async () => {
  const reasons = new Set();
  let [rewritten, repeats] = [0, 0];
  const allowRefusal = (error) => {
    if (!(error instanceof UserError) || !/cannot hold the enum|exists already/.test(error.message)) throw error;
    return { comparisons: 0, left: [], changed: [] };
  };
  await compare(false, async (app, options) => {
    for (const { name } of await app.list()) {
      const { comparisons, left } = await app.write(name, options).catch(allowRefusal);
      rewritten += comparisons;
      for (const { reason } of left) reasons.add(reason);
      // Once the enum exists, it may draw in strings of a neighbouring group.
      if ((await app.write(name, options).catch(allowRefusal)).changed.length > 0) repeats++;
    }
  });
  expect(repeats).toBeLessThan(RUNS / 20);
  // The programs must put both the rewriting and its guards to work.
  expect(rewritten).toBeGreaterThan(2 * RUNS);
  expect(reasons.size).toBeGreaterThan(3);
});

test(`generated programs do the same after scan --fix-suggestions (seed ${SEED})`, async () => {
  let rewritten = 0;
  await compare(true, async (app) => {
    await app.fix();
    rewritten +=
      Object.values(app.snapshot())
        .join()
        .match(/OrderStatus\.[A-Z]/g)?.length ?? 0;
  });
  expect(rewritten).toBeGreaterThan(RUNS / 2);
});
