import { cpSync, mkdtempSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";

const CODE = /(?<!\.d|\.min)\.(?:[cm]?[jt]sx?|vue|svelte)$/;
const COPIES_OR_DATA =
  /^(?:node_modules|bower_components|\.yarn|vendors?|third[_-]?party|dist|build|locales?|translations|i18n)$/i;
const TEST_OR_SAMPLE =
  /(?:^|\/)(?:tests?|__tests__|specs?|e2e|cypress|fixtures?|examples?|docs?|demo)\/|\.(?:test|spec|stories)\.\w+$/i;

/** The code that a project's authors wrote, tests included: no copies, translations or bundles. */
export function codeFiles(tree, folder = "") {
  return readdirSync(path.join(tree, folder), { withFileTypes: true }).flatMap((entry) => {
    const file = path.posix.join(folder, entry.name);
    if (entry.isDirectory()) return COPIES_OR_DATA.test(entry.name) ? [] : codeFiles(tree, file);
    if (!CODE.test(file)) return [];
    const text = readFileSync(path.join(tree, file), "utf8");
    const lines = text.split("\n").length;
    return text.length > 500_000 || text.length > 200 * lines ? [] : [{ file, text, lines }];
  });
}

export const productFiles = (tree) => codeFiles(tree).filter(({ file }) => !TEST_OR_SAMPLE.test(file));

/** Calls `use` with a copy of a tree that it may change, and removes the copy afterwards. */
export function withCopyOf(tree, use) {
  const copy = mkdtempSync(path.join(tmpdir(), "collector-copy-"));
  try {
    cpSync(tree, copy, { recursive: true, filter: (source) => path.basename(source) !== "node_modules" });
    return use(copy);
  } finally {
    rmSync(copy, { recursive: true, force: true });
  }
}
