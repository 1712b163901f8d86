import path from "node:path";
import { ancestors, displayPath, getEnclosingProject, getPathKind } from "../../shared/paths.js";
import { readUserFile } from "../../shared/user-file.js";
import { shellWord } from "../../shared/wording.js";
import {
  findEnclosingPackage,
  findNearestPackage,
  findPackage,
  getDeclaredNames,
  readPackage,
  supportsEslint,
} from "./installed.js";
import { findMissingOverrides, findOverridesRoot, type Override, type PackageRequest } from "./overrides.js";

const NPM_LOCKS = ["package-lock.json", "npm-shrinkwrap.json"];

const MANAGERS = [
  { name: "pnpm", add: "pnpm add -D", marks: ["pnpm-lock.yaml", "pnpm-workspace.yaml"] },
  { name: "yarn", add: "yarn add -D", marks: ["yarn.lock", ".yarnrc.yml"] },
  { name: "bun", add: "bun add -D", marks: ["bun.lock", "bun.lockb"] },
  { name: "npm", add: "npm install -D", marks: NPM_LOCKS },
];

/** The command that installs packages in the project around `dir`, in the words of that project's package manager. */
export function formatInstallCommand(dir: string, packages: readonly PackageRequest[]): string {
  const project = getEnclosingProject(dir);
  const words = packages.map(({ name, range }) => shellWord(range === "*" ? name : `${name}@${range}`));
  const add = findManager(project)?.add ?? "npm install -D";
  const flags = getRootFlags(add, findNearestPackage(project)?.dir ?? project);
  const isAboutPeers = packages.some(({ name, mayBeOld }) => mayBeOld ?? name === "eslint");
  const overrides =
    hasNpmLock(project) || (isAboutPeers && usesNpm(project)) ? findMissingOverrides(project, packages) : [];
  const install = [add, ...flags, ...words].join(" ");
  return overrides.length > 0 ? `${formatOverrideCommand(project, overrides)} && ${install}` : install;
}

/** Upgrades a package along with its outdated peers, as a plugin is released along with its parser. */
export function formatUpgradeCommand(dir: string, name: string): string {
  const declared = getDeclaredNames(findEnclosingPackage(dir)?.manifest);
  const peers = getDeclaredNames(findPackage(name, dir)?.manifest, ["peerDependencies"]).filter((peer) => {
    const found = declared.includes(peer) ? findPackage(peer, dir) : undefined;
    return found !== undefined && !supportsEslint(found, dir);
  });
  return formatInstallCommand(
    dir,
    [name, ...peers].map((one) => ({ name: one, range: "latest", mayBeOld: true })),
  );
}

export function formatOverrideCommand(dir: string, overrides: readonly Override[]): string {
  const root = findOverridesRoot(dir)?.dir ?? dir;
  const step = (key: string) => (key.includes(".") ? `[${key}]` : `.${key}`);
  const words = overrides.map(({ keys, value }) => shellWord(`overrides${keys.map(step).join("")}=${value}`));
  const elsewhere = root === findEnclosingPackage(dir)?.dir ? [] : ["--prefix", shellWord(displayPath(root))];
  return ["npm pkg set", ...elsewhere, ...words].join(" ");
}

export function hasNpmLock(dir: string): boolean {
  const root = findOverridesRoot(dir)?.dir ?? dir;
  return usesNpm(dir) && NPM_LOCKS.some((name) => getPathKind(path.join(root, name)));
}

/** Also true when the package manager cannot be detected. */
export function usesNpm(dir: string): boolean {
  return (findManager(getEnclosingProject(dir))?.name ?? "npm") === "npm";
}

/** pnpm and Yarn 1 refuse to add to the root of a workspace unless they are told to. Later Yarns refuse the flag. */
function getRootFlags(add: string, dir: string): string[] {
  const has = (name: string) => getPathKind(path.join(dir, name)) === "file";
  if (add.startsWith("pnpm")) return has("pnpm-workspace.yaml") ? ["-w"] : [];
  const { workspaces, packageManager } = readPackage(dir)?.manifest ?? {};
  if (!add.startsWith("yarn") || workspaces === undefined) return [];
  const isYarn1 =
    typeof packageManager === "string"
      ? packageManager.startsWith("yarn@1.")
      : !has(".yarnrc.yml") &&
        !(has("yarn.lock") && readUserFile(path.join(dir, "yarn.lock")).includes("\n__metadata:"));
  return isYarn1 ? ["-W"] : [];
}

function findManager(project: string) {
  for (const folder of ancestors(project)) {
    const stated = String(readPackage(folder)?.manifest.packageManager);
    const manager =
      MANAGERS.find(({ name }) => stated.startsWith(`${name}@`)) ??
      MANAGERS.find(({ marks }) => marks.some((mark) => getPathKind(path.join(folder, mark))));
    if (manager) return manager;
  }
  return MANAGERS.find(({ name }) => process.env.npm_config_user_agent?.startsWith(`${name}/`));
}
