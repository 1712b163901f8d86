import { existsSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { mayRunBeforeImports } from "../../edits/cycles.js";
import { isInModulePackage } from "../../project/packages.js";
import { unique } from "../../shared/data.js";
import { ancestors, displayPath, isInside, isTestFile } from "../../shared/paths.js";
import { UserError } from "../../shared/user-error.js";
import { isIgnoredFile } from "../../shared/walk.js";
import { quote } from "../../shared/wording.js";
import { DECLARATION_FILE, SCRIPT_FILE, TYPESCRIPT_FILE } from "../../summary/summarize.js";
import { sortByFrequency } from "../group/names.js";
import type { Union } from "../read/facts.js";
import { checkImport } from "./check-import.js";
import type { Codebase, Module } from "./codebase.js";
import { canExport } from "./declaration.js";
import type { EditedFile } from "./edited-file.js";
import type { EditedFiles } from "./edited-files.js";
import { getCandidateTargets, getWeight } from "./target-candidates.js";
import { findAliasStatement } from "./unions.js";

const MAX_ALTERNATIVES = 3;

interface EnumRequest {
  name: string;
  /** The union whose alias has that name. */
  namesake: Union | undefined;
  /** The value of `--to`. */
  to: string | undefined;
}

export interface ChosenModule {
  module: Module;
  /** Set if some of the enum's users cannot import it: other files, which more or other users might import. */
  alternatives?: string[];
}

/** The first file that can hold the enum, among those that leave the fewest strings unable to import it. */
export function chooseTargetModule(codebase: Codebase, files: EditedFiles, wanted: EnumRequest): ChosenModule {
  const { name, namesake, to } = wanted;
  const editedFiles = files.all();
  const own = namesake ? [files.peek(namesake.path).facts] : [];
  const candidates =
    to === undefined
      ? [...own, ...getCandidateTargets(codebase, name, editedFiles)]
      : [{ ...getRequestedModule(codebase, to, editedFiles), isRequested: true }];
  const tried: { module: Module; lost: number; cutOff: EditedFile[] }[] = [];
  let refusal: string | undefined;
  for (const module of candidates) {
    const others = editedFiles.filter(({ path }) => path !== module.path);
    // Classic scripts cannot import, so one of them declares the enum for its own use.
    const mustExport = others.length > 0 && (to !== undefined || module.format !== "script");
    const conflict = hasCode(codebase, module)
      ? findDeclarationConflict(files.peek(module.path), wanted, mustExport)
      : findNewFileConflict(codebase, module.path);
    if (conflict !== undefined) {
      refusal ??= `${displayPath(module.path)} cannot hold the enum: ${conflict}.`;
      continue;
    }
    const cutOff = others.filter((edited) => checkImport(edited, module).reason !== undefined);
    const lost = cutOff.reduce((sum, { occurrences }) => sum + getWeight(occurrences), 0);
    if (lost === 0) return { module };
    tried.push({ module, lost, cutOff });
  }
  const [best] = tried.sort((a, b) => a.lost - b.lost);
  if (!best) throw new UserError(`${refusal ?? "No file can hold the enum."} Name another with --to.`);
  const stranded = best.cutOff.filter(
    ({ path, facts }) => facts.format !== "script" && !isTestFile(codebase.root, path),
  );
  const folders = unique([best.module, ...stranded].map(({ path }) => codebase.getArea(path)));
  if (to !== undefined || folders.length < 2) return best;
  const isNew = ({ path }: Module): boolean => !codebase.files.has(path);
  const fileName = basename(tried.map(({ module }) => module).find(isNew)?.path ?? best.module.path);
  const nearest = [...ancestors(folders[0] ?? "")].find((folder) => folders.every((each) => isInside(folder, each)));
  const imported = folders.flatMap((folder) =>
    unique(codebase.getImportsBelow(folder).map(({ path }) => codebase.getArea(path))).filter(
      (area) => !folders.includes(area),
    ),
  );
  const places = unique([
    ...sortByFrequency(imported),
    join(nearest ?? codebase.root, "shared"),
    ...folders.slice(0, 1),
  ]);
  return {
    module: best.module,
    alternatives: places.slice(0, MAX_ALTERNATIVES).map((folder) => join(folder, fileName)),
  };
}

/** A file that is new or empty takes whichever module system it is given. */
export const hasCode = (codebase: Codebase, module: Module): boolean =>
  codebase.files.get(module.path)?.format === module.format;

function getRequestedModule(codebase: Codebase, path: string, editedFiles: readonly EditedFile[]): Module {
  const known = codebase.files.get(path);
  if (known && !known.isEmpty) return known;
  const shown = quote(displayPath(path));
  if (!SCRIPT_FILE.test(path) || DECLARATION_FILE.test(path))
    throw new UserError(`--to needs a JavaScript or TypeScript file, and ${shown} is none.`);
  if (!known && existsSync(path)) throw new UserError(`${shown} is not among the source files that were read.`);
  if (known && known.format !== "script") return known;
  const isTypeScript = TYPESCRIPT_FILE.test(path);
  const [usual] = sortByFrequency(
    editedFiles.flatMap(({ facts }) => (facts.format === "script" ? [] : [facts.format])),
  );
  const followsProject = !/\.cjs$/i.test(path) && (usual === "module" || isInModulePackage(codebase.project, path));
  return { path, isTypeScript, format: isTypeScript || /\.mjs$/i.test(path) || followsProject ? "module" : "commonjs" };
}

function findNewFileConflict(codebase: Codebase, path: string): string | undefined {
  if (codebase.files.has(path)) return undefined;
  if (isIgnoredFile(codebase.root, path)) return ".gitignore leaves it out";
  const loader = codebase.findLoader(dirname(path));
  return loader && `${displayPath(loader)} seems to load every file of that folder (if not, create the file first)`;
}

function findDeclarationConflict(
  file: EditedFile,
  { name, namesake }: EnumRequest,
  mustExport: boolean,
): string | undefined {
  const { facts, analysis, occurrences } = file;
  const alias = namesake && findAliasStatement(file, { name, unions: [namesake] });
  if (facts.names.includes(name) && !alias) return `the name ${name} is taken there`;
  if (facts.names.includes("Object") && !facts.isTypeScript) return "Object is not the global there";
  if (mustExport && !canExport(file)) return "it cannot be given another export";
  if (analysis.summary?.exports.names.has(name) && alias?.type !== "ExportNamedDeclaration")
    return `it exports the name ${name} already`;
  const isTooLate = occurrences.length > 0 && mayRunBeforeImports(analysis);
  return isTooLate ? "in a cycle of imports, its functions may run before the enum exists" : undefined;
}
