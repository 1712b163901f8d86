// A workspace has one config for packages of many kinds, so some entries ask which package a file belongs to.
import path from "node:path";
import { getDeclaredNames, readPackage, type Manifest } from "../../src/collection/packages/installed.js";
import { ancestors } from "../../src/shared/paths.js";
import { memoizeByFile } from "./file-cache.js";

export const FRAMEWORKS =
  /^(?:react|preact|next|vue|nuxt|svelte|astro|solid-js|lit|@builder\.io\/qwik|@angular\/core)$/;

const readManifest = memoizeByFile((file) => readPackage(path.dirname(file))?.manifest);

/** Nearest first. */
export function* listParentManifests(file: string): Generator<Manifest, undefined> {
  for (const folder of ancestors(path.dirname(file))) {
    const manifest = readManifest(path.join(folder, "package.json"));
    if (manifest) yield manifest;
  }
}

/**
 * For `ignores`: the files of a package that depends on one of the `rivals` and not on `own`, such as those of a Vue
 * app, where `useRoute()` is no React hook. A package that depends on neither is like the package around it.
 */
export function matchRivalPackages(own: RegExp, rivals: RegExp): (file: string) => boolean {
  return function isInRivalPackage(file) {
    for (const manifest of listParentManifests(file)) {
      const names = getDeclaredNames(manifest);
      if (names.some((name) => own.test(name))) return false;
      if (names.some((name) => rivals.test(name))) return true;
    }
    return false;
  };
}
