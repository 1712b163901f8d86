import fc from "fast-check";
import { expect, test } from "vitest";
import { mayExtend } from "../../src/project/index/mutations.ts";
import { IndexedFile } from "../../src/project/index/indexed-file.ts";
import { createWordTest, createWordFilter } from "../../src/project/index/word-filter.ts";
import { createProject } from "../support/project.js";

test("a filter never rules out a text that its file has", () => {
  const text = fc.string({ unit: fc.constantFrom(..."ab_1$ .-é\n"), maxLength: 40 });
  const property = fc.property(text, text, text, (before, part, after) => {
    const file = new IndexedFile(createProject(), "a.js", before + part + after);
    return !file.has(part) || createWordTest(part)(createWordFilter(file.text));
  });
  fc.assert(property, { seed: 25, numRuns: 1000 });
});

test("it rules out most words that the file lacks", () => {
  const filter = createWordFilter(Array.from({ length: 3000 }, (_, at) => `name${at % 300}`).join(" "));
  const passed = Array.from({ length: 1000 }, (_, at) => `other${at}`).filter((word) => createWordTest(word)(filter));
  expect(passed.length).toBeLessThan(10);
});

test("the lines around a word come once each", () => {
  expect(new IndexedFile(createProject(), "a.js", "1\n2\nx x\nx\n3\n4\n5\n6\nx").getNearbyLines("x")).toBe(
    "\n2\nx x\nx\n3\n\n6\nx",
  );
});

test.for([
  "Codes[key] = 1",
  "(Codes as any)[key] = 1",
  "Object.assign(\n  all.Codes,\n  more)",
  'import { Codes as C } from "./a"; C[key] = 1',
  'const { Codes: C } = require("./a"); extend(true, C, more)',
  'import C, { other } from "./Codes"; C[key] = 1',
  'import * as C from "../Codes/index.js"; C[key] = 1',
  "Codes[keys[0]] /* why */ ??= 1",
  "Object.assign( // why\r\n  Codes, more)",
  "const C = Codes;\nC[key] = 1",
  "const C = all.Codes;\nC[key] = 1",
])("the quick test sees that %j extends Codes", (code) => {
  expect([
    new IndexedFile(createProject(), "a.js", code).changes.extended.includes("Codes"),
    mayExtend(code, "Codes"),
  ]).toEqual([true, true]);
});

test("it passes over a file that only reads it", () => {
  expect(mayExtend('import { Codes, B } from "./Codes"; use(a, Codes.OK); other[key] = 1', "Codes")).toBe(false);
  expect(mayExtend("use(Codes, a); if (Codes[key] === 1) stop();", "Codes")).toBe(false);
});
