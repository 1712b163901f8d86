// A host is what loads a module: Node, TypeScript or a bundler. This file asks each of them which file it would take.
import { basename, dirname, join } from "node:path";
import type { NapiResolveOptions, ResolverFactory } from "oxc-resolver";
import { unique } from "../../shared/data.js";
import { getOrCreate } from "../../shared/maps.js";
import { availableResolver } from "../../shared/oxc/load.js";
import { getEnclosingProject } from "../../shared/paths.js";
import { DECLARATION_FILE, TYPESCRIPT_FILE } from "../../summary/summarize.js";
import type { LoadStyle } from "../../summary/terms.js";
import type { Project } from "../project.js";
import { resolveLeniently, type ResolveRules } from "./lenient.js";
import { getTypeConditions } from "./tsconfig.js";

type Host = "node" | "bundler";

const TYPESCRIPT = [".ts", ".tsx", ".mts", ".cts"];
const JAVASCRIPT = [".js", ".jsx", ".mjs", ".cjs"];
/**
 * The conditions of all bundlers together. If a package uses any of them, it resolves to another file than under Node.
 */
const BUNDLER_CONDITIONS = "browser react-native electron worker deno bun development production".split(" ");
/** `vault.ios.js`, which React Native takes in place of `vault.js`. */
const PLATFORM_ENDING = /\.(?:ios|android|native|web|windows|macos|visionos|browser|electron)\.[jt]sx?$/;

function getOptions(host: Host, style: LoadStyle, isTypeScript: boolean): NapiResolveOptions & ResolveRules {
  // Where both exist, `./tone.js` is tone.ts to TypeScript and tone.js to JavaScript.
  const meanings = (own: string, declaration: string, ...sources: string[]): string[] =>
    isTypeScript ? [...sources, declaration, own] : [declaration, own, ...sources];
  const extensionAlias = {
    ".js": meanings(".js", ".d.ts", ".ts", ".tsx"),
    ".jsx": meanings(".jsx", ".d.ts", ".tsx"),
    ".mjs": meanings(".mjs", ".d.mts", ".mts"),
    ".cjs": meanings(".cjs", ".d.cts", ".cts"),
    // A package may name its sources, and ship only their declarations.
    ...Object.fromEntries([".ts", ".mts", ".cts"].map((ending) => [ending, [ending, `.d${ending}`]])),
  };
  const typedFirst = [...TYPESCRIPT, ".d.ts", ...JAVASCRIPT];
  return host === "node"
    ? {
        extensionAlias,
        extensions: isTypeScript ? typedFirst : [".d.ts", ...JAVASCRIPT, ...TYPESCRIPT, ".json"],
        conditionNames: ["types", style, "node", "module-sync"],
        mainFields: ["types", "typings", "main"],
      }
    : {
        extensionAlias,
        extensions: [...typedFirst, ".json", ".vue"],
        conditionNames: ["types", style, ...BUNDLER_CONDITIONS],
        mainFields: ["types", "typings", "browser", ...(style === "import" ? ["module"] : []), "main"],
        aliasFields: ["browser"],
      };
}

/** The conditions of `exports` under each host. */
export const getConditions = (project: Project, importer: string, style: LoadStyle): string[][] => [
  ["types", style, ...getTypeConditions(project, getEnclosingProject(dirname(importer)))],
  ["types", style, ...BUNDLER_CONDITIONS],
];

export class HostResolvers {
  /** Keyed by their options. Those with the same `tsconfig` are clones, and share what they have seen of the disk. */
  readonly #resolvers = new Map<string, ResolverFactory | undefined>();
  readonly #originals = new Map<boolean, ResolverFactory>();
  /** Keyed by folder. */
  readonly #platformFiles = new Map<string, string[]>();

  constructor(private readonly project: Project) {}

  /** Every file that some host would take. A declaration file stands for them all. */
  resolve(specifier: string, importer: string, style: LoadStyle): string[] {
    // The second try is for a project whose tsconfig is broken.
    for (const readsConfig of [true, false]) {
      const node = this.#getResolver("node", style, importer, readsConfig);
      if (!node) return [];
      // A package's types may be in another package, under @types.
      const [conditions] = specifier.startsWith(".") ? [] : getConditions(this.project, importer, style);
      const compiler = conditions && this.#getResolver("node", style, importer, readsConfig, conditions);
      const types = compiler?.resolveDtsSync(importer, specifier).path;
      if (types !== undefined && DECLARATION_FILE.test(types)) return [types];
      const { path, error } = node.resolveFileSync(importer, specifier);
      if (path !== undefined && DECLARATION_FILE.test(path)) return [path];
      const bundled = this.#getResolver("bundler", style, importer, readsConfig)?.resolveFileSync(
        importer,
        specifier,
      ).path;
      const paths = [path, bundled].filter((found) => found !== undefined);
      if (paths.length === 0 && !readsConfig && error?.includes("package.json"))
        paths.push(...this.#resolveWithoutOxc(specifier, importer, style));
      if (paths.length > 0 || error?.startsWith("Cannot find module"))
        return unique(paths.flatMap((found) => [found, ...this.#findPlatformVariants(found, specifier)]));
    }
    return [];
  }

  clearCache(): void {
    this.#platformFiles.clear();
    for (const original of this.#originals.values()) original.clearCache();
  }

  #getResolver(
    host: Host,
    style: LoadStyle,
    importer: string,
    readsConfig: boolean,
    conditionNames?: string[],
  ): ResolverFactory | undefined {
    const isTypeScript = TYPESCRIPT_FILE.test(importer);
    return getOrCreate(this.#resolvers, [host, style, isTypeScript, readsConfig, conditionNames].join(), () => {
      const oxc = availableResolver();
      const config: NapiResolveOptions = readsConfig ? { tsconfig: "auto" } : {};
      const original = oxc && getOrCreate(this.#originals, readsConfig, () => new oxc.ResolverFactory(config));
      return original?.cloneWithOptions({
        ...getOptions(host, style, isTypeScript),
        ...config,
        ...(conditionNames && { conditionNames }),
      });
    });
  }

  #resolveWithoutOxc(specifier: string, importer: string, style: LoadStyle): string[] {
    const found = (["node", "bundler"] as const).flatMap(
      (host) =>
        resolveLeniently(this.project, specifier, importer, getOptions(host, style, TYPESCRIPT_FILE.test(importer))) ??
        [],
    );
    return DECLARATION_FILE.test(found[0] ?? "") ? found.slice(0, 1) : found;
  }

  #findPlatformVariants(path: string, specifier: string): string[] {
    if (/\.(?:[cm]?[jt]sx?|json|vue|svelte)$/.test(specifier)) return [];
    const folder = dirname(path);
    const stem = basename(path).replace(/\.\w+$/, "");
    return getOrCreate(this.#platformFiles, folder, () =>
      this.project.files.listFolder(folder, "").filter((name) => PLATFORM_ENDING.test(name)),
    )
      .filter((name) => name.replace(PLATFORM_ENDING, "") === stem)
      .map((name) => join(folder, name));
  }
}
