// Builds src/enum as the package collector-enum. The tarball goes to the folder given, or else to the repository's top.
import { execFileSync, execSync } from "node:child_process";
import { copyFileSync, cpSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import path from "node:path";
import { build } from "esbuild";

const require = createRequire(import.meta.url);
const here = import.meta.dirname;
const repository = path.resolve(here, "../../..");
const destination = path.resolve(process.argv[2] ?? repository);
const { version, license } = require(path.join(repository, "package.json"));

const manifest = {
  name: "collector-enum",
  version,
  description: "Enums for JavaScript and TypeScript that are checked at run time, and by eslint-plugin-collector",
  keywords: ["enum", "standard-schema", "typescript"],
  license,
  type: "module",
  sideEffects: false,
  main: "./cjs/index.js",
  types: "./cjs/index.d.ts",
  exports: {
    ".": {
      import: { types: "./esm/index.d.ts", default: "./esm/index.js" },
      require: { types: "./cjs/index.d.ts", default: "./cjs/index.js" },
    },
    "./package.json": "./package.json",
  },
  engines: { node: ">=18" },
};

const folder = mkdtempSync(path.join(tmpdir(), "collector-enum-"));
const inPackage = (name) => path.join(folder, name);
const writeJson = (name, value) => writeFileSync(inPackage(name), `${JSON.stringify(value, undefined, 2)}\n`);

try {
  const tsc = [require.resolve("typescript/bin/tsc"), "--project", here, "--outDir", inPackage("esm")];
  execFileSync(process.execPath, tsc, { stdio: "inherit" });
  // The same declarations describe CommonJS in a folder whose package.json says so.
  cpSync(inPackage("esm"), inPackage("cjs"), { recursive: true });
  writeJson("cjs/package.json", { type: "commonjs", sideEffects: false });

  for (const format of ["esm", "cjs"]) {
    const entry = { absWorkingDir: repository, entryPoints: ["src/enum/index.ts"], outdir: inPackage(format) };
    await build({ ...entry, format, bundle: true, platform: "neutral", target: "es2022" });
  }

  writeJson("package.json", manifest);
  copyFileSync(path.join(here, "README.md"), inPackage("README.md"));
  copyFileSync(path.join(repository, "LICENSE"), inPackage("LICENSE"));
  const tarball = execSync("npm pack --silent", { cwd: folder, encoding: "utf8" }).trim();
  copyFileSync(inPackage(tarball), path.join(destination, tarball));
  console.log(tarball);
} finally {
  rmSync(folder, { recursive: true, force: true });
}
