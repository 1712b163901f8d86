// -compat cannot help a package that imports ESLint's internals while it loads. It must be upgraded.
import { getErrorMessage } from "../../shared/data.js";
import { getEnclosingProject } from "../../shared/paths.js";
import {
  findEnclosingPackage,
  findEslint,
  findPackage,
  getDeclaredNames,
  isMadeForEslint,
  supportsEslint,
  type Package,
} from "./installed.js";
import { formatUpgradeCommand } from "./package-manager.js";

export function isMissingEslintModule(error: unknown): boolean {
  return /['"/\\]eslint(?:-scope)?[/\\]|Class extends value/.test(getErrorMessage(error));
}

/** The remedy for a package that threw while it loaded, if the cause may be its age. */
export function adviseUpgrade(name: string, error: unknown, dir: string): string | undefined {
  const failing = findPackage(name, dir);
  if (!failing || isMadeForEslint(failing, dir)) return undefined;
  if (!isMissingEslintModule(error) && supportsEslint(failing, dir)) return undefined;

  const project = getEnclosingProject(dir);
  const declared = getDeclaredNames(findEnclosingPackage(project)?.manifest);
  const brings = (other: Package | undefined) => other?.manifest.dependencies?.[name] !== undefined;
  const owner = declared.includes(name)
    ? name
    : (declared.find((other) => brings(findPackage(other, project))) ?? name);
  return (
    `${name} ${failing.manifest.version ?? ""} is too old to load with ESLint ${findEslint(dir)?.manifest.version ?? ""}. ` +
    `Upgrade ${owner === name ? "it" : `${owner}, which brings it`}: ${formatUpgradeCommand(project, owner)}`
  );
}
