import { mkdtempSync, realpathSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";

/** Gives the run one folder outside the checkout, where its workers share what is slow to make. */
export default function setup(project) {
  const folder = realpathSync(mkdtempSync(path.join(tmpdir(), "collector-packed-")));
  project.provide("packedFolder", folder);
  return () => rmSync(folder, { recursive: true, force: true });
}
