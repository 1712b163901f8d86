import { readdirSync } from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { mustRun } from "../packed/package-builds.js";
import { COLLECTION_MODULE } from "./configs.js";
import { installedFile, projectIn } from "./installs.js";
import { textOf } from "./linters.js";

test("the config inspector is given each block of a collection by name", async () => {
  const cwd = await projectIn("newest", { "eslint.config.js": COLLECTION_MODULE });
  const inspector = installedFile(cwd, "@eslint/config-inspector/bin.mjs");
  mustRun(cwd, process.execPath, [inspector, "build", "--outDir", "site"]);

  const data = path.join(cwd, "site/__rpc-dump");
  const payload = textOf(
    data,
    readdirSync(data).find((name) => name.includes("get-payload")),
  );
  expect(payload).toContain('"acme/plugins"');
  expect(payload).toContain('"acme/typescript-eslint > typescript-eslint/base"');
  expect(payload).toContain('"acme/eslint-plugin-collector > collector/strict"');
});
