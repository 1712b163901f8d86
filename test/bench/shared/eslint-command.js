import { writeFileSync } from "node:fs";
import path from "node:path";
import { requireIn } from "./sandbox.js";

/** The arguments with which Node, in the project's folder, lints `target` as a user would. */
export function eslintCommand(project, name, setup, target = "src") {
  return [binOf(project, "eslint"), "--config", writeConfig(project, name, setup), "--no-inline-config", target];
}

export function writeConfig(project, name, { rules, parser, typed }) {
  const setup = { rules, parser, types: typed ? { project: "tsconfig.json", tsconfigRootDir: project } : undefined };
  const config = path.join(project, `${name}.config.mjs`);
  writeFileSync(
    config,
    `import { lintConfig } from ${JSON.stringify(import.meta.resolve("./lint-config.js"))};
    export default [lintConfig(${JSON.stringify(project)}, ${JSON.stringify(setup)})];`,
  );
  return config;
}

export function binOf(project, name, command = name) {
  const require = requireIn(project);
  const manifest = require.resolve(`${name}/package.json`);
  return path.resolve(manifest, "..", require(manifest).bin[command]);
}
