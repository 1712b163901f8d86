// `declare module "name" { … }` in the project's own declaration files, which tsc prefers to the package's types.
import { dirname, join } from "node:path";
import { attempt } from "../../shared/data.js";
import { DECLARATION_FILE } from "../../summary/summarize.js";
import { ifReadable } from "../files.js";
import type { Project } from "../project.js";
import { findTsconfigs, tsconfig } from "./tsconfig.js";

/** As deep as `src/types/name.d.ts`. To list a whole project would slow down the lint of one file. */
const MAX_DEPTH = 2;
const DECLARED_MODULE = /^declare module ["']([^"'*]+)["']\s*\{/gm;

export function findDeclaringFiles(project: Project, specifier: string, importer: string): string[] {
  const configs = findTsconfigs(project, dirname(importer));
  if (!configs[0]) return [];
  const root = dirname(configs[0].path);
  const declared = project.memoizeForRun(findDeclaringFiles, root, () =>
    listDeclarationFiles(project, root, 0).flatMap((path) => {
      const text = ifReadable(() => project.files.getText(path)) ?? "";
      // In a module, such a block only adds to the package's types.
      if (/^(?:import|export)\b/m.test(text)) return [];
      return [...new Set(Array.from(text.matchAll(DECLARED_MODULE), ([, name]) => name))].map((name) => ({
        name,
        path,
      }));
    }),
  );
  const isIncluded = (path: string) =>
    configs.some((one) => attempt(() => tsconfig().createFilesMatcher(one, true)(path)));
  return declared.flatMap(({ name, path }) => (name === specifier && isIncluded(path) ? path : []));
}

function listDeclarationFiles(project: Project, folder: string, depth: number): string[] {
  const names = project.files.listFolder(folder, "");
  if (depth > 0 && names.includes("package.json")) return [];
  return names.flatMap((name) => {
    if (DECLARATION_FILE.test(name)) return join(folder, name);
    const mayBeFolder = depth < MAX_DEPTH && !name.includes(".") && name !== "node_modules";
    return mayBeFolder ? listDeclarationFiles(project, join(folder, name), depth + 1) : [];
  });
}
