import { existsSync } from "node:fs";
import { mayRunBeforeImports } from "../../edits/cycles.js";
import { isInModulePackage } from "../../project/packages.js";
import { displayPath } from "../../shared/paths.js";
import { UserError } from "../../shared/user-error.js";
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

interface EnumRequest {
  name: string;
  /** The union whose alias has that name. */
  namesake: Union | undefined;
  /** The value of `--to`. */
  to: string | undefined;
}

/** The first file that can hold the enum, among those that leave the fewest strings unable to import it. */
export function chooseTargetModule(codebase: Codebase, files: EditedFiles, wanted: EnumRequest): Module {
  const { name, namesake, to } = wanted;
  const editedFiles = files.all();
  const own = namesake ? [files.peek(namesake.path).facts] : [];
  const candidates =
    to === undefined
      ? [...own, ...getCandidateTargets(codebase, name, editedFiles)]
      : [getRequestedModule(codebase, to, editedFiles)];
  let best: { module: Module; lost: number } | undefined;
  let refusal = "No file can hold the enum.";
  for (const module of candidates) {
    const others = editedFiles.filter(({ path }) => path !== module.path);
    // Classic scripts cannot import, so one of them declares the enum for its own use.
    const mustExport = others.length > 0 && (to !== undefined || module.format !== "script");
    const conflict = hasCode(codebase, module)
      ? findDeclarationConflict(files.peek(module.path), wanted, mustExport)
      : undefined;
    if (conflict !== undefined) {
      refusal = `${displayPath(module.path)} cannot hold the enum: ${conflict}.`;
      continue;
    }
    const cutOff = others.filter((edited) => checkImport(edited, module).reason !== undefined);
    const lost = cutOff.reduce((sum, { occurrences }) => sum + getWeight(occurrences), 0);
    if (lost === 0) return module;
    if (lost < (best?.lost ?? Infinity)) best = { module, lost };
  }
  if (!best) throw new UserError(`${refusal} Name another with --to.`);
  return best.module;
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

function findDeclarationConflict(
  file: EditedFile,
  { name, namesake }: EnumRequest,
  mustExport: boolean,
): string | undefined {
  const { facts, analysis, occurrences } = file;
  const alias = namesake && findAliasStatement(file, { name, unions: [namesake] });
  if (facts.names.includes(name) && !alias) return `the name ${name} is taken there`;
  if (mustExport && !canExport(file)) return "it cannot be given another export";
  if (analysis.summary?.exports.names.has(name) && alias?.type !== "ExportNamedDeclaration")
    return `it exports the name ${name} already`;
  const isTooLate = occurrences.length > 0 && mayRunBeforeImports(analysis);
  return isTooLate ? "in a cycle of imports, its functions may run before the enum exists" : undefined;
}
