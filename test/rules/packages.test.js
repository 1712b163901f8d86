import { writeFileSync } from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { cachedByPackage } from "../../src/project/packages.ts";
import { createProject } from "../support/project.js";
import { messagesFor } from "../support/linter.js";
import { scratchProject } from "../support/scratch.js";

const TYPES = 'export declare function run(): { status: "pending" | "done" };';
const USE = 'import { run } from "query"; export const isBusy = run().status === "loading";';
const manifest = (name, version, more) => JSON.stringify({ name, version, ...more });

test.each([
  [
    "query 5.1.0",
    { "node_modules/query/package.json": manifest("query", "5.1.0"), "node_modules/query/index.d.ts": TYPES },
  ],
  [
    "query 5.1.0, through @types/query 5.0.3",
    {
      "node_modules/query/package.json": manifest("query", "5.1.0"),
      "node_modules/@types/query/package.json": manifest("@types/query", "5.0.3"),
      "node_modules/@types/query/index.d.ts": TYPES,
    },
  ],
  [
    "query 5.1.0, through @query/core 5.0.9",
    {
      "package.json": JSON.stringify({ dependencies: { query: "^5" } }),
      "node_modules/query/package.json": manifest("query", "5.1.0", { dependencies: { "@query/core": "5.0.9" } }),
      "node_modules/query/index.d.ts": 'export * from "@query/core";',
      "node_modules/@query/core/package.json": manifest("@query/core", "5.0.9"),
      "node_modules/@query/core/index.d.ts": TYPES,
    },
  ],
  ["query", { "node_modules/query/package.json": manifest("query"), "node_modules/query/index.d.ts": TYPES }],
])("a warning says that the set is declared by %s", async (origin, files) => {
  const messages = await messagesFor({ ...files, "a.js": USE });
  expect(messages).toMatchObject([{ ruleId: "collector/no-stray-string", severity: 1 }]);
  expect(messages[0].message).toContain(`"pending", "done". It is declared by ${origin}. `);
});

/** Enough declarations that the file, and the namespace in it, are read in parts. */
const PADDING = Array.from(
  { length: 800 },
  (_, at) => `/** It's a { brace. */\n  interface Filler${at} { sign: "}" }`,
).join("\n");

const LARGE_FILES = {
  "an ES module": `${PADDING}
    export declare function run(): Job; /** Merged below. */ interface Job { id: \`{\${number}\` }
    interface Job { status: Status }
    type Status =
      | "pending"
      | "done"
    export {};`,
  "a namespace behind export =": `export = query;
    declare function query(): void;
    declare namespace query {
      ${PADDING}
      class Base { status: "pending" | "done" }
      class Job extends Base {}
      const run: () => query.Job;
    }`,
  "a declared module": `declare module "query" { ${PADDING}\r\n export function run(): { status: "pending" | "done" }; }`,
};

test.each(Object.entries(LARGE_FILES))("a large file is read in parts: %s", async (_, types) => {
  const messages = await messagesFor({
    "node_modules/query/package.json": manifest("query", "5.1.0"),
    "node_modules/query/index.d.ts": types,
    "a.js": `${USE} export const isDone = run().status === "done";`,
  });
  expect(messages.map(({ message }) => message)).toEqual([expect.stringMatching(/^"loading" .* "pending", "done"\./)]);
});

test("what is learnt of a package is kept on disk until its version changes", () => {
  const folder = scratchProject({ "node_modules/query/package.json": manifest("query", "5.1.0") });
  const learnt = (answer, proof) =>
    cachedByPackage(createProject(), path.join(folder, "node_modules/query/index.d.ts"), "topic", () => answer, proof);
  expect([learnt("first"), learnt("second")]).toEqual(["first", "first"]);
  writeFileSync(path.join(folder, "node_modules/query/package.json"), manifest("query", "5.10.0"));
  expect([learnt("third"), learnt("fourth"), learnt("fifth", "patched")]).toEqual(["third", "third", "fifth"]);
});
