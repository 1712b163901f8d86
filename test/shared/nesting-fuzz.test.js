// Whatever the guard lets through, oxc survives on the stack of a worker thread, which is the smallest.
import { spawnSync } from "node:child_process";
import fc from "fast-check";
import { expect, test } from "vitest";
import { nestsTooDeeply } from "../../src/shared/oxc/nesting.ts";
import { EXPRESSIONS, nested, WAYS_TO_NEST } from "./nesting-fixtures.js";

const MAX_LEVELS = 25_000;
const PARSE_ALL = `const { parseSync } = require("oxc-parser");
  for (const [at, text] of JSON.parse(require("node:fs").readFileSync(0, "utf8")).entries()) {
    require("node:fs").writeSync(1, at + " ");
    parseSync("a.tsx", text);
  }`;

/** Within a tenth of the limit. The accent makes oxc walk the tree once more, to convert its offsets. */
function deepestTaken(way, between) {
  let levels = 200;
  for (const step of [2, 1.4, 1.2, 1.1])
    while (levels < MAX_LEVELS && !nestsTooDeeply(nested(way, Math.floor(levels * step), between), true))
      levels = Math.floor(levels * step);
  return `"é";${nested(way, levels, between)}`;
}

/** The ways that end the process. */
function fatalAmong(ways, texts = ways.map(([way, between]) => deepestTaken(way, between))) {
  const script = `new (require("node:worker_threads").Worker)(${JSON.stringify(PARSE_ALL)}, { eval: true })`;
  const input = JSON.stringify(texts);
  const { status, stdout, stderr } = spawnSync(process.execPath, ["-e", script], { input, encoding: "utf8" });
  if (status === 0) return [];
  expect(stdout, stderr).not.toBe("");
  const last = Number(stdout.trim().split(" ").at(-1));
  return [ways[last].flat().join("…"), ...fatalAmong(ways.slice(last + 1), texts.slice(last + 1))];
}

const SEED = Number(process.env.FUZZ_SEED ?? 24);
const between = fc.constantFrom("", "\n", " ", "/*;*/", "// }\n", "\u2028", "\u00A0");

test("each way to nest", () => {
  expect(fatalAmong(WAYS_TO_NEST.map((way) => [way, ""]))).toEqual([]);
});

test("ways mixed at random", () => {
  const mixed = fc.array(fc.constantFrom(...EXPRESSIONS), { minLength: 2, maxLength: 3 }).map((ways) => [
    "x = ",
    ways.map((way) => way[1]).join(""),
    "a",
    ways
      .map((way) => way[3])
      .reverse()
      .join(""),
  ]);
  expect(fatalAmong(fc.sample(fc.tuple(mixed, between), { seed: SEED, numRuns: 60 }))).toEqual([]);
});

test("random tokens, repeated", () => {
  const tokens =
    "( ) [ ] { } < > ? : => = , ; . ! | & / ` ${ @ ... * a a a 1 '' if else new as class extends async type function import";
  const unit = fc
    .array(fc.constantFrom(...tokens.split(" ")), { minLength: 1, maxLength: 4 })
    .map((list) => list.join(" "));
  const way = fc.tuple(
    fc.constantFrom("", "x = ", "x = a ", "type A = ", "let "),
    unit.map((text) => `${text} `),
    fc.constant(""),
    fc.constant(""),
  );
  expect(fatalAmong(fc.sample(fc.tuple(way, between), { seed: SEED, numRuns: 400 }))).toEqual([]);
});
