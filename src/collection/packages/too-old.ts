// A package that reaches into ESLint while it loads is beyond -compat. Only an upgrade helps.
import { getErrorMessage } from "../../shared/data.js";
import { getEnclosingProject } from "../../shared/paths.js";
import {
  declaredNames,
  enclosingPackage,
  findEslint,
  findPackage,
  isMadeForEslint,
  supportsEslint,
  type Package,
} from "./installed.js";
import { upgradeCommand } from "./package-manager.js";

/** Whether code failed to get at a part of ESLint that is gone. */
export function missesEslint(error: unknown): boolean {
  return /['"/\\]eslint(?:-scope)?[/\\]|Class extends value/.test(getErrorMessage(error));
}

/** The remedy for a package that threw while it loaded, if the cause may be its age. */
export function adviseUpgrade(name: string, error: unknown, dir: string): string | undefined {
  const failing = findPackage(name, dir);
  if (!failing || isMadeForEslint(failing, dir)) return undefined;
  if (!missesEslint(error) && supportsEslint(failing, dir)) return undefined;

  const project = getEnclosingProject(dir);
  const declared = declaredNames(enclosingPackage(project)?.manifest);
  const brings = (other: Package | undefined) => other?.manifest.dependencies?.[name] !== undefined;
  const owner = declared.includes(name)
    ? name
    : (declared.find((other) => brings(findPackage(other, project))) ?? name);
  return (
    `${name} ${failing.manifest.version ?? ""} is too old to load with ESLint ${findEslint(dir)?.manifest.version ?? ""}. ` +
    `Upgrade ${owner === name ? "it" : `${owner}, which brings it`}: ${upgradeCommand(project, owner)}`
  );
}
