// The installed package that a declaration comes from, and which events its code emits.
import { readText } from "../../shared/text-file.js";
import { listFiles } from "../../shared/walk.js";
import { ifReadable } from "../files.js";
import {
  cachedByPackage,
  findConfigs,
  findInstalledPackage,
  findPackage,
  getDependencies,
  type Package,
} from "../packages.js";
import type { Project } from "../project.js";

export interface PackageOrigin {
  /** The package in which the declaration stands. */
  declaring: Package;
  /** The one that the project knows it by: the same, the one that it has the types of, or one that depends on it. */
  used: Package;
  /** The project's dependencies that are plugins of that one. */
  plugins: Package[];
}

/** `imports` are the specifiers that the file at `importer` loads. */
export function getPackageOrigin(
  project: Project,
  path: string,
  importer: string,
  imports: ReadonlySet<string>,
): PackageOrigin | undefined {
  const declaring = findPackage(project, path);
  if (declaring?.name === undefined) return undefined;
  const typedName = /^@types\/(.+)/.exec(declaring.name)?.[1]?.replace(/^(.+)__/, "@$1/");
  const typed = (typedName === undefined ? undefined : findInstalledPackage(project, importer, typedName)) ?? declaring;
  const direct = findDirectDependencies(project, importer);
  const isDirect = direct.some(({ folder }) => folder === typed.folder || folder === declaring.folder);
  const users = isDirect ? [] : direct.filter((each) => listsPackage(each, "dependencies", declaring));
  const used = users.find(({ name = "" }) => imports.has(name)) ?? users[0] ?? typed;
  const plugins = direct.filter(
    (each) =>
      each.name !== used.name &&
      (listsPackage(each, "peerDependencies", used) || each.name?.includes(used.name ?? " ")),
  );
  return { declaring, used, plugins };
}

const listsPackage = ({ manifest }: Package, field: string, { name = "" }: Package): boolean =>
  getDependencies(manifest, [field]).includes(name);

/** Those of the nearest package.json that lists any. */
function findDirectDependencies(project: Project, file: string): Package[] {
  for (const [, manifest] of findConfigs(project, file, "package.json")) {
    const names = getDependencies(manifest, ["dependencies", "devDependencies"]);
    if (names.length > 0) return names.flatMap((name) => findInstalledPackage(project, file, name) ?? []);
  }
  return [];
}

/** A quoted name that is not compared, asked for with `in`, or listened for. */
const SENT =
  /(?<![!=]=\s?|\bcase\s?|\.(?:on|once|off|\w+Listener)\()["'`]([\w$][\w$:./ -]{0,47})(?:["'`](?!\s?[!=]=| in )|\$\{)/g;
const CODE_FILE = /\.[cm]?js$/;

function findEmittedNames(folder: string): string[] {
  const names = new Set<string>();
  ifReadable(() => {
    for (const path of listFiles(folder, (name) => /^(?:node_modules|tests?|examples?|docs?)$/.test(name)))
      if (CODE_FILE.test(path)) for (const [, name = ""] of readText(path).matchAll(SENT)) names.add(name);
  });
  return [...names];
}

/** Whether a package's code writes the name, or its start up to a separator, as in `chat:${id}`. */
export function mayEmit(project: Project, { folder, version }: Package, name: string): boolean {
  const names = project.memoize(
    mayEmit,
    `${folder}@${version}`,
    () => new Set(cachedByPackage(project, folder, "events", () => findEmittedNames(folder))),
  );
  return names.has(name) || [...name.matchAll(/[:./-]/g)].some(({ index }) => names.has(name.slice(0, index + 1)));
}
