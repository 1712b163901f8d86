// Which package a file belongs to, and which packages it can see.
import { hash } from "node:crypto";
import { dirname, join } from "node:path";
import { isObject } from "../shared/data.js";
import { ancestors, getEnclosingProject, isInstalledPath } from "../shared/paths.js";
import type { Project } from "./project.js";

const INSTALLED_FOLDER = /^.*[\\/]node_modules[\\/](?:@[^\\/]+[\\/])?[^\\/]+/;
const DEPENDENCY_FIELDS = ["dependencies", "devDependencies", "peerDependencies", "optionalDependencies"];

export interface Package {
  folder: string;
  name: string | undefined;
  version: string | undefined;
  manifest: Record<string, unknown>;
}

/** The JSON files of a name in the folders above a file, the nearest first. */
export function* findConfigs(
  { files }: Project,
  file: string,
  name: string,
): Generator<[folder: string, Package["manifest"]]> {
  for (const folder of ancestors(dirname(file))) {
    const config = files.readJson(join(folder, name));
    if (config) yield [folder, config];
  }
}

/** The package around a file. A package.json that only sets `type` starts none, and neither does one inside an installed package. */
export function findPackage(project: Project, file: string): Package | undefined {
  const installed = INSTALLED_FOLDER.exec(file)?.[0];
  if (installed !== undefined) return toPackage(installed, project.files.readJson(join(installed, "package.json")));
  for (const [folder, manifest] of findConfigs(project, file, "package.json"))
    if (Object.keys(manifest).join() !== "type") return toPackage(folder, manifest);
  return undefined;
}

/** The package that a file gets when it imports this name. */
export function findInstalledPackage({ files }: Project, importer: string, name: string): Package | undefined {
  for (const above of ancestors(dirname(importer))) {
    const folder = files.getRealPath(join(above, "node_modules", name));
    const found = toPackage(folder, files.readJson(join(folder, "package.json")));
    if (found) return found;
  }
  return undefined;
}

function toPackage(folder: string, manifest: Package["manifest"] | undefined): Package | undefined {
  const getText = (field: unknown): string | undefined => (typeof field === "string" ? field : undefined);
  return manifest && { folder, name: getText(manifest.name), version: getText(manifest.version), manifest };
}

export function getDependencies(manifest: Package["manifest"] | undefined, fields = DEPENDENCY_FIELDS): string[] {
  return fields
    .map((field) => manifest?.[field])
    .filter(isObject)
    .flatMap(Object.keys);
}

/** "@scope/name" for "@scope/name/sub". */
export const getPackageName = (specifier: string): string => /^(?:@[^/]+\/)?[^/]*/.exec(specifier)?.[0] ?? "";

/** Keeps on disk what takes long to learn of an installed file, until its package's version or the `salt` changes. */
export function cachedByPackage<T>(project: Project, path: string, topic: string, compute: () => T, salt = 0): T {
  const { folder, version } = (isInstalledPath(path) && findPackage(project, path)) || {};
  if (folder === undefined || version === undefined) return compute();
  const name = `package-${hash("sha1", `${path} ${topic}`).slice(0, 16)}`;
  const entry = { root: getEnclosingProject(folder), name, version: `${version} ${salt}` };
  const cached = project.diskCache.read(entry) as { result: T } | undefined;
  if (cached) return cached.result;
  const result = compute();
  project.diskCache.write(entry, { result });
  return result;
}

/** Whether Node takes a `.js` file here for an ES module. */
export function isInModulePackage(project: Project, file: string): boolean {
  const [nearest] = findConfigs(project, file, "package.json");
  return nearest?.[1].type === "module";
}
