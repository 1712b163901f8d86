import { spawnSync } from "node:child_process";
import { readdirSync, readFileSync, realpathSync } from "node:fs";
import path from "node:path";

const CLI = path.resolve(import.meta.dirname, "../../../dist/cli.js");
const CODE = /\.(?:[cm]?[jt]sx?|vue|svelte)$/;
const NO_PRODUCT_FILE = /\.(?:d|min|test|spec|stories)\.\w+$/;
const NO_PRODUCT_FOLDER = new RegExp(
  `^(?:${[
    "node_modules|bower_components|\\.yarn|vendors?|third[_-]?party|dist|build",
    "locales?|translations|i18n",
    "tests?|__tests__|specs?|e2e|cypress|fixtures?|examples?|docs?|demo",
  ].join("|")})$`,
  "i",
);

/** The code that a project's authors wrote for the product itself: no tests, samples, data or bundles. */
export function productFiles(tree, folder = "") {
  return readdirSync(path.join(tree, folder), { withFileTypes: true }).flatMap((entry) => {
    const file = path.posix.join(folder, entry.name);
    if (entry.isDirectory()) return NO_PRODUCT_FOLDER.test(entry.name) ? [] : productFiles(tree, file);
    if (!CODE.test(file) || NO_PRODUCT_FILE.test(file)) return [];
    const text = readFileSync(path.join(tree, file), "utf8");
    const lines = text.split("\n").length;
    return text.length > 500_000 || text.length > 200 * lines ? [] : [{ file, text, lines }];
  });
}

/** By file, its reports, also those that a comment turns off. A file that could not be checked is not among them. */
export function scan(tree, files, scanFlags) {
  if (files.length === 0) return new Map();
  const args = [CLI, "scan", "--json", ...scanFlags, "--", ...files];
  const { status, stdout, stderr } = spawnSync(process.execPath, args, {
    cwd: tree,
    encoding: "utf8",
    maxBuffer: Infinity,
  });
  if (status !== 0 && status !== 1) throw new Error(`The scan of ${tree} failed:\n${stderr}`);
  for (const line of stderr.split("\n")) if (/A rule failed|not the templates/.test(line)) console.error(tree, line);
  return new Map(
    JSON.parse(stdout)
      .filter(({ fatalErrorCount }) => fatalErrorCount === 0)
      .map(({ filePath, messages, suppressedMessages }) => [
        path.relative(realpathSync(tree), filePath).replaceAll(path.sep, "/"),
        [...messages, ...suppressedMessages].map((report) => ({ ...report, rule: path.posix.basename(report.ruleId) })),
      ]),
  );
}

/** `no-raw-comparison` does not count, since it reports the right string as well. */
export const catches = (reports, line, wrong) =>
  reports?.some(
    (report) => report.line === line && report.rule !== "no-raw-comparison" && report.message.includes(wrong),
  ) ?? false;
