import { cpSync, mkdtempSync, realpathSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";

/** Works on a copy of an application, in which `texts` replace some files. Its dependencies are linked, or missing. */
export function withCopy(folder, { isInstalled, texts = {} }, work) {
  const copy = realpathSync(mkdtempSync(path.join(tmpdir(), "collector-app-")));
  try {
    const installs = [];
    const filter = (source) => path.basename(source) !== "node_modules" || !installs.push(source);
    cpSync(folder, copy, { recursive: true, filter });
    for (const source of isInstalled ? installs : [])
      symlinkSync(source, path.join(copy, path.relative(folder, source)), "junction");
    for (const [file, text] of Object.entries(texts)) writeFileSync(path.join(copy, file), text);
    return work(copy);
  } finally {
    rmSync(copy, { recursive: true, force: true });
  }
}
