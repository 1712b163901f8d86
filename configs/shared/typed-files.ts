import path from "node:path";
import type { TsConfigJsonResolved } from "get-tsconfig";
import { lazy } from "../../src/collection/packages/libraries.js";
import { getPathKind } from "../../src/shared/paths.js";
import { memoizeByFile } from "./file-cache.js";
import { findUpwards } from "./project-folder.js";

/** The components that can have type information. Astro's parser cannot use TypeScript's project service. */
export const TYPED_COMPONENTS = [".vue", ".svelte"];

/** The rule that is left out forbids `text === Color.Red`, which is what the enum rules ask for. */
export const TYPED_RULES = [":recommended-type-checked-only", "!no-unsafe-enum-comparison"];

export const TYPED_PARSER_OPTIONS = {
  projectService: true,
  // The search for a tsconfig ends at this folder, and isInTsconfig searches all the way up.
  tsconfigRootDir: path.parse(process.cwd()).root,
};

interface TsconfigProject {
  includes: (file: string) => unknown;
  references: string[];
}

const readProject = memoizeByFile(parseProject);

/**
 * Whether TypeScript's project service will have types for a file: the nearest tsconfig.json, or a project that it
 * refers to, includes it. Code blocks in Markdown and unsaved files are in no project.
 */
export function isInTsconfig(file: string): boolean {
  if (getPathKind(file) !== "file") return false;
  const nearest = findUpwards(path.dirname(file), ["tsconfig.json"]);
  // A Set's iterator also visits what is added along the way, and each tsconfig only once.
  const candidates = new Set(nearest === undefined ? [] : [nearest]);
  for (const tsconfig of candidates) {
    const project = readProject(tsconfig);
    if (project?.includes(file)) return true;
    for (const reference of project?.references ?? []) candidates.add(reference);
  }
  return false;
}

function parseProject(file: string): TsconfigProject {
  try {
    const config = lazy.tsconfig().parseTsconfig(file);
    const references = (config.references ?? [])
      .map((reference) => path.resolve(path.dirname(file), reference.path))
      .map((target) => (getPathKind(target) === "folder" ? path.join(target, "tsconfig.json") : target));
    return { includes: createMatcher(file, config), references };
  } catch {
    // TypeScript reports a damaged tsconfig better than we can, so let it see the file.
    return { includes: () => true, references: [] };
  }
}

/** get-tsconfig knows only TypeScript's own extensions, so `App.vue` is looked for as `App.vue.ts`. */
function createMatcher(file: string, config: TsConfigJsonResolved): (file: string) => unknown {
  const isComponent = (name: string) => TYPED_COMPONENTS.includes(path.extname(name));
  const forComponents = (globs?: string[]) =>
    globs?.flatMap((glob) => (isComponent(glob) ? `${glob}.ts` : glob.endsWith(".ts") ? [] : glob));
  const [files, include, exclude] = [config.files, config.include, config.exclude].map(forComponents);
  const { createFilesMatcher } = lazy.tsconfig();
  const hasScript = createFilesMatcher({ path: file, config });
  const hasComponent = createFilesMatcher({ path: file, config: { ...config, files, include, exclude } });
  return (name) => (isComponent(name) ? hasComponent(`${name}.ts`) : hasScript(name));
}
