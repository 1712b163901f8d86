import { mkdtempSync, realpathSync, rmSync, symlinkSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";

/** The folder of all scratch projects. It lasts for the whole run, since test files share their modules. */
export default function setup({ provide }) {
  const root = realpathSync(mkdtempSync(path.join(tmpdir(), "collector-rules-")));
  symlinkSync(path.resolve(import.meta.dirname, "../../node_modules"), path.join(root, "node_modules"), "junction");
  provide("scratchRoot", root);
  return () => rmSync(root, { recursive: true, force: true });
}
