// A file that loads every file of a folder would load a new enum's file too, and take it for a plugin or a route.
import { dirname, join } from "node:path";
import type { Analysis } from "../../analysis/analysis.js";
import { findPackage } from "../../project/packages.js";
import { unique } from "../../shared/data.js";

const LISTS = /\b(?:readdir|opendir|glob(?:by)?)(?:Sync)?\b(?:\.sync)?[("']/;
const LOADS_COMPUTED = /(?<![\w.])(?:require|import)\s*\((?!\s*\)|\s*(["'])[^"']*\1\s*\))/;
const LISTS_AND_LOADS = /\brequire\.context\b|\bimport\.meta\.glob|["']require-?(?:all|dir|index)|fastify.autoload/;
const RECURSES = /\brecursive\b|\brequire\.context\([^,]*, *true|["']require-all|fastify.autoload/;
/** `__dirname`, unless a path is joined to it. */
const OWN_FOLDER = /\b(?:__dirname|import\.meta\.dirname)\b(?!\s*(?:=|[,+]\s*["'`][./]*\w|\}\/\w))|\bdirname\(/;
const PATH = /["'`}]([\w./*-]+(?:["'], *["'][\w./*-]+)*)(?=["'`{$])/g;

/** Any path in such a file may name the folder. One that ends in `**` stands for the folders in it too. */
export function getLoadedFolders({ project, file: { path, text } }: Analysis): string[] {
  if (!LISTS_AND_LOADS.test(text) && !(LISTS.test(text) && LOADS_COMPUTED.test(text))) return [];
  const bases = [dirname(path), findPackage(project, path)?.folder ?? dirname(path)];
  const recurses = RECURSES.test(text);
  const folders = [...text.matchAll(PATH)].flatMap(([, written = ""]) => {
    const folder = written.replace(/["'], *["']/g, "/").replace(/[^/]*\*.*/, "");
    if (!/\w/.test(folder) && !/^\.\.?\//.test(written)) return [];
    const rest = recurses || written.includes("**") ? "**" : ".";
    return bases.slice(0, /\w/.test(folder) ? 2 : 1).map((base) => join(base, folder, rest));
  });
  return unique([...folders, ...(OWN_FOLDER.test(text) ? [dirname(path)] : [])]);
}
