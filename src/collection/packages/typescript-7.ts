// TypeScript 7 has no JavaScript API, so whatever is built on that API fails while it loads.
import { createRequire } from "node:module";
import path from "node:path";
import { getEnclosingProject, isInstalledPath } from "../../shared/paths.js";
import { UserError } from "../../shared/user-error.js";
import { findEnclosingPackage, findPackage, meetsRange } from "./installed.js";
import { formatInstallCommand } from "./package-manager.js";

const HELPER = "ts-api-utils";
const RULES_PACKAGE = "@typescript-eslint/eslint-plugin";

/** What to install so that `typescript` is 6 while `tsc` stays at 7. */
export const SIDE_BY_SIDE = [
  { name: "typescript", range: "npm:@typescript/typescript6@^6" },
  { name: "@typescript/native", range: "npm:typescript@^7" },
];

/** The version of TypeScript that `dir` sees, if that is 7 or later. */
export function findTypescript7(dir: string): string | undefined {
  const version = findPackage("typescript", dir)?.manifest.version;
  return version !== undefined && Number.parseInt(version, 10) >= 7 ? version : undefined;
}

/**
 * Beside TypeScript 7, npm gives this package's typescript-eslint a TypeScript 6 of its own, yet hoists its
 * ts-api-utils to where only 7 is seen. That is loaded here with the 6 in place of the 7, which it could not use.
 */
export function bindToBundledTypescript(dir: string): void {
  const host = findPackage("typescript-eslint", dir);
  const helper = host && findPackage(HELPER, host.dir);
  if (!helper || !findTypescript7(helper.dir) || findTypescript7(host.dir) || !findPackage("typescript", host.dir))
    return;

  const require = createRequire(host.dir + path.sep);
  const seven = createRequire(helper.dir + path.sep).resolve("typescript");
  const displaced = require.cache[seven];
  require("typescript");
  require.cache[seven] = require.cache[require.resolve("typescript")];
  try {
    require(HELPER);
  } finally {
    if (displaced) require.cache[seven] = displaced;
    else Reflect.deleteProperty(require.cache, seven);
  }
}

/**
 * Call it before importing a file, since typescript-eslint prints a notice each time that it fails to load. Plugins
 * such as Jest's have its rules as an optional peer, and fail with it.
 */
export function refuseTypescript7(file: string): void {
  const dir = path.dirname(file);
  const { dependencies, peerDependencies } = (isInstalledPath(file) && findEnclosingPackage(dir)?.manifest) || {};
  const rules = (dependencies?.[RULES_PACKAGE] ?? peerDependencies?.[RULES_PACKAGE]) && findPackage(RULES_PACKAGE, dir);
  if (!rules) return;
  const advice = adviseOnTypescript(rules.dir);
  const accepted = rules.manifest.peerDependencies?.typescript ?? "*";
  if (advice !== undefined && !meetsRange(findTypescript7(rules.dir), accepted)) throw new UserError(advice);
}

export function suggestTypescript7Remedy(error: unknown, dir: string): string | undefined {
  const trace = error instanceof Error ? (error.stack ?? "") : "";
  if (!/typescript|ts-api-utils/i.test(trace)) return undefined;
  return adviseOnTypescript(dir) ?? adviseOnTypescript(getEnclosingProject(dir));
}

export function adviseOnTypescript(dir: string): string | undefined {
  const version = findTypescript7(dir);
  if (version === undefined) return undefined;
  return [
    `TypeScript ${version} is installed, and typescript-eslint needs the API of TypeScript 6. Keep both, side by side:`,
    `  "typescript": "npm:@typescript/typescript6@^6",`,
    `  "@typescript/native": "npm:typescript@^7"`,
    `Put those in package.json, or run: ${formatInstallCommand(dir, SIDE_BY_SIDE)}`,
  ].join("\n");
}
