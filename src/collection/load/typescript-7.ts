import { installCommand } from "../package-manager.js";
import { findPackage, meetsRange } from "../packages.js";

/** TypeScript 7 has no JavaScript API, so whatever is built on that API fails while it loads. */
export function typescript7Remedy(error: unknown, dir: string): string | undefined {
  const trace = error instanceof Error ? (error.stack ?? "") : "";
  if (!/typescript|ts-api-utils/i.test(trace)) return undefined;
  return adviseOnTypescript(dir) ?? adviseOnTypescript(dir.replace(/[\\/]node_modules[\\/].*/, ""));
}

export function adviseOnTypescript(dir: string): string | undefined {
  const version = findPackage("typescript", dir)?.manifest.version;
  if (version === undefined || !meetsRange(version, ">=7")) return undefined;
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
