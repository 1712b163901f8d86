import { existsSync } from "node:fs";
import { mayRunBeforeImports } from "../../edits/cycles.js";
import { isInModulePackage } from "../../project/packages.js";
import { displayPath } from "../../shared/paths.js";
import { UserError } from "../../shared/user-error.js";
import { quote } from "../../shared/wording.js";
import { DECLARATION_FILE, SCRIPT_FILE, TYPESCRIPT_FILE } from "../../summary/summarize.js";
import { byFrequency } from "../group/names.js";
import type { Union } from "../read/facts.js";
import type { Codebase, Module } from "./codebase.js";
import { canExport } from "./declaration.js";
import { homesFor, weightOf } from "./homes.js";
import { reachOf } from "./reach.js";
import { aliasStatement } from "./unions.js";
import type { UserFile } from "./user-file.js";
import type { UserFiles } from "./user-files.js";

interface Wanted {
  name: string;
  /** The union whose alias has that name. */
  namesake: Union | undefined;
  /** The value of `--to`. */
  to: string | undefined;
}

/** The first file that can hold the enum, among those that the most strings can reach. */
export function chooseHome(codebase: Codebase, files: UserFiles, wanted: Wanted): Module {
  const { name, namesake, to } = wanted;
  const users = files.all();
  const own = namesake ? [files.peek(namesake.path).facts] : [];
  const homes = to === undefined ? [...own, ...homesFor(codebase, name, users)] : [homeAt(codebase, to, users)];
  let best: { home: Module; lost: number } | undefined;
  let refusal = "No file can hold the enum.";
  for (const home of homes) {
    const others = users.filter(({ path }) => path !== home.path);
    // Where only classic scripts need it, one of them has it for itself.
    const mustExport = others.length > 0 && (to !== undefined || home.format !== "script");
    const flaw = hasCode(codebase, home) ? flawOf(files.peek(home.path), wanted, mustExport) : undefined;
    if (flaw !== undefined) {
      refusal = `${displayPath(home.path)} cannot hold the enum: ${flaw}.`;
      continue;
    }
    const cutOff = others.filter((user) => reachOf(codebase, user, home).reason !== undefined);
    const lost = cutOff.reduce((sum, { spots }) => sum + weightOf(spots), 0);
    if (lost === 0) return home;
    if (lost < (best?.lost ?? Infinity)) best = { home, lost };
  }
  if (!best) throw new UserError(`${refusal} Name another with --to.`);
  return best.home;
}

/** A file that is new or empty takes whichever module system it is given. */
export const hasCode = (codebase: Codebase, home: Module): boolean =>
  codebase.files.get(home.path)?.format === home.format;

function homeAt(codebase: Codebase, path: string, users: readonly UserFile[]): Module {
  const known = codebase.files.get(path);
  if (known && !known.isEmpty) return known;
  const shown = quote(displayPath(path));
  if (!SCRIPT_FILE.test(path) || DECLARATION_FILE.test(path))
    throw new UserError(`--to needs a JavaScript or TypeScript file, and ${shown} is none.`);
  if (!known && existsSync(path)) throw new UserError(`${shown} is not among the source files that were read.`);
  if (known && known.format !== "script") return known;
  const isTypeScript = TYPESCRIPT_FILE.test(path);
  const [usual] = byFrequency(users.flatMap(({ facts }) => (facts.format === "script" ? [] : [facts.format])));
  const followsProject = !/\.cjs$/i.test(path) && (usual === "module" || isInModulePackage(codebase.project, path));
  return { path, isTypeScript, format: isTypeScript || /\.mjs$/i.test(path) || followsProject ? "module" : "commonjs" };
}

function flawOf(file: UserFile, { name, namesake }: Wanted, mustExport: boolean): string | undefined {
  const { facts, analysis, spots } = file;
  const alias = namesake && aliasStatement(file, { name, unions: [namesake] });
  if (facts.names.includes(name) && !alias) return `the name ${name} is taken there`;
  if (mustExport && !canExport(file)) return "it cannot be given another export";
  if (analysis.summary?.exports.names.has(name) && alias?.type !== "ExportNamedDeclaration")
    return `it exports the name ${name} already`;
  const isTooLate = spots.length > 0 && mayRunBeforeImports(analysis);
  return isTooLate ? "in a cycle of imports, its functions may run before the enum exists" : undefined;
}
