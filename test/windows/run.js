// Runs the packed build with Node for Windows: directly on Windows, and under Wine on Linux.
import assert from "node:assert/strict";
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { after, test } from "node:test";
import { npm, packInto, run } from "../packed/package-builds.js";
import { nested } from "../shared/nesting-fixtures.js";
import { runUnderWine, setUpWine } from "./wine.js";

const isWindows = process.platform === "win32";
const CLI = "node_modules/eslint-plugin-collector/dist/cli.js";
const ESLINT = "node_modules/eslint/bin/eslint.js";
const comparing = (string, from = "./color.js") =>
  `import { Color } from "${from}";\r\nexport const is = (color = Color.Green) => color === "${string}";\r\n`;

const dir = mkdtempSync(path.join(tmpdir(), "collector-windows-"));
after(() => rmSync(dir, { recursive: true, force: true }));

function write(files) {
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(path.dirname(path.join(dir, name)), { recursive: true });
    writeFileSync(path.join(dir, name), text);
  }
}

const onHost = (...args) => run(dir, process.execPath, args);
const onWindows = (...args) => (isWindows ? onHost(...args) : runUnderWine(dir, args));
const reportedFiles = (...args) => onWindows(CLI, "scan", ...args).stdout.match(/^\S+(?=:\d+:\d+ )/gm);

const BUG = 'process.platform === "windows";\r\n';
write({
  "package.json": '{ "private": true, "type": "module" }',
  "eslint.config.js": `import path from "node:path";
    import { collect } from "eslint-plugin-collector";
    import collector from "eslint-plugin-collector";
    export default collect({ from: import.meta.url, use: [
      collector.configs.recommended,
      { rules: { "no-restricted-imports": ["error", path.join(import.meta.dirname, "src", "old.js")] } },
    ] });`,
  "src/color.js": 'export const Color = Object.freeze({ Red: "red", Green: "green" });\r\n',
  "src/a/b.js": `import { Color } from "../color.js";\r\nColor.Rde;\r\n`,
  "src/a1.js": BUG,
  "src/aB.js": BUG,
});
if (!isWindows) setUpWine();
npm(dir, "install", "--ignore-scripts", "--os=win32", "--cpu=x64", "eslint@10", packInto(dir));

test("ESLint follows an import", () => {
  assert.match(onWindows(ESLINT, "src\\a").stdout, /Rde.*collector\/no-unknown-member/);
});

test("files come in the order of other systems, from the cache too", () => {
  for (const round of ["cold", "warm"])
    assert.deepEqual(reportedFiles("src"), ["src/a/b.js", "src/a1.js", "src/aB.js"], round);
});

test("a file that is named in two ways is reported once, by its true name", () => {
  assert.deepEqual(reportedFiles("SRC\\A1.JS", "src/a1.js", ".\\src\\a\\..\\a1.js"), ["src/a1.js"]);
});

test("a pattern is expanded", () => {
  assert.deepEqual(reportedFiles("src\\*.js"), ["src/a1.js", "src/aB.js"]);
});

test("SARIF and the suppressions have relative paths with forward slashes", () => {
  assert.match(onWindows(CLI, "scan", "src\\a", "--format", "sarif").stdout, /"uri": "src\/a\/b.js"/);
  write({
    "eslint-suppressions.json": JSON.stringify({ "src/a/b.js": { "collector/no-unknown-member": { count: 1 } } }),
  });
  assert.equal(onWindows(CLI, "scan", "src\\a").status, 0);
  rmSync(path.join(dir, "eslint-suppressions.json"));
});

test("a lock that the host wrote shows no drift", () => {
  assert.equal(onHost(CLI, "lock").status, 0);
  assert.doesNotMatch(onWindows(CLI, "check").stdout, /no-restricted-imports|^$/);
});

test("--fix writes a file, and keeps its line endings", () => {
  write({ "fix/a.js": comparing("red", "../src/color.js") });
  onWindows(CLI, "scan", "fix", "--fix-suggestions");
  assert.match(readFileSync(path.join(dir, "fix/a.js"), "utf8"), /color === Color.Red;\r\n$/);
});

test("several threads survive the deepest code that the guard lets through", () => {
  const ways = [
    [["x = ", "[", "a", "]"], 1400],
    [["x = ", "a ? 1 : ", "a", ""], 1900],
    [["x = ", "", "a", " + 1"], 11_000],
    [["", "function a() {", "", "}"], 1000],
  ];
  const files = Array.from({ length: 400 }, (_, at) => {
    const [way, levels] = ways[at % 50] ?? [ways[0][0], 1];
    return [`many/${at}.js`, `"é";${nested(way, levels, "\n")}`];
  });
  write(Object.fromEntries(files));
  const { status, stdout } = onWindows(CLI, "scan", "many");
  assert.match(stdout, /^No findings. Scanned \d{3} files/);
  assert.equal(status, 0);
});
