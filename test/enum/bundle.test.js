import { runInNewContext } from "node:vm";
import { gzipSync } from "node:zlib";
import { build } from "esbuild";
import { expect, test } from "vitest";

/** Bundles the built entry, as an application's bundler would. */
async function bundle(contents, options) {
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: import.meta.dirname },
    bundle: true,
    minify: true,
    format: "esm",
    platform: "browser",
    write: false,
    ...options,
  });
  return outputFiles[0].text;
}

test.each([
  ["*", 2500],
  ["{ defineEnum }", 400],
])("export %s takes at most %i bytes, minified and gzipped", async (names, limit) => {
  const code = await bundle(`export ${names} from "eslint-plugin-collector/enum"`);
  expect(gzipSync(code).length).toBeLessThanOrEqual(limit);
});

test("an unused import leaves nothing behind, whatever package.json claims", async () => {
  expect(await bundle(`export {} from "../../src/enum/index.ts"`, { ignoreAnnotations: true })).toBe("");
});

test("runs with none of Node's globals", async () => {
  const code = await bundle(`export * from "eslint-plugin-collector/enum"`, { format: "iife", globalName: "enums" });
  expect(runInNewContext(`${code}; enums.enumValue(enums.enumHash("A..C")).setC().value`)).toBe(2);
});
