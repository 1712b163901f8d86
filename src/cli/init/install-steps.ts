import path from "node:path";
import semver from "semver";
import {
  findEnclosingPackage,
  readOwnManifest,
  readPackage,
  SECTIONS,
  SELF,
} from "../../collection/packages/installed.js";
import type { PackageRequest } from "../../collection/packages/overrides.js";
import { formatInstallCommand, IGNORE_ENGINES, usesNpm } from "../../collection/packages/package-manager.js";
import { getEnclosingProject, isInside, isInstalledPath, relativePath } from "../../shared/paths.js";
import { formatList, shellWord } from "../../shared/wording.js";

export interface InstallSteps {
  command: string;
  /** What the command leaves for the user to do. */
  remarks: string[];
}

/** `home` is the folder of the running copy of this package. */
export function getInstallSteps(dir: string, packages: readonly PackageRequest[], home: string): InstallSteps {
  const source = packages.some(({ name }) => name === SELF) ? findInstallSource(home, dir) : undefined;
  // A path of this machine fails in CI. A git URL needs a build, which only npm runs without further settings.
  const needsTarball =
    source !== undefined &&
    (/^(?:git\+file:|file:(?!\.\/))/.test(source) || (!usesNpm(dir) && !source.endsWith(".tgz")));
  const tarball = `${SELF}-${readOwnManifest().version}.tgz`;
  const own = needsTarball ? `file:./${tarball}` : source;
  const install = formatInstallCommand(
    dir,
    packages.map((one) => (one.name === SELF && own ? { ...one, range: own } : one)),
  );
  const manifest = findEnclosingPackage(dir)?.manifest;
  const catalogued = packages.flatMap(({ name }) =>
    SECTIONS.some((section) => manifest?.[section]?.[name]?.startsWith("catalog:")) ? name : [],
  );
  const remarks = [
    needsTarball && `Commit ${tarball}, so that other machines can install it.`,
    install.includes(IGNORE_ENGINES) &&
      `If "yarn install" then stops at an engine, add this line to .yarnrc: ignore-engines true`,
    catalogued.length > 0 &&
      `That takes ${formatList(catalogued)} out of the catalog. To keep it there, change the catalog's range instead.`,
  ];
  return {
    command: needsTarball ? `npm pack ${shellWord(source)} && ${install}` : install,
    remarks: remarks.filter((remark) => remark !== false),
  };
}

/** Where `npx` got this package from, if that is not the registry. */
function findInstallSource(home: string, dir: string): string | undefined {
  const host = getEnclosingProject(home);
  const source = isInstalledPath(home) ? readPackage(host)?.manifest.dependencies?.[SELF] : undefined;
  if (source === undefined || semver.validRange(source) !== null) return undefined;
  if (!source.startsWith("file:")) return source;
  const file = path.resolve(host, source.slice("file:".length));
  return `file:${isInside(dir, file) ? `./${relativePath(dir, file)}` : file}`;
}
