import { expect, test } from "vitest";
import { messagesFor } from "../support/linter.js";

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
