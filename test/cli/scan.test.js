import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { readdirSync, symlinkSync } from "node:fs";
import path from "node:path";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { showProgress } from "../../src/cli/scan-output.ts";
import { CLI, COLOR, comparing, repository } from "./scan-fixtures.js";

const BUG = `process.platform === "windows";\n`;
const isPosix = process.platform !== "win32";

describe("what is printed", () => {
  const { cli, places } = repository({
    "color.ts": COLOR,
    "a.ts": comparing("red"),
    "b.ts": comparing("bar"),
    "odd/long.js": `\t${"x = 1, ".repeat(40)}"\x1B[2J\u202E", ${BUG}`,
    "ids.js":
      "export default (results, { rulesMeta }) => `${results.length} ${Object.entries(rulesMeta).map(([id, { type }]) => id + ' ' + type)}`;",
  });

  test("each report has its line of code, likely bugs come first, and the counts last", () => {
    const { status, stdout, stderr } = cli("scan", "a.ts", "b.ts", "color.ts");
    expect(stdout.replace(/[\d.]+ seconds/, "N seconds")).toBe(`b.ts:2:47  collector/no-unknown-member
  "bar" is not a member of Color. It must be one of: "red", "green". It is declared in color.ts:1.
    export const is = (color: Color) => color === "bar";
                                                  ^^^^^

a.ts:2:47  collector/prefer-member
  Compare with Color.Red, not with its raw string "red".
    export const is = (color: Color) => color === "red";
                                                  ^^^^^

1 likely bug, 1 suggestion. Scanned 3 files (5 lines) in N seconds.
`);
    expect([status, stderr]).toEqual([1, ""]);
  });

  test("a long line is cut around the report, and cannot steer the terminal", () => {
    const [, , code, marks] = cli("scan", "odd").stdout.split("\n");
    expect(code).toMatch(/^[ -~]{40,120}$/);
    expect(code.slice(marks.indexOf("^"), marks.length)).toBe('"windows"');
  });

  test("without findings the exit code is 0", () => {
    expect(cli("scan", "color.ts")).toMatchObject({
      status: 0,
      stdout: expect.stringMatching(/^No findings. Scanned 1 file /),
    });
  });

  test("a file that two paths cover is checked once", () => {
    expect(places("odd", "odd/long.js")).toEqual(["odd/long.js:1 no-unknown-member"]);
  });

  test("--format takes ESLint's formatters, and one in a file", () => {
    expect(cli("scan", "--format", "stylish", "b.ts").stdout).toMatch(/2:47 +error +"bar"[^]*1 problem/);
    expect(cli("scan", "b.ts", "--format=./ids.js")).toMatchObject({
      status: 1,
      stdout: "1 collector/no-unknown-member problem\n",
    });
  });

  test.each([
    [["absent"], 'There is no file or folder "absent"'],
    [["--format"], "--format needs NAME after it"],
    [["--format", "absent"], 'The formatter "absent" could not be loaded'],
    [["--format", "json", "--json"], "--json or --format, not both"],
    [["--config", "absent.js"], "absent.js does not exist"],
  ])("%j cannot run", (args, message) => {
    const { status, stdout, stderr } = cli("scan", ...args);
    expect(stderr).toContain(message);
    expect(stderr).not.toMatch(/^ +at /m);
    expect([status, stdout]).toEqual([2, ""]);
  });

  test("a terminal shows the progress, and the line is cleared at the end", () => {
    const written = [];
    vi.stubEnv("TERM", "xterm");
    vi.spyOn(process, "stderr", "get").mockReturnValue({ isTTY: true, write: (text) => written.push(text) });
    onTestFinished(() => void vi.unstubAllEnvs().restoreAllMocks());
    showProgress(3).clear();
    expect(written).toEqual(["\r\x1B[KScanning: 0 of 3 files", "\r\x1B[K"]);
  });
});

describe("which files are checked", () => {
  test("not what git ignores, unless it is named", () => {
    const { places, cliIn } = repository({
      ".gitignore": "build/\n*.gen.js\n",
      "src/.gitignore": "!kept.gen.js\n",
      ...Object.fromEntries(
        ["build/a.js", "src/a.gen.js", "src/kept.gen.js", ".config/a.js", ".yarn/a.cjs", "node_modules/a/a.js"].map(
          (name) => [name, BUG],
        ),
      ),
    });
    expect(places()).toEqual([".config/a.js:1 no-unknown-member", "src/kept.gen.js:1 no-unknown-member"]);
    expect(places("build", "src/a.gen.js")).toHaveLength(2);
    expect(cliIn("src", "scan").stdout).toContain("Scanned 1 file ");
  });

  test("not minified code, whatever its name; a long string is none", () => {
    const { places, cli } = repository({
      "a.min.js": BUG,
      "bundle.js": `/*! licence */\n${'if(typeof e==="strnig"){t(e);n=1}'.repeat(100)}`,
      "image.js": `const image = "data:image/png;base64,${"A".repeat(9000)}";\n${BUG}`,
    });
    expect(places()).toEqual(["image.js:2 no-unknown-member"]);
    expect(cli("scan").stdout).toContain("Passed over 2 minified files.");
  });

  test("JSX in a .js file, and a script that cannot be a module", () => {
    const { places } = repository({ "a.js": `<p />; ${BUG}`, "b.js": `var await = 010; ${BUG} return;` });
    expect(places()).toEqual(["a.js:1 no-unknown-member", "b.js:1 no-unknown-member"]);
  });

  test("a comment in a component's markup turns rules off", () => {
    const { places } = repository({
      "a.vue": `<!-- eslint-disable -->\n<script>${BUG}</script>`,
      "b.vue": `<!-- eslint-disable eqeqeq -->\n<script>${BUG}</script>`,
    });
    expect(places()).toEqual(["b.vue:2 no-unknown-member"]);
  });

  test("if a component's parser does not load, its script is checked and the summary says so", () => {
    const { places, cli } = repository({
      "node_modules/vue-eslint-parser/index.js": 'require("absent-peer");',
      "a.vue": `<template><p /></template>\n<script lang="ts">${BUG}</script>`,
    });
    expect(places()).toEqual(["a.vue:2 no-unknown-member"]);
    expect(cli("scan").stdout).toContain(
      "Checked the scripts of 1 component, but not the templates: vue-eslint-parser",
    );
  });
});

describe("bad files", () => {
  test("each is named and counted, and the scan goes on", () => {
    const { cli, places } = repository({
      "binary.js": Buffer.from([0x7f, 0x45, 0x4c, 0x46, 0xff, 0]),
      "broken.ts": "let a;\nlet = = ;",
      "broken.vue": "<script>\n\nlet = = ;</script>",
      "chain.js": `${"if (a) b(); else\n".repeat(50_000)};`,
      "good.js": BUG,
      "huge.js": "a();\n".repeat(1_100_000),
      "nested.js": "[\n".repeat(200_000) + "]".repeat(200_000),
      "utf-16.js": Buffer.from(`\uFEFF${BUG}`, "utf16le"),
    });
    const { status, stdout, stderr } = cli("scan");
    expect(stderr.split("\n")).toEqual([
      expect.stringMatching(/^Could not check binary.js:1. Parsing error/),
      expect.stringMatching(/^Could not check broken.ts:2. Parsing error/),
      expect.stringMatching(/^Could not check broken.vue:3. Parsing error/),
      "Could not check chain.js:1. Parsing error: The code is nested too deeply.",
      "Could not check huge.js:1. It is larger than 5 MB.",
      "Could not check nested.js:1. Parsing error: The code is nested too deeply.",
      "",
    ]);
    expect(stdout).toMatch(/2 likely bugs.*Scanned 2 files .*Could not check 6 files/);
    expect(status).toBe(1);
    expect(places("broken.ts")).toEqual(["broken.ts:2 fatal"]);
  });

  test.runIf(isPosix)("loops of links and a pipe do not hold the scan up", () => {
    const { dir, places } = repository({ "src/a.js": BUG });
    symlinkSync("..", path.join(dir, "src/up"));
    symlinkSync("self.js", path.join(dir, "self.js"));
    execFileSync("mkfifo", [path.join(dir, "pipe.js")]);
    expect(places()).toEqual(["pipe.js:1 fatal", "self.js:1 fatal", "src/a.js:1 no-unknown-member"]);
  });
});

describe("configs", () => {
  const config = (block) => `import collector from "eslint-plugin-collector";
    export default [{ ignores: ["ignored.js"] }, { plugins: { enums: collector } }, ${block}];`;
  const { places, cli } = repository({
    "eslint.config.js": 'throw new Error("The config ran.");',
    "own.js": config(`{ settings: { collector: { enums: { Tone: { values: ["warm"], names: ["tone"] } } } } },
      { files: ["old/**"], rules: { "enums/no-unknown-member": ["warn", { platform: { os: false } }], "enums/prefer-member": "off" } }`),
    "bad-shape.js": config("{ settings: { collector: { enums: () => {} } } }"),
    "bad-source.js": config(`{ settings: { collector: { enums: { A: { from: "absent.ts#A" } } } } }`),
    "color.ts": COLOR,
    "a.ts": `${comparing("red")}${BUG}tone === "cold";`,
    "old/a.ts": `${comparing("red").replace("./", "../")}${BUG}tone === "cold";`,
    "ignored.js": BUG,
    "switch.ts": `import { Color } from "./color";\nexport const f = (c: Color) => { switch (c) { case Color.Red: } };`,
  });

  test("none is run unless --config names it", () => {
    expect(places("a.ts")).toEqual(["a.ts:2 prefer-member", "a.ts:3 no-unknown-member"]);
  });

  test("--config gives each file its options and settings, under the config's own namespace", () => {
    expect(places("--config", "own.js", "a.ts", "old", "ignored.js")).toEqual([
      "a.ts:2 enums/prefer-member",
      "a.ts:3 enums/no-unknown-member",
      "a.ts:4 enums/no-unknown-member",
      "old/a.ts:4 enums/no-unknown-member",
    ]);
  });

  test.each([
    ["eslint.config.js", /^eslint.config.js could not be loaded: The config ran.\n$/],
    ["bad-shape.js", /^Bad ESLint setting settings.collector.enums: it is a function.*\n$/],
    ["bad-source.js", /^Bad ESLint setting settings.collector.enums.A.from: cannot read.*\n$/],
  ])("a fault in %s stops the scan", (name, message) => {
    expect(cli("scan", "--config", name)).toMatchObject({ status: 2, stderr: expect.stringMatching(message) });
  });

  test("--strict adds that preset's rules", () => {
    expect(places("switch.ts")).toEqual([]);
    expect(places("switch.ts", "--strict")).toEqual(["switch.ts:2 require-all-members"]);
  });
});

describe("a project that is large enough for several threads", () => {
  const files = Array.from({ length: 300 }, (_, at) => [`f${at}.ts`, comparing(at % 2 ? "bar" : "red")]);
  const large = () => repository({ "color.ts": COLOR, ...Object.fromEntries(files) });

  test("every file is checked, and nothing is written but the cache", () => {
    const { dir, places } = large();
    const listing = () => readdirSync(dir).sort();
    const before = listing();
    expect(places()).toEqual(
      files.map(([name], at) => `${name}:2 ${at % 2 ? "no-unknown-member" : "prefer-member"}`).sort(),
    );
    expect(listing()).toEqual(before);
    expect(readdirSync(path.join(dir, "node_modules/.cache"))).toEqual(["eslint-plugin-collector"]);
  });

  test.runIf(isPosix)("Ctrl-C ends the scan at once, and the next one is whole", async () => {
    const { dir, places } = large();
    const asTerminal = "data:text/javascript,process.stderr.isTTY=true";
    const env = { ...process.env, TERM: "xterm" };
    const child = spawn(process.execPath, ["--import", asTerminal, CLI, "scan"], { cwd: dir, env });
    await once(child.stderr, "data");
    child.kill("SIGINT");
    expect(await once(child, "exit")).toEqual([null, "SIGINT"]);
    expect(places()).toHaveLength(files.length);
  });
});
