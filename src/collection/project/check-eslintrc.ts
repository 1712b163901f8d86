import { displayPath } from "../../shared/paths.js";
import { readText } from "../../shared/text-file.js";
import { cite } from "../errors/place.js";
import { quote } from "../errors/wording.js";
import type { Details } from "../model/origin.js";
import type { Finding } from "./finding.js";

/** What a project's eslintrc did under ESLint 8, and cannot do now. */
export function eslintrcLosses({ members }: Details): Finding[] {
  return members.flatMap(({ entry, readings = [] }) =>
    readings
      .flatMap(({ losses = [], linted = [] }) => [...losses, ...linted.flatMap(environmentComments)])
      .map((message) => ({ kind: "eslintrc" as const, entry: cite(entry.place), message })),
  );
}

function environmentComments(file: string): string[] {
  if (!/\.(?:[cm]?[jt]sx?|vue|svelte)$/.test(file)) return [];
  const lists = [...textOf(file).matchAll(/^[ \t]*\/\*\s*eslint-env\s([^*]*)\*\//gm)].map(([, list = ""]) => list);
  if (lists.length === 0) return [];
  const env = lists
    .flatMap((list) => [...list.replace(/\s--\s.*/s, "").matchAll(/([\w@/-]+)(?:\s*:\s*(\w+))?/g)])
    .map(([, name = "", value]) => `${quote(name)}: ${String(value !== "false")}`);
  const name = displayPath(file);
  return [
    `${name} has an eslint-env comment, which ESLint no longer reads. Delete it, and add this to "overrides":\n` +
      `  { "files": [${quote(`./${name}`)}], "env": { ${env.join(", ")} } }`,
  ];
}

function textOf(file: string): string {
  try {
    return readText(file);
  } catch {
    // ESLint reports a file that cannot be read.
    return "";
  }
}
