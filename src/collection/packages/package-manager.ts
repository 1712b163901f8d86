import path from "node:path";
import { readPackage } from "./installed.js";
import { ancestors, kindOfPath, projectAround } from "../../shared/paths.js";
import { shellWord } from "../errors/wording.js";

const MANAGERS = [
  { name: "pnpm", add: "pnpm add -D", marks: ["pnpm-lock.yaml", "pnpm-workspace.yaml"] },
  { name: "yarn", add: "yarn add -D", marks: ["yarn.lock", ".yarnrc.yml"] },
  { name: "bun", add: "bun add -D", marks: ["bun.lock", "bun.lockb"] },
  { name: "npm", add: "npm install -D", marks: ["package-lock.json", "npm-shrinkwrap.json"] },
];

/** The command that installs packages in the project around `dir`, in the words of that project's package manager. */
export function installCommand(dir: string, packages: readonly { name: string; range: string }[]): string {
  const project = projectAround(dir);
  const words = packages.map(({ name, range }) => shellWord(range === "*" ? name : `${name}@${range}`));
  const add = findManager(project)?.add ?? "npm install -D";
  // pnpm refuses to add to the root of a workspace unless told.
  const isRoot = add.startsWith("pnpm") && kindOfPath(path.join(project, "pnpm-workspace.yaml"));
  return [add, ...(isRoot ? ["-w"] : []), ...words].join(" ");
}

function findManager(project: string) {
  for (const folder of ancestors(project)) {
    const stated = String(readPackage(folder)?.manifest.packageManager);
    const manager =
      MANAGERS.find(({ name }) => stated.startsWith(`${name}@`)) ??
      MANAGERS.find(({ marks }) => marks.some((mark) => kindOfPath(path.join(folder, mark))));
    if (manager) return manager;
  }
  return MANAGERS.find(({ name }) => process.env.npm_config_user_agent?.startsWith(`${name}/`));
}
