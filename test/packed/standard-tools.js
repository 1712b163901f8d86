import path from "node:path";
import { writeFiles } from "../support/scratch.js";
import { npm } from "./package-builds.js";
import { emptyProject, eslintIn, oncePerRun, packedTarball, reportedRules } from "./projects.js";

const PACKAGES = [
  "create-next-app@16.4.3",
  "create-vite@9.4.1",
  "pnpm@10.34.10",

  "@eslint/json@2.1.2",
  "@eslint/markdown@9.0.0",
  "@next/eslint-plugin-next@16.5.3",
  "@vitest/eslint-plugin@1.6.27",
  "eslint@10.17.0",
  "eslint-config-prettier@10.2.0",
  "eslint-plugin-astro@1.7.0",
  "eslint-plugin-jest@29.18.1",
  "eslint-plugin-mocha@11.3.0",
  "eslint-plugin-n@18.6.0",
  "eslint-plugin-oxlint@1.56.0",
  "eslint-plugin-react-hooks@7.1.1",
  "eslint-plugin-regexp@3.3.3",
  "eslint-plugin-svelte@3.24.1",
  "eslint-plugin-vue@10.13.0",
  "svelte@5.61.1",
  "typescript@6.0.3",
];

/** The one node_modules with the packed build, the plugin of every tag, and what makes the starters. */
export async function standardTools() {
  const tarball = await packedTarball();
  return oncePerRun("standard-tools", (folder) => {
    writeFiles(folder, { "package.json": '{ "private": true, "type": "module" }' });
    npm(folder, "install", "--ignore-scripts", "--strict-peer-deps", tarball, ...PACKAGES);
    return path.join(folder, "node_modules");
  });
}

/** A new folder with these files, from which those packages resolve. */
export async function standardProject(files) {
  return emptyProject(files, path.dirname(await standardTools()));
}

export const picking = (...tags) => `import standard from "eslint-plugin-collector/standard";
  export default standard.pick(${[":default", ...tags].map((tag) => JSON.stringify(tag)).join(", ")});`;

/** Makes a project that picks these tags. The result gives the rules that report on one of its files. */
export async function lint(tags, files) {
  const eslint = eslintIn(await standardProject({ "eslint.config.mjs": picking(...tags), ...files }));
  return (file) => reportedRules(eslint, file);
}
