// A repository as its keepers have it, and copies of it to move.
import { execFileSync, spawnSync } from "node:child_process";
import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import path from "node:path";
import { run } from "../../packed/package-builds.js";

const FOR_LINTING = /^(?!prettier-eslint$).*eslint|^(?:globals|typescript)$/;
const OTHER_MANAGERS = [
  "package-lock.json",
  "yarn.lock",
  ".yarnrc.yml",
  "pnpm-lock.yaml",
  "pnpm-workspace.yaml",
  ".npmrc",
];

/** Most repositories pass their own lint, as they would with no rule at all. This file breaks many rules. */
const PROBE = `var unused = 1, twice
var twice = "a" + 'b';;
function probe(a, b) {
    try { missing(a == null) } catch (error) {}
	if (a) { function inner() { debugger } }
  while (true) { console.log(window, process, describe) }
}
`;

export const isProbe = (file) => path.parse(file).name === "probe";

export const shell = (cwd, command) =>
  run(cwd, "sh", ["-c", command], {
    npm_config_ignore_scripts: "true",
    npm_config_audit: "false",
    npm_config_fund: "false",
    npm_config_prefer_offline: "true",
  });

/** `{ files, messages }`, or `{ failure }` if ESLint stopped. Wording and columns differ between releases of ESLint. */
export function lint(cwd, args) {
  const report = path.join(cwd, "../report.json");
  rmSync(report, { force: true });
  const command = ["node_modules/eslint/bin/eslint.js", "--format", "json", "--output-file", report, ...args];
  // That cache of ESLint 6 and 7 cannot load the ES modules that their plugins now depend on.
  const { stdout, stderr } = run(cwd, process.execPath, command, { DISABLE_V8_COMPILE_CACHE: "1" });
  if (!existsSync(report)) return { failure: (stderr + stdout).trim() };
  const results = JSON.parse(readFileSync(report, "utf8"));
  const nameOf = ({ filePath }) => path.relative(cwd, filePath);
  const messages = results.flatMap((result) =>
    result.messages
      .filter(({ ruleId }) => !ruleId?.startsWith("collector/"))
      .map(({ line, ruleId, severity, message }) => ({ file: nameOf(result), line, ruleId, severity, message })),
  );
  return { files: results.map(nameOf), messages };
}

/** Writes out the commit, installs what its lint needs, and lints it. The result is kept in the folder. */
export function openOriginal({ repo, commit, args, needs = [] }, clones, folder) {
  const [cwd, kept] = [path.join(folder, "own"), path.join(folder, "own.json")];
  if (existsSync(kept)) return { cwd, ...JSON.parse(readFileSync(kept, "utf8")) };
  const gitDir = [repo, repo.replace("/", "+"), path.basename(repo)]
    .flatMap((name) => [`${name}/.git`, `${name}/repo`, `${name}.git`])
    .map((name) => path.resolve(clones, name))
    .find(existsSync);
  if (!gitDir) throw new Error(`${clones} has no clone of ${repo}.`);
  rmSync(cwd, { recursive: true, force: true });
  mkdirSync(cwd, { recursive: true });
  const git = { env: { ...process.env, GIT_INDEX_FILE: path.join(folder, "index") }, cwd };
  // It fails on a large file that a partial clone lacks, but writes the others.
  spawnSync("git", ["--git-dir", gitDir, "--work-tree", cwd, "read-tree", "--reset", "-u", commit], git);
  if (!existsSync(path.join(cwd, "package.json"))) throw new Error(`The clone of ${repo} lacks ${commit}.`);

  for (const name of OTHER_MANAGERS) rmSync(path.join(cwd, name), { force: true });
  const manifest = JSON.parse(readFileSync(path.join(cwd, "package.json"), "utf8"));
  const declared = Object.entries(manifest.devDependencies);
  manifest.devDependencies = Object.fromEntries(
    declared.filter(([name]) => FOR_LINTING.test(name) || needs.includes(name)),
  );
  for (const key of ["dependencies", "peerDependencies", "workspaces", "packageManager", "devEngines"])
    delete manifest[key];
  writeFileSync(path.join(cwd, "package.json"), `${JSON.stringify(manifest, undefined, 2)}\n`);
  for (const file of readdirSync(cwd, { recursive: true }).filter((name) => /\.[cm]?[jt]sx?$/.test(name))) {
    writeFileSync(path.join(cwd, path.dirname(file), `probe${path.extname(file)}`), PROBE);
  }
  const { status, stderr } = shell(cwd, "npm install");
  if (status !== 0) throw new Error(`${repo} cannot be installed:\n${stderr}`);

  const result = lint(cwd, args);
  if (result.failure) throw new Error(`${repo} fails with its own ESLint:\n${result.failure}`);
  writeFileSync(kept, JSON.stringify(result));
  return { cwd, ...result };
}

/** npm replaces a package's folder and never writes into it, so the installed files can be links. */
export function copyOf({ cwd }, name) {
  const [copy, modules] = [path.join(cwd, "..", name), path.join(cwd, "node_modules")];
  rmSync(copy, { recursive: true, force: true });
  cpSync(cwd, copy, { recursive: true, filter: (source) => source !== modules });
  execFileSync("cp", ["-al", modules, copy]);
  rmSync(path.join(copy, "node_modules/.package-lock.json"), { force: true });
  return copy;
}
