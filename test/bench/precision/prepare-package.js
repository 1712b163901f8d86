import { cpSync, existsSync, readdirSync, readFileSync, statSync, symlinkSync } from "node:fs";
import path from "node:path";
import { nameOf, writeTsconfig } from "../shared/project.js";

const SOURCE = /(?<!\.d|\.test|\.spec|\.min|\.g)\.[cm]?[jt]sx?$/;
const NOT_ITS_OWN = /(^|\/)(node_modules|_?vendor|third[_-]party|generated|__\w+__|tests?)\//;

/** Beyond this mean length of a line, a file is minified or is data. */
const LONGEST_MEAN_LINE = 200;

/**
 * Copies an installed package out of node_modules, where tools take code for a library's, and lists what to lint.
 * `sources` are the folders that hold it, and `ignore` those within them that do not.
 */
export function preparePackage(sandbox, spec, { sources, ignore = [], paths }) {
  const installed = path.join(sandbox, "node_modules", nameOf(spec));
  const project = path.join(sandbox, "work", spec);
  if (!existsSync(path.join(project, "tsconfig.json"))) copy(installed, project);

  const measured = sources
    .flatMap((folder) =>
      readdirSync(path.join(installed, folder), { recursive: true }).map((name) => path.join(folder, name)),
    )
    .filter(
      (file) => SOURCE.test(file) && !NOT_ITS_OWN.test(file) && !ignore.some((folder) => file.startsWith(`${folder}/`)),
    )
    .filter((file) => statSync(path.join(project, file)).isFile())
    .sort()
    .map((file) => {
      const text = readFileSync(path.join(project, file), "utf8");
      return { file, characters: text.length, lines: text.trimEnd().split("\n").length };
    })
    .filter(({ characters, lines }) => characters / lines <= LONGEST_MEAN_LINE);

  const files = measured.map(({ file }) => file);
  writeTsconfig(project, { compilerOptions: { jsx: "preserve", paths }, files });
  return { spec, project, files, lines: measured.reduce((sum, { lines }) => sum + lines, 0) };
}

function copy(installed, project) {
  const dependencies = path.join(installed, "node_modules");
  cpSync(installed, project, { recursive: true, filter: (file) => file !== dependencies && !file.endsWith(".map") });
  if (existsSync(dependencies)) symlinkSync(dependencies, path.join(project, "node_modules"), "junction");
}
