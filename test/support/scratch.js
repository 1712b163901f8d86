import { mkdirSync, mkdtempSync, realpathSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { afterAll } from "vitest";

const root = realpathSync(mkdtempSync(path.join(tmpdir(), "collector-rules-")));
symlinkSync(path.resolve(import.meta.dirname, "../../node_modules"), path.join(root, "node_modules"), "junction");
afterAll(() => rmSync(root, { recursive: true, force: true }));

/** A new folder with these files, in which this repo's packages resolve. */
export function scratchProject(files) {
  const folder = mkdtempSync(path.join(root, "project-"));
  writeFiles(folder, files);
  return folder;
}

export function writeFiles(folder, files) {
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(path.dirname(path.join(folder, name)), { recursive: true });
    writeFileSync(path.join(folder, name), content);
  }
}
