// Each function writes a new project into an empty folder. `tools` is a node_modules with the pinned create-* packages.
import { cpSync, mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import path from "node:path";
import { mustRun } from "../package-builds.js";

function write(folder, files) {
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(path.dirname(path.join(folder, name)), { recursive: true });
    writeFileSync(path.join(folder, name), typeof content === "string" ? content : JSON.stringify(content));
  }
}

export const vite = (template) => (folder, tools) => {
  const args = [".", "--template", template, "--no-interactive", "--no-immediate"];
  mustRun(folder, process.execPath, [path.join(tools, "create-vite/index.js"), ...args]);
  // Each range becomes its lowest version, so that a new release does not change the test.
  const manifest = readFileSync(path.join(folder, "package.json"), "utf8");
  write(folder, { "package.json": manifest.replaceAll(/"[\^~](?=\d)/g, '"') });
};

/** Copies the template as create-next-app does when it is told to set up no linter. The command itself goes online. */
export function next(folder, tools) {
  cpSync(path.join(tools, "create-next-app/dist/templates/app/ts"), folder, { recursive: true });
  renameSync(path.join(folder, "gitignore"), path.join(folder, ".gitignore"));
  for (const name of ["biome.json", "eslint.config.mjs"]) rmSync(path.join(folder, name));
  write(folder, {
    "package.json": {
      private: true,
      dependencies: { next: "16.4.3", react: "19.3.1", "react-dom": "19.3.1" },
      devDependencies: { "@types/node": "20.19.43", "@types/react": "19.3.3", typescript: "5.9.3" },
    },
  });
}

/** create-astro downloads its templates from GitHub, so this is a site of the same form. */
export function astro(folder) {
  write(folder, {
    "package.json": { private: true, type: "module", engines: { node: ">=22.12.0" }, dependencies: { astro: "7.5.1" } },
    "tsconfig.json": { extends: "astro/tsconfigs/strict", include: [".astro/types.d.ts", "**/*"], exclude: ["dist"] },
    ".gitignore": "dist/\n.astro/\nnode_modules/\n",
    "astro.config.mjs": 'import { defineConfig } from "astro/config";\n\nexport default defineConfig({});\n',
    "src/layouts/Layout.astro": `<!doctype html>
<html lang="en">
  <head><meta name="generator" content={Astro.generator} /></head>
  <body><slot /></body>
</html>
<style>body { margin: 0; }</style>
`,
    "src/pages/index.astro": `---
import Layout from "../layouts/Layout.astro";
---
<Layout><h1>Hello</h1></Layout>
`,
  });
}

export function express(folder) {
  write(folder, {
    "package.json": { private: true, dependencies: { express: "5.2.1" }, devDependencies: { jest: "30.2.0" } },
    ".gitignore": "node_modules\ntmp\n",
    "app.js": `const express = require("express");
const app = express();
app.get("/", (request, response) => response.send("Hello"));
module.exports = app;
`,
    "app.test.js": `const app = require("./app");
describe("the app", () => {
  it("is a handler", () => expect(typeof app).toBe("function"));
});
`,
  });
}
