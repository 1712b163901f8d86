import { cpSync, existsSync, mkdirSync, rmSync, writeFileSync } from "node:fs";
import path from "node:path";
import { requireIn } from "./sandbox.js";

const COMPILER_OPTIONS = {
  strict: true,
  noEmit: true,
  allowJs: true,
  skipLibCheck: true,
  allowImportingTsExtensions: true,
  target: "es2022",
  module: "preserve",
  lib: ["es2023", "dom"],
  types: ["node"],
};

/** `name@version` without the version. */
export const nameOf = (spec) => spec.slice(0, spec.lastIndexOf("@"));

export function writeTsconfig(project, { compilerOptions, ...inputs }) {
  const config = { compilerOptions: { ...COMPILER_OPTIONS, ...compilerOptions }, ...inputs };
  writeFileSync(path.join(project, "tsconfig.json"), JSON.stringify(config));
}

/** Makes `work/NAME` anew. Its empty `.git` tells the rules where the project ends. */
export function freshProject(sandbox, name) {
  const project = path.join(sandbox, "work", name);
  rmSync(project, { recursive: true, force: true });
  mkdirSync(path.join(project, ".git"), { recursive: true });
  return project;
}

/** An installed package's `src` or `lib`. */
export const sourcesOf = (sandbox, spec) =>
  ["src", "lib"].map((name) => path.join(sandbox, "node_modules", nameOf(spec), name)).find(existsSync);

/** A fresh project whose `src` holds an installed package's sources. */
export function projectOf(sandbox, spec) {
  const project = freshProject(sandbox, nameOf(spec));
  cpSync(sourcesOf(sandbox, spec), path.join(project, "src"), { recursive: true });
  writeTsconfig(project, { include: ["src"] });
  return project;
}

/** The project's TypeScript program, and its own source files. */
export function compile(project) {
  const ts = requireIn(project)("typescript");
  const { config } = ts.readConfigFile(path.join(project, "tsconfig.json"), ts.sys.readFile);
  const { fileNames, options } = ts.parseJsonConfigFileContent(config, ts.sys, project);
  const program = ts.createProgram(fileNames, options);
  const files = fileNames.map((name) => program.getSourceFile(name)).filter((file) => !file.isDeclarationFile);
  return { program, files };
}
