// Bundled, because Node takes longer to load a hundred small modules than to run them.
import { rmSync } from "node:fs";
import { build } from "esbuild";

const shared = { bundle: true, format: "esm", target: "es2023", outdir: "dist", logLevel: "warning" };
const forNode = { ...shared, platform: "node", packages: "external", splitting: true };

rmSync("dist", { recursive: true, force: true });
await build({ ...forNode, entryPoints: { index: "src/index.ts", standard: "configs/standard.ts" } });
// Apart, or what each command shares with the plugin would become one more file for ESLint to load.
await build({ ...forNode, entryPoints: { cli: "src/cli/main.ts" }, chunkNames: "cli-[name]-[hash]" });
await build({ ...shared, entryPoints: { enum: "src/enum/index.ts" }, platform: "neutral" });
