// The ways to move a copy of a repository. Each takes only the steps that its tool prints, and returns them with the lint.
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import { npm, run } from "../../packed/package-builds.js";
import { lint, shell } from "./projects.js";

/** A folder of their own, as `npx` would give them. */
export function installTools(folder, tarball) {
  if (!existsSync(path.join(folder, "package-lock.json"))) {
    mkdirSync(folder, { recursive: true });
    writeFileSync(path.join(folder, "package.json"), "{}");
    npm(folder, "install", "--ignore-scripts", tarball, "@eslint/migrate-config@3.0.3");
  }
  return { run: (cwd, name, ...args) => run(cwd, path.join(folder, "node_modules/.bin", name), args) };
}

function stepsIn(cwd) {
  const steps = [];
  const follow = (command) => {
    steps.push(command);
    const { status, stderr } = shell(cwd, command);
    return status === 0 ? undefined : { steps, failure: stderr.replaceAll(/^npm warn.*\n/gm, "") };
  };
  return { steps, follow };
}

/** `init` for an eslintrc. A flat config is wrapped as the manual says, after the install that `init` prints. */
export function byCollector(cwd, args, tools) {
  const { steps, follow } = stepsIn(cwd);
  const flat = readdirSync(cwd).find((name) => name.startsWith("eslint.config."));
  const { stdout, stderr } = tools.run(cwd, "eslint-collector", "init");
  const install = /^ {2}(npm .*)/m.exec(stdout + stderr)?.[1];
  if (!install) return { steps, failure: stdout + stderr };
  const failed = follow(install);
  if (failed) return failed;
  const addedLine = flat && wrap(path.join(cwd, flat));

  const ownArgs = movePlugins(cwd, args, stderr, steps);
  let result = lint(cwd, ownArgs);
  for (let tries = 0; result.failure && tries < 3; tries++) {
    const remedy = /(?:Run|Upgrade [^:\n]*): (npm .*)/.exec(result.failure)?.[1];
    if (!remedy || steps.includes(remedy)) break;
    result = follow(remedy) ?? lint(cwd, ownArgs);
  }
  // How the benchmark writes its own line is no difference.
  const messages = result.messages?.filter(({ file, line }) => file !== flat || line < addedLine);
  return { steps, ...result, messages };
}

/** Passes what the file exports to `collect`. Returns the number of the line that it adds. */
function wrap(file) {
  const text = readFileSync(file, "utf8");
  const [, exporting] = /^(module\.exports =|export default) /m.exec(text);
  const added =
    exporting === "export default"
      ? 'import { collect } from "eslint-plugin-collector"; export default collect({ from: import.meta.url, use });'
      : 'module.exports = require("eslint-plugin-collector").collect({ from: __filename, use });';
  writeFileSync(file, `${text.replace(exporting, "const use =")}${added}\n`);
  return text.split("\n").length;
}

/** Follows the note of `init` on `--plugin`, for an eslintrc in YAML. */
function movePlugins(cwd, args, notes, steps) {
  const [at, file] = [args.indexOf("--plugin"), path.join(cwd, ".eslintrc.yml")];
  if (at < 0 || !notes.includes("passes --plugin") || !existsSync(file)) return args;
  steps.push(`move --plugin ${args[at + 1]} into .eslintrc.yml`);
  writeFileSync(file, `${readFileSync(file, "utf8")}\nplugins: [${args[at + 1]}]\n`);
  return args.toSpliced(at, 2);
}

/** It prints no upgrade of ESLint, and npm would refuse one, so it is given both. */
export function byMigrateConfig(cwd, args, tools) {
  const { steps, follow } = stepsIn(cwd);
  const eslintrc = readdirSync(cwd).find((name) => name.startsWith(".eslintrc"));
  const { status, stdout, stderr } = tools.run(cwd, "eslint-migrate-config", eslintrc);
  if (status !== 0) return { steps, failure: stderr };
  const install = /^npm install .*/m.exec(stdout)?.[0] ?? "npm install -D";
  const failed = follow(`${install} eslint@10 --force`);
  if (failed) return failed;
  const { files, messages, failure } = lint(cwd, args);
  // How it writes its own file is no difference.
  return { steps, failure, files, messages: messages?.filter(({ file }) => !file.startsWith("eslint.config.")) };
}
