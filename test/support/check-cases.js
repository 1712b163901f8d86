// Lints the miniature projects in test/rules/cases, with and without type information. docs/contributing.md gives the format.
import path from "node:path";
import { parseSync } from "oxc-parser";
import ts from "typescript";
import { describe, expect, test } from "vitest";
import { getOrCreate } from "../../src/shared/maps.ts";
import { linterIn, parseErrorsOfComponent } from "./linter.js";
import { CASE_FILES, MARKER, projectsIn } from "./cases.js";

const INSTALLED = ts
  .getDefaultLibFilePath({})
  .replaceAll("\\", "/")
  .replace(/(?<=node_modules\/).*/, "");
const COMPONENT = /\.(?:vue|svelte)$/;
const COMPILER_OPTIONS = {
  strict: true,
  allowJs: true,
  noEmit: true,
  skipLibCheck: true,
  jsx: "preserve",
  target: "es2022",
  module: "preserve",
  moduleDetection: "force",
  lib: ["es2023", "dom"],
  types: ["node"],
};

const declarations = new Map();

/** To parse and bind the declarations of the DOM and Node takes longer than all else, so programs share them. */
function hostFor(options) {
  const host = ts.createCompilerHost(options);
  const { getSourceFile } = host;
  host.getSourceFile = (file, ...rest) =>
    file.startsWith(INSTALLED)
      ? getOrCreate(declarations, file, () => getSourceFile(file, ...rest))
      : getSourceFile(file, ...rest);
  return host;
}

function programOf(projects, extra) {
  const files = projects
    .flatMap(({ sources }) => sources.map((source) => source.path))
    .filter((file) => !COMPONENT.test(file));
  const config = { compilerOptions: { ...COMPILER_OPTIONS, ...extra }, files };
  const { fileNames, options } = ts.parseJsonConfigFileContent(config, ts.sys, projects[0].folder);
  options.configFilePath = path.join(projects[0].folder, "tsconfig.json");
  return ts.createProgram(fileNames, options, hostFor(options));
}

/** The marker that these messages earn, in as much detail as the line's own marker has. */
function markerFor(line, messages) {
  const [, , demand, text] = MARKER.exec(line) ?? [];
  return messages
    .map(({ ruleId, message, fix, suggestions = [] }) => {
      const rule = ` //! ${ruleId?.replace("collector/", "") ?? message}`;
      if (!demand) return rule;
      const written = (fix ? [fix] : suggestions.map((suggestion) => suggestion.fix)).map((edit) => edit.text);
      if (demand === "nofix" && !fix) return rule + " nofix";
      return `${rule} ${fix ? "fix" : "suggest"} ${written.some((edit) => edit.includes(text)) ? text : written.join(" | ")}`;
    })
    .join("");
}

function expectEditsToParse({ name, text }, messages) {
  const edits = messages.flatMap(({ fix, suggestions = [] }) => (fix ? [fix] : suggestions.map((offer) => offer.fix)));
  for (const { range, text: written } of edits) {
    const edited = text.slice(0, range[0]) + written + text.slice(range[1]);
    if (COMPONENT.test(name)) expect(parseErrorsOfComponent(name, edited), edited).toEqual([]);
    else expect(parseSync(name, edited).errors, edited).toEqual([]);
  }
}

/** A file of tests runs on one core, so there are two, and each takes every other file of cases. */
export function checkCases(half) {
  describe.each(CASE_FILES.filter((_, at) => at % 2 === half))("%s", checkFile);
}

function checkFile(file) {
  const projects = projectsIn(file);
  let common;
  const programFor = (project) =>
    project.compilerOptions
      ? programOf([project], project.compilerOptions)
      : (common ??= programOf(projects.filter(({ compilerOptions }) => !compilerOptions)));
  const runs = projects.flatMap((project) => {
    const only = ["untyped", "typed"].filter((mode) => project.flags.includes(mode));
    return (only.length > 0 ? only : ["untyped", "typed"]).map((mode) => [project.title, mode, project]);
  });

  test.each(runs)("%s (%s)", async (_, mode, project) => {
    const results = await linterIn(project.folder, {
      preset: project.flags.includes("strict") ? "strict" : "recommended",
      settings: project.settings,
      rules: project.rules,
      program: mode === "typed" ? programFor(project) : undefined,
    }).lintFiles(project.sources.map((source) => source.path));

    const differences = project.sources.flatMap((source) => {
      const { messages } = results.find(({ filePath }) => filePath === source.path);
      expectEditsToParse(source, messages);
      return source.lines.flatMap((line, index) => {
        const here = messages.filter((message) => (message.line ?? 1) === index + 1);
        const got = markerFor(line, here).trim();
        return got === (MARKER.exec(line)?.[0].trim() ?? "")
          ? []
          : [`${source.name}: ${line.trim()} GOT ${got || "nothing"}`];
      });
    });
    expect(differences).toEqual([]);
  });
}
