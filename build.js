// Bundled, because Node takes longer to load a hundred small modules than to run them.
import { rmSync } from "node:fs";
import { build } from "esbuild";

const shared = { bundle: true, format: "esm", target: "es2023", outdir: "dist", logLevel: "warning" };

rmSync("dist", { recursive: true, force: true });
await build({
  ...shared,
  entryPoints: { index: "src/index.ts", standard: "configs/standard.ts", cli: "src/cli/main.ts" },
  platform: "node",
  packages: "external",
  splitting: true,
});
await build({ ...shared, entryPoints: { enum: "src/enum/index.ts" }, platform: "neutral" });
