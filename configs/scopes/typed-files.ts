import { statSync } from "node:fs";
import path from "node:path";
import { lazy } from "../../src/collection/load/libraries.js";
import { ancestors, kindOfPath } from "../../src/shared/paths.js";

interface Project {
  modified: number;
  includes: (file: string) => unknown;
  references: string[];
}

/** By the path of the tsconfig; an entry is good until that file's modification time changes. */
const projects = new Map<string, Project>();

/**
 * Whether TypeScript's project service will have types for a file: the nearest tsconfig.json, or a project that it
 * refers to, includes it. Code blocks in Markdown and unsaved files are in no project.
 */
export function isInTsconfig(file: string): boolean {
  if (kindOfPath(file) !== "file") return false;
  const nearest = [...ancestors(path.dirname(file))].map((dir) => path.join(dir, "tsconfig.json")).find(kindOfPath);
  // A Set's iterator also visits what is added along the way, and each tsconfig only once.
  const candidates = new Set(nearest === undefined ? [] : [nearest]);
  for (const tsconfig of candidates) {
    const project = readProject(tsconfig);
    if (project.includes(file)) return true;
    for (const reference of project.references) candidates.add(reference);
  }
  return false;
}

function readProject(file: string): Project {
  const modified = statSync(file).mtimeMs;
  let project = projects.get(file);
  if (project?.modified !== modified) {
    project = { modified, ...parseProject(file) };
    projects.set(file, project);
  }
  return project;
}

function parseProject(file: string): Omit<Project, "modified"> {
  const { parseTsconfig, createFilesMatcher } = lazy.tsconfig();
  try {
    const config = parseTsconfig(file);
    const references = (config.references ?? [])
      .map((reference) => path.resolve(path.dirname(file), reference.path))
      .map((target) => (kindOfPath(target) === "folder" ? path.join(target, "tsconfig.json") : target))
      .filter((target) => kindOfPath(target));
    return { includes: createFilesMatcher({ path: file, config }), references };
  } catch {
    // TypeScript has the better words for a damaged tsconfig, so let it see the file.
    return { includes: () => true, references: [] };
  }
}
