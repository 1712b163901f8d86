import path from "node:path";
import { attempt } from "../../shared/data.js";
import { groupBy } from "../../shared/maps.js";
import { ancestors, displayPath, getEnclosingProject, getPathKind } from "../../shared/paths.js";
import { readUserFile } from "../../shared/user-file.js";
import { shellWord } from "../../shared/wording.js";
import {
  findEnclosingPackage,
  findNearestPackage,
  findPackage,
  getDeclaredNames,
  readPackage,
  SELF,
  supportsEslint,
} from "./installed.js";
import { lazy } from "./libraries.js";
import { findMissingOverrides, findOverridesRoot, type Override, type PackageRequest } from "./overrides.js";

export const IGNORE_ENGINES = "--ignore-engines";

const NPM_LOCKS = ["package-lock.json", "npm-shrinkwrap.json"];

const MANAGERS = [
  { name: "pnpm", add: "pnpm add", marks: ["pnpm-lock.yaml", "pnpm-workspace.yaml"] },
  { name: "yarn", add: "yarn add", marks: ["yarn.lock", ".yarnrc.yml"] },
  { name: "bun", add: "bun add", marks: ["bun.lock", "bun.lockb"] },
  { name: "npm", add: "npm install", marks: NPM_LOCKS },
];

/** The command that installs packages in the project around `dir`, in the words of that project's package manager. */
export function formatInstallCommand(dir: string, packages: readonly PackageRequest[]): string {
  const project = getEnclosingProject(dir);
  const add = findManager(project)?.add ?? "npm install";
  const nearest = findNearestPackage(project);
  const flags = getFlags(add, nearest?.dir ?? project, packages);
  // Given -D for a regular dependency, Yarn 1 leaves its range as it is, and later Yarns refuse.
  const isRegular = (name: string) => add.startsWith("yarn") && nearest?.manifest.dependencies?.[name] !== undefined;
  const groups = groupBy(packages, ({ name }) => (isRegular(name) ? add : `${add} -D`));
  const toWord = ({ name, range }: PackageRequest) => shellWord(range === "*" ? name : `${name}@${range}`);
  const install = [...groups]
    .map(([command, group]) => [command, ...flags, ...group.map(toWord)].join(" "))
    .join(" && ");
  const isAboutPeers = packages.some(({ name, mayBeOld }) => mayBeOld ?? name === "eslint");
  const overrides =
    hasNpmLock(project) || (isAboutPeers && usesNpm(project)) ? findMissingOverrides(project, packages) : [];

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
function getFlags(add: string, dir: string, packages: readonly PackageRequest[]): string[] {
  const has = (name: string) => getPathKind(path.join(dir, name)) === "file";
  if (add.startsWith("pnpm")) return has("pnpm-workspace.yaml") ? ["-w"] : [];
  if (!add.startsWith("yarn") || !isYarn1(dir)) return [];
  return [
    ...(readPackage(dir)?.manifest.workspaces === undefined ? [] : ["-W"]),
    // Yarn 1 alone stops at `engines`, and some of ESLint's dependencies ask for a newer Node than ESLint does.
    ...(packages.some(({ name }) => name === "eslint" || name === SELF) ? [IGNORE_ENGINES] : []),
  ];
}

/** A package of a workspace has these files at the workspace's root. */
function isYarn1(dir: string): boolean {
  for (const folder of ancestors(dir)) {
    const stated = readPackage(folder)?.manifest.packageManager;
    if (typeof stated === "string") return stated.startsWith("yarn@1.");
    if (getPathKind(path.join(folder, ".yarnrc.yml"))) return false;
    const lock = path.join(folder, "yarn.lock");
    if (getPathKind(lock)) return !readUserFile(lock).includes("\n__metadata:");
  }
  return process.env.npm_config_user_agent?.startsWith("yarn/1.") ?? false;
}

/** The range that `catalog:` or `catalog:NAME` stands for in a pnpm workspace. Any other range is given back. */
export function resolveCatalog(dir: string, name: string, range: string): string {
  const catalog = /^catalog:(.*)/.exec(range)?.[1];
  const files =
    catalog === undefined ? [] : [...ancestors(dir)].map((folder) => path.join(folder, "pnpm-workspace.yaml"));
  const file = files.find(getPathKind);
  if (file === undefined) return range;
  type Catalog = Partial<Record<string, string | number>>;
  const listed = attempt(
    () =>
      lazy.yaml().parse(readUserFile(file)) as {
        catalog?: Catalog;
        catalogs?: Partial<Record<string, Catalog>>;
      } | null,
  );
  const catalogs: Partial<Record<string, Catalog>> = { default: listed?.catalog, ...listed?.catalogs };
  return String(catalogs[catalog || "default"]?.[name] ?? range);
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
