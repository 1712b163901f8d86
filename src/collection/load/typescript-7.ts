// TypeScript 7 has no JavaScript API, so whatever is built on that API fails while it loads.
import { createRequire } from "node:module";
import path from "node:path";
import { Fault } from "../errors/fault.js";
import { installCommand } from "../packages/package-manager.js";
import { findPackage, meetsRange } from "../packages/installed.js";
import { projectAround } from "../../shared/paths.js";

const HELPER = "ts-api-utils";

/** The version of TypeScript that `dir` sees, if that is 7 or later. */
export function typescript7At(dir: string): string | undefined {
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
  if (!helper || !typescript7At(helper.dir) || typescript7At(host.dir) || !findPackage("typescript", host.dir)) return;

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

/** Call it before importing a file: typescript-eslint prints a notice of its own each time that it fails to load. */
export function refuseTypescript7(file: string): void {
  if (!file.includes(`${path.sep}typescript-eslint${path.sep}`)) return;
  const dir = path.dirname(file);
  const accepted = findPackage("typescript-eslint", dir)?.manifest.peerDependencies?.typescript ?? "*";
  const advice = adviseOnTypescript(dir);
  if (advice !== undefined && !meetsRange(typescript7At(dir), accepted)) throw new Fault(advice);
}

export function typescript7Remedy(error: unknown, dir: string): string | undefined {
  const trace = error instanceof Error ? (error.stack ?? "") : "";
  if (!/typescript|ts-api-utils/i.test(trace)) return undefined;
  return adviseOnTypescript(dir) ?? adviseOnTypescript(projectAround(dir));
}

export function adviseOnTypescript(dir: string): string | undefined {
  const version = typescript7At(dir);
  if (version === undefined) return undefined;
  const command = installCommand(dir, [
    { name: "typescript", range: "npm:@typescript/typescript6@^6" },
    { name: "@typescript/native", range: "npm:typescript@^7" },
  ]);
  return [
    `TypeScript ${version} is installed, and typescript-eslint needs the API of TypeScript 6. Keep both, side by side:`,
    `  "typescript": "npm:@typescript/typescript6@^6",`,
    `  "@typescript/native": "npm:typescript@^7"`,
    `Put those in package.json, or run: ${command}`,
  ].join("\n");
}
