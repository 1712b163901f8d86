// The installed package that a declaration comes from, and what its code does with a string.
import { join } from "node:path";
import { isObject } from "../shared/data.js";
import { getOrCreate } from "../shared/maps.js";
import { ancestors } from "../shared/paths.js";
import { readText } from "../shared/text-file.js";
import { listFiles } from "../shared/walk.js";
import { readJsonObject } from "./json.js";
import { observed } from "./observed.js";
import { cachedByPackage, getPackageFolder } from "./package-cache.js";
import { realPath } from "./resolve/resolver.js";

export interface InstalledPackage {
  name: string;
  version: string | undefined;
  folder: string;
  /** The packages that it depends on, and those that it is a plugin of. */
  needs: string[];
  peers: string[];
}

const namesIn = (section: unknown): string[] => (isObject(section) ? Object.keys(section) : []);

function packageIn(folder: string): InstalledPackage | undefined {
  const { name, version, dependencies, peerDependencies } = readJsonObject(join(folder, "package.json")) ?? {};
  if (typeof name !== "string") return undefined;
  const [needs, peers] = [namesIn(dependencies), namesIn(peerDependencies)];
  return { name, version: typeof version === "string" ? version : undefined, folder, needs, peers };
}

export function packageAround(path: string): InstalledPackage | undefined {
  const folder = getPackageFolder(path);
  return folder === undefined ? undefined : packageIn(folder);
}

function installedFrom(file: string, name: string): InstalledPackage | undefined {
  for (const folder of ancestors(join(file, ".."))) {
    const found = packageIn(realPath(join(folder, "node_modules", name)));
    if (found) return found;
  }
  return undefined;
}

/** What the nearest package.json that lists any depends on. */
function getDependencies(file: string): InstalledPackage[] {
  for (const folder of ancestors(join(file, ".."))) {
    const { dependencies, devDependencies } = readJsonObject(join(folder, "package.json")) ?? {};
    const names = [...namesIn(dependencies), ...namesIn(devDependencies)];
    if (names.length > 0) return names.flatMap((name) => installedFrom(file, name) ?? []);
  }
  return [];
}

export interface PackageOrigin {
  /** The package in which the declaration stands. */
  declaring: InstalledPackage;
  /** The one that the project knows it by: the same, the one that it has the types of, or one that depends on it. */
  used: InstalledPackage;
  /** The project's dependencies that add to that one. */
  plugins: InstalledPackage[];
}

/** `imports` are the specifiers that the file at `importer` loads. */
export function getPackageOrigin(
  path: string,
  importer: string,
  imports: ReadonlySet<string>,
): PackageOrigin | undefined {
  const declaring = packageAround(path);
  if (!declaring) return undefined;
  const describedName = /^@types\/(.+)/.exec(declaring.name)?.[1]?.replace(/^(.+)__/, "@$1/");
  const described = (describedName === undefined ? undefined : installedFrom(importer, describedName)) ?? declaring;
  const direct = getDependencies(importer);
  const isDirect = direct.some(({ folder: own }) => own === described.folder || own === declaring.folder);
  const users = isDirect ? [] : direct.filter(({ needs }) => needs.includes(declaring.name));
  const used = users.find(({ name }) => imports.has(name)) ?? users[0] ?? described;
  const plugins = direct.filter(
    ({ name, peers }) => name !== used.name && (peers.includes(used.name) || name.includes(used.name)),
  );
  return { declaring, used, plugins };
}

/** A quoted name that is not compared, asked for with `in`, or listened for. */
const SENT =
  /(?<![!=]=\s?|\bcase\s?|\.(?:on|once|off|\w+Listener)\()["'`]([\w$][\w$:./ -]{0,47})(?:["'`](?!\s?[!=]=| in )|\$\{)/g;
const CODE_FILE = /\.[cm]?js$/;

/** Keyed by folder and version, and kept for the life of the process. */
const sentNames = new Map<string, Set<string>>();

function findEmittedNames(folder: string): string[] {
  const names = new Set<string>();
  try {
    for (const path of listFiles(folder, (name) => /^(?:node_modules|tests?|examples?|docs?)$/.test(name)))
      if (CODE_FILE.test(path)) for (const [, name = ""] of readText(path).matchAll(SENT)) names.add(name);
  } catch (error) {
    if (!(error instanceof Error && "syscall" in error)) throw error;
  }
  return [...names];
}

/** Whether a package's code may send this name: it writes the name, or its start up to a separator, as in `chat:${id}`. */
export const mayEmit = observed("sent by package", (folder: string, version: string, name: string): boolean => {
  const names = getOrCreate(
    sentNames,
    `${folder}@${version}`,
    () => new Set(cachedByPackage(folder, "sent", () => findEmittedNames(folder))),
  );
  return names.has(name) || [...name.matchAll(/[:./-]/g)].some(({ index }) => names.has(name.slice(0, index + 1)));
});
