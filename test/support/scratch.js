import { mkdirSync, mkdtempSync, writeFileSync } from "node:fs";
import path from "node:path";
import { inject } from "vitest";

/** A new folder with these files, in which this repo's packages resolve. */
export function scratchProject(files) {
  const folder = mkdtempSync(path.join(inject("scratchRoot"), "project-"));
  writeFiles(folder, files);
  return folder;
}

export function writeFiles(folder, files) {
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(path.dirname(path.join(folder, name)), { recursive: true });
    writeFileSync(path.join(folder, name), content);
  }
}
