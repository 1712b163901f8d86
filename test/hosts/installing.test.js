// The steps that init prints, typed into each package manager, from a copy that npx fetched.
import { mkdirSync, readFileSync, renameSync, symlinkSync } from "node:fs";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { describe, expect, test } from "vitest";
import { mustRun, npm, run } from "../packed/package-builds.js";
import { emptyProject, oncePerRun, packedTarball } from "../packed/projects.js";
import { writeFiles } from "../support/scratch.js";
import { HAS_NODE_BUILDS } from "./installs.js";

const TOOLS = ["pnpm@10.34.10", "yarn@1.22.22", "@yarnpkg/cli-dist@4.18.1", "@oven/bun-linux-x64@1.5.0"];
/** For each: its program, what shows that a project uses it, and how it runs a package's command. */
const MANAGERS = {
  npm: { files: {}, exec: "npm ci && npx" },
  pnpm: { bin: "pnpm/bin/pnpm.cjs", files: { "pnpm-lock.yaml": "" }, exec: "pnpm exec" },
  "yarn 1": { bin: "yarn/bin/yarn.js", files: { "yarn.lock": "" }, exec: "yarn" },
  "yarn 4": { bin: "@yarnpkg/cli-dist/bin/yarn.js", files: { "yarn.lock": "", ".yarnrc.yml": "" }, exec: "yarn" },
  bun: { bin: "@oven/bun-linux-x64/bin/bun", files: { "bun.lock": "" }, exec: "bun run" },
};
const BUG = `const Color = Object.freeze({ Red: "red", Green: "green" });
export const isBar = (isRed) => (isRed ? Color.Red : Color.Green) === "bar";`;

/** It holds the build, since no script may run here. */
async function gitUrl() {
  const tarball = await packedTarball();
  return oncePerRun("git-source", (folder) => {
    mustRun(folder, "tar", ["-xzf", tarball, "--strip-components=1"]);
    npm(folder, "pkg", "delete", "scripts", "devDependencies");
    for (const args of [["init"], ["add", "."], ["commit", "--no-gpg-sign", "--no-verify", "-m", "First"]])
      mustRun(folder, "git", ["-c", "user.name=A", "-c", "user.email=a@example.com", ...args]);
    return `git+${pathToFileURL(folder)}`;
  });
}

/** Gives a function that runs a command line with the package manager at hand. */
async function openShell(manager) {
  const tools = await oncePerRun("package-managers", (folder) => {
    writeFiles(folder, { "package.json": "{}" });
    npm(folder, "install", "--ignore-scripts", ...TOOLS);
    return folder;
  });
  const [{ bin }, binaries] = [MANAGERS[manager], emptyProject({})];
  if (bin) symlinkSync(path.join(tools, "node_modules", bin), path.join(binaries, manager.split(" ")[0]));
  const registry = npm(tools, "config", "get", "registry").trim();
  const env = {
    PATH: [binaries, process.env.PATH].join(path.delimiter),
    ...{ npm_config_audit: "false", npm_config_ignore_scripts: "true", npm_config_prefer_offline: "true" },
    ...(manager === "yarn 4"
      ? { YARN_NPM_REGISTRY_SERVER: registry, YARN_ENABLE_SCRIPTS: "false", YARN_ENABLE_TELEMETRY: "false" }
      : { YARN_REGISTRY: registry, YARN_IGNORE_SCRIPTS: "true", YARN_CACHE_FOLDER: path.join(binaries, "cache") }),
  };
  return (cwd, command) => run(cwd, "sh", ["-c", command], env);
}

// Each pair takes many seconds, so by default only those run that cannot install from git. ALL_INSTALLS=1 runs all.
const pairs = process.env.ALL_INSTALLS
  ? Object.keys(MANAGERS).flatMap((manager) => ["git URL", "tarball"].map((kind) => [manager, kind]))
  : ["pnpm", "yarn 4", "bun"].map((manager) => [manager, "git URL"]);

describe.runIf(HAS_NODE_BUILDS)("the steps of init end in a caught bug", () => {
  test.each(pairs)("with %s, from a %s", async (manager, kind) => {
    const [type, source] = [await openShell(manager), await (kind === "git URL" ? gitUrl() : packedTarball())];
    const manifest = { private: true, type: "module", dependencies: { eslint: "^8" } };
    const cwd = emptyProject({ ...MANAGERS[manager].files, "package.json": JSON.stringify(manifest), "a.js": BUG });
    mkdirSync(path.join(cwd, ".git"));
    const init = type(cwd, `npx --yes --package "${source}" eslint-collector init --json`);
    expect(init).toMatchObject({ status: 0 });
    const installed = type(cwd, JSON.parse(init.stdout).install);
    expect(installed.status, installed.stdout + installed.stderr).toBe(0);

    const { dependencies, devDependencies } = JSON.parse(readFileSync(path.join(cwd, "package.json"), "utf8"));
    expect({ ...devDependencies, ...dependencies }.eslint).toContain("10");
    expect(devDependencies["eslint-plugin-collector"]).toMatch(
      /^(?:file:)?(?:\.\/)?eslint-plugin-collector-[\d.]+tgz$/,
    );
    // As in CI, where the checkout lies elsewhere.
    renameSync(cwd, `${cwd}-moved`);
    const { stdout, stderr } = type(`${cwd}-moved`, `${MANAGERS[manager].exec} eslint a.js`);
    expect(stdout + stderr).toMatch(/"bar".*collector\/no-unknown-member/);
  });
});
