// Large projects of real code, made of copies of a package's sources.
import { cpSync, readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { freshProject, sourcesOf } from "../shared/project.js";

/** A project whose `src/0`, `src/1` and so on each hold the sources, as many as it takes for `files` and `lines`. */
export function projectOfCopies(sandbox, spec, { files = 0, lines = 0 }) {
  const sources = sourcesOf(sandbox, spec);
  const scripts = readdirSync(sources, { recursive: true }).filter((name) => /\.[jt]s$/.test(name));
  const linesPerCopy = scripts.reduce(
    (sum, name) => sum + readFileSync(path.join(sources, name), "utf8").split("\n").length - 1,
    0,
  );
  const copies = Math.ceil(Math.max(files / scripts.length, lines / linesPerCopy));
  const project = freshProject(sandbox, `${spec}-times-${copies}`);
  for (let copy = 0; copy < copies; copy++)
    cpSync(sources, path.join(project, "src", String(copy)), { recursive: true });
  return { project, files: copies * scripts.length, lines: copies * linesPerCopy };
}
