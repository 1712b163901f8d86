import { realpathSync } from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { getPathKind } from "../../shared/paths.js";
import { UserError } from "../../shared/user-error.js";
import { quote } from "../../shared/wording.js";
import { getPnpApi, readPackage } from "../packages/installed.js";
import { lazy } from "../packages/libraries.js";

const CONDITIONS = ["node", "import", "module-sync", "node-addons"];

export const EXTENSIONS = [".js", ".mjs", ".cjs", ".ts", ".mts", ".cts"];

/**
 * The file that `import` would load. `require.resolve` may give a CommonJS twin of it, and ESLint refuses two
 * objects under one namespace, so that is only the fallback, for what `import` cannot reach.
 */
export function resolvePackage(specifier: string, dir: string): string {
  const issuer = dir + path.sep;
  try {
    const pnp = getPnpApi(dir);
    const file = pnp
      ? pnp.resolveRequest(specifier, issuer, { conditions: new Set(CONDITIONS) })
      : lazy.exsolve().resolveModulePath(specifier, {
          from: pathToFileURL(issuer),
          conditions: CONDITIONS,
          cache: false,
          try: true,
        });
    // exsolve writes forward slashes on Windows too.
    return path.normalize(file ?? createRequire(issuer).resolve(specifier));
  } catch {
    throw new UserError(
      `${quote(specifier)} leads to no file. Compare it with "exports" and "main" in the package's package.json; ` +
        `a package of your own may need to be built first.`,
    );
  }
}

/** The file behind a local path, or the folder itself when that is a folder of rules. */
export function resolveLocal(specifier: string, dir: string): string | undefined {
  const target = path.resolve(dir, specifier);
  const kind = getPathKind(target);
  const stem = kind === "folder" ? path.join(target, "index") : target;
  const found =
    (kind === "folder" ? resolvePackageEntry(target) : undefined) ??
    [stem, ...EXTENSIONS.map((extension) => stem + extension)].find((file) => getPathKind(file) === "file") ??
    (kind && target);
  return found && realpathSync(found);
}

function resolvePackageEntry(dir: string): string | undefined {
  const manifest = readPackage(dir)?.manifest;
  if (manifest?.exports !== undefined && manifest.name) return resolvePackage(manifest.name, dir);
  return typeof manifest?.main === "string" && manifest.main !== "." ? resolveLocal(manifest.main, dir) : undefined;
}
