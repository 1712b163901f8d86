import { realpathSync } from "node:fs";
import { dirname } from "node:path";
import type { NapiResolveOptions, ResolverFactory } from "oxc-resolver";
import { once } from "../../shared/lazy.js";
import { oxcResolver } from "../summary/oxc.js";
import { observed } from "./observed.js";

const OPTIONS: NapiResolveOptions = {
  conditionNames: ["types", "import", "require", "node"],
  mainFields: ["types", "typings", "module", "main"],
  extensions: [".ts", ".tsx", ".d.ts", ".js", ".jsx", ".mjs", ".cjs", ".mts", ".cts"],
  extensionAlias: {
    ".js": [".ts", ".tsx", ".d.ts", ".js"],
    ".jsx": [".tsx", ".jsx"],
    ".mjs": [".mts", ".d.mts", ".mjs"],
    ".cjs": [".cts", ".d.cts", ".cjs"],
  },
};

const resolvers = once((): ResolverFactory[] => {
  const { ResolverFactory } = oxcResolver();
  // The second is for a project whose tsconfig is broken.
  return [new ResolverFactory({ ...OPTIONS, tsconfig: "auto" }), new ResolverFactory(OPTIONS)];
});

/** Keyed by folder and specifier. Only hits are kept, until `forgetResolutions`. */
const hits = new Map<string, string>();
let hasRun = false;

const keyOf = (specifier: string, importer: string): string => `${dirname(importer)}\0${specifier}`;

export const isInstalled = (path: string): boolean => /[\\/]node_modules[\\/]/.test(path);

export const realPath = observed("real path", (path: string): string => {
  try {
    return realpathSync.native(path);
  } catch {
    return path;
  }
});

export const resolveImport = observed("import", (specifier: string, importer: string): string | undefined => {
  const key = keyOf(specifier, importer);
  const known = hits.get(key);
  if (known !== undefined) return known;
  hasRun = true;
  for (const resolver of resolvers()) {
    // A package's types may be in another package, under @types.
    const path =
      (specifier.startsWith(".") ? undefined : resolver.resolveDtsSync(importer, specifier).path) ??
      resolver.resolveFileSync(importer, specifier).path;
    if (path === undefined) continue;
    hits.set(key, path);
    return path;
  }
  return undefined;
});

/** Resolves against the disk as it is now. */
export function resolveAfresh(specifier: string, importer: string): string | undefined {
  hits.delete(keyOf(specifier, importer));
  forgetDisk();
  return resolveImport(specifier, importer);
}

export function forgetResolutions(): void {
  hits.clear();
  forgetDisk();
}

function forgetDisk(): void {
  if (hasRun) for (const resolver of resolvers()) resolver.clearCache();
}
