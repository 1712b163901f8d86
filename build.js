// Bundled, because Node takes longer to load a hundred small modules than to run them.
import { createHash } from "node:crypto";
import { readdirSync, readFileSync, rmSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { build } from "esbuild";

const shared = { bundle: true, format: "esm", target: "es2023", outdir: "dist", logLevel: "warning" };

/** Runs a `.macro.ts` file now and bundles the constants that it exports, so that its packages need not be installed. */
const macros = {
  name: "macros",
  setup({ onLoad }) {
    onLoad({ filter: /\.macro\.ts$/ }, async ({ path }) => {
      const define = { "import.meta.url": JSON.stringify(pathToFileURL(path)) };
      const { outputFiles } = await build({ ...shared, platform: "node", entryPoints: [path], define, write: false });
      const constants = Object.entries(await import(`data:text/javascript,${encodeURIComponent(outputFiles[0].text)}`));
      return {
        contents: constants.map(([name, value]) => `export const ${name} = ${JSON.stringify(value)};`).join("\n"),
      };
    });
  },
};

function digestOfSources() {
  const digest = createHash("sha256").update(readFileSync("package.json"));
  for (const folder of ["src", "rules", "configs"])
    for (const name of readdirSync(folder, { recursive: true }).sort())
      if (name.endsWith(".ts")) digest.update(readFileSync(`${folder}/${name}`));
  return digest.digest("base64url");
}

const define = { SOURCES_DIGEST: JSON.stringify(digestOfSources()) };
const forNode = { ...shared, define, platform: "node", packages: "external", splitting: true, plugins: [macros] };

rmSync("dist", { recursive: true, force: true });
await build({ ...forNode, entryPoints: { index: "src/index.ts", standard: "configs/standard.ts" } });
// Apart, or what each command shares with the plugin would become one more file for ESLint to load.
await build({ ...forNode, entryPoints: { cli: "src/cli/main.ts" }, chunkNames: "cli-[name]-[hash]" });
await build({ ...shared, entryPoints: { enum: "src/enum/index.ts" }, platform: "neutral" });
