import path from "node:path";
import { ancestors, getPathKind } from "../../shared/paths.js";
import { listFiles } from "../../shared/walk.js";
import { lazy } from "../packages/libraries.js";
import { readImports } from "./imports.js";
import { isSourceFile, listSourceFiles } from "./local-rules.js";
import { EXTENSIONS } from "./resolve.js";

/** Local rules have no version, so this hash lets `--cache` notice an edit. `dir` is the collection's folder. */
export function hashLocalFiles(target: string, dir: string): string {
  const hash = lazy.crypto().createHash("sha256");
  // A Set's iterator also visits what is added along the way, and each file only once.
  const files = new Set(listRootFiles(target, dir));
  for (const file of files) {
    if (getPathKind(file) !== "file") continue;
    const { text, specifiers } = readImports(file);
    hash.update(text);
    for (const specifier of specifiers.filter((one) => /^\.\.?(?:\/|$)/.test(one))) {
      const stem = path.resolve(path.dirname(file), specifier);
      const endings = ["", ...[...EXTENSIONS, ".json"].flatMap((end) => [end, `${path.sep}index${end}`])];
      const found = endings.find((ending) => getPathKind(stem + ending) === "file");
      if (found !== undefined) files.add(stem + found);
    }
  }
  return hash.digest("hex").slice(0, 16);
}

/** An index may load its rules by listing a folder, so all below it counts, unless that is the whole project. */
function listRootFiles(target: string, dir: string): string[] {
  const isFolder = getPathKind(target) === "folder";
  if (!isFolder && path.parse(target).name !== "index") return [target];
  const folder = isFolder ? target : path.dirname(target);
  if ([...ancestors(dir)].includes(folder)) return listSourceFiles(folder);
  return listFiles(folder, (name) => name === "node_modules" || name.startsWith(".")).filter(isSourceFile);
}
