import { mkdirSync } from "node:fs";
import path from "node:path";
import { cliProject } from "./fixtures.js";

export const CLI = path.resolve(import.meta.dirname, "../../dist/cli.js");

export const COLOR = `export enum Color { Red = "red", Green = "green" }\n`;
export const comparing = (string) =>
  `import { Color } from "./color";\nexport const is = (color: Color) => color === "${string}";\n`;

/** Each report of some results, as `FILE:LINE RULE`. */
const placesIn = (results, dir) =>
  results.flatMap(({ filePath, messages }) =>
    messages.map(({ line, ruleId }) =>
      `${path.relative(dir, filePath).replaceAll(path.sep, "/")}:${line} ${ruleId ?? "fatal"}`.replace(
        "collector/",
        "",
      ),
    ),
  );

/** A repository with these files. `places` scans it. */
export function repository(files) {
  const project = cliProject(files);
  mkdirSync(path.join(project.dir, ".git"));
  return { ...project, places: (...args) => placesIn(project.json("scan", ...args), project.dir) };
}
