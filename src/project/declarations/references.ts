import { dirname, resolve } from "node:path";
import { getOrCreate } from "../../shared/maps.js";
import { readText } from "../../shared/text-file.js";
import { ifReadable, type FileParser } from "../files.js";
import { cachedByPackage } from "../packages.js";
import type { Project } from "../project.js";

const REFERENCE = /^\/\/\/\s*<reference path=["']([^"']+)/gm;
const DECLARED =
  /\b(?:interface|type|class|namespace|enum|const|function) ([\w$]+)(?= ?[<{=:(]| extends | implements )/g;

/** From each name to the files that may declare it, found without parsing. */
function indexDeclarations(entry: string): [name: string, paths: string[]][] {
  const homes = new Map<string, string[]>();
  const paths = new Set([entry]);
  for (const path of paths) {
    const text = ifReadable(() => readText(path)) ?? "";
    for (const [, target = ""] of text.matchAll(REFERENCE)) paths.add(resolve(dirname(path), target));
    for (const name of new Set(Array.from(text.matchAll(DECLARED), ([, declared = ""]) => declared)))
      getOrCreate(homes, name, () => []).push(path);
  }
  return [...homes];
}

/** An installed package changes as a whole, so only its entry is watched. */
const INDEX_PARSER: FileParser<Map<string, string[]>, [Project]> = {
  parse: (entry, _, project) => new Map(cachedByPackage(project, entry, "references", () => indexDeclarations(entry))),
};

/** The files that may declare a name, among a declaration file and all that it takes in with `/// <reference path>`. */
export function findReferencedFiles(project: Project, entry: string, name: string): string[] {
  return ifReadable(() => project.files.memoizeByFile(INDEX_PARSER, entry, project))?.get(name) ?? [];
}
