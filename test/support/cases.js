// The miniature projects in test/rules/cases. docs/contributing.md gives the format.
import { mkdirSync, readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { scratchProject } from "./scratch.js";

const CASES = path.join(import.meta.dirname, "../rules/cases");

export const CASE_FILES = readdirSync(CASES);
export const MARKER = /\s*\/\/! (\S+)(?: (fix|suggest|nofix))?(?: (.*))?$/;

/** Writes each project of a file to a folder of its own, without the markers. */
export function projectsIn(file) {
  return sections(readFileSync(path.join(CASES, file), "utf8"), "###").map(projectOf);
}

function sections(text, prefix) {
  const parts = text.split(new RegExp(`^${prefix} `, "m")).slice(1);
  return parts.map((part) => ({ head: part.slice(0, part.indexOf("\n")), body: part.slice(part.indexOf("\n") + 1) }));
}

function projectOf({ head, body }) {
  const files = sections(body, "---").map((file) => {
    const lines = file.body.split("\n");
    return { name: file.head, lines, text: lines.map((line) => line.replace(MARKER, "")).join("\n") };
  });
  const folder = scratchProject(Object.fromEntries(files.map(({ name, text }) => [name, text])));
  mkdirSync(path.join(folder, ".git")); // marks the project's root, as in a clone
  const json = (wanted) => JSON.parse(files.find(({ name }) => name === wanted)?.text ?? "{}");
  return {
    title: head,
    folder,
    flags: /\[(.*)\]$/.exec(head)?.[1].split(" ") ?? [],
    settings: json("settings.json"),
    rules: json("rules.json"),
    compilerOptions: json("tsconfig.json").compilerOptions,
    sources: files
      .filter(({ name }) => /\.(?:[cm]?[jt]sx?|vue|svelte)$/.test(name) && !/node_modules|\.d\.ts$|^broken/.test(name))
      .map((file) => ({ ...file, path: path.join(folder, file.name) })),
  };
}
