import { dirname, resolve } from "node:path";
import { getOrCreate } from "../../shared/maps.js";
import { readText } from "../../shared/text-file.js";
import { FileCache } from "../file-cache.js";
import { observed } from "../observed.js";
import { cachedByPackage } from "../package-cache.js";
import { getStamp } from "../stamp.js";

const REFERENCE = /^\/\/\/\s*<reference path=["']([^"']+)/gm;
const DECLARED =
  /\b(?:interface|type|class|namespace|enum|const|function) ([\w$]+)(?= ?[<{=:(]| extends | implements )/g;

/** From each name to the files that may declare it, found without parsing. */
function indexDeclarations(entry: string): [name: string, paths: string[]][] {
  const homes = new Map<string, string[]>();
  const paths = new Set([entry]);
  for (const path of paths) {
    const text = getStamp(path) ? readText(path) : "";
    for (const [, target = ""] of text.matchAll(REFERENCE)) paths.add(resolve(dirname(path), target));
    for (const name of new Set(Array.from(text.matchAll(DECLARED), ([, declared = ""]) => declared)))
      getOrCreate(homes, name, () => []).push(path);
  }
  return [...homes];
}

/** An installed package changes as a whole, so only its entry is watched. */
const indexes = new FileCache((entry) => new Map(cachedByPackage(entry, "references", () => indexDeclarations(entry))));

/** Those of a declaration file and all that it takes in with `/// <reference path>` that may declare a name. */
export const findReferencedFiles = observed("referenced files", (entry: string, name: string): string[] => {
  try {
    return indexes.get(entry)?.get(name) ?? [];
  } catch (error) {
    if (error instanceof Error && "syscall" in error) return [];
    throw error;
  }
});
