// Nothing odd in a repository stops a scan, or makes it silently check less.
import { describe, expect, test } from "vitest";
import { COLOR, comparing, repository } from "./scan-fixtures.js";

const BUG = `process.platform === "windows";\n`;
const importing = (specifier) => comparing("bar").replace("./color", specifier);
const filesOf = (places) => places.map((place) => place.split(":")[0]);
const latin1 = (data) => Buffer.from(JSON.stringify({ author: "René", ...data }), "latin1");

test("long chains end neither a scan nor ESLint, and are not called clean", () => {
  const chains = { "a.js": `x = ${"x ? 1 :\n".repeat(15_000)} 2`, "b.js": `x = 1${" + 1\n".repeat(10_000)}` };
  const { eslint, places } = repository({
    ...chains,
    "colors.js": `export default [${'"\\x1b[31m",\n'.repeat(2000)}]; ${BUG}`,
    "user.js": `import { A } from "./a.js"; import { B } from "./b.js"; A.B === "a"; B.A === "b"; ${BUG}`,
    "eslint.config.js":
      'import collector from "eslint-plugin-collector"; export default [collector.configs.recommended];',
  });
  expect(places()).toEqual([
    "a.js:1 fatal",
    "b.js:1 fatal",
    "colors.js:2001 no-unknown-member",
    "user.js:1 no-unknown-member",
  ]);
  expect(eslint("user.js")).toMatchObject({ status: 1, stdout: expect.stringContaining('"windows"') });
});

test("imports are followed though a package.json or a tsconfig.json is not UTF-8", () => {
  const files = {
    "src/a.ts": importing("./color.js"),
    "src/b.ts": importing("#color"),
    "src/c.ts": importing("colors/color"),
    "src/d.ts": importing("typed"),
    "src/e.ts": importing("exporting/color"),
    "src/f.ts": importing("../lib"),
  };
  const { places } = repository({
    ...files,
    "package.json": latin1({ imports: { "#color": "./src/color.ts" } }),
    "tsconfig.json": latin1({ extends: "./base.json" }),
    "base.json": latin1({ compilerOptions: { paths: { "colors/*": ["./src/*"] } } }),
    "src/color.ts": COLOR,
    "lib/index.ts": COLOR,
    "node_modules/typed/package.json": latin1({ types: "color.d.ts" }),
    "node_modules/typed/color.d.ts": COLOR,
    "node_modules/exporting/package.json": latin1({ exports: { "./color": { types: "./color.d.ts" } } }),
    "node_modules/exporting/color.d.ts": COLOR,
  });
  expect(filesOf(places())).toEqual(Object.keys(files));
});

describe("what a repository ignores", () => {
  const FILES = {
    "codes.js": 'export const Codes = { OK: "ok", FAILED: "failed" };',
    "more.js": 'import { Codes } from "./codes.js"; Codes.GONE = "gone";',
    "use.js": 'import { Codes } from "./codes.js";\nuse(Codes.GONE);\nuse(Codes.FAILDE);',
  };
  const within = (folder, files) =>
    Object.fromEntries(Object.entries(files).map(([name, text]) => [`${folder}/${name}`, text]));

  test.each([
    ["work/", { "package.json": "{}" }],
    ["work/app/*", { "package.json": "{}" }],
    ["*", { "package.json": "{}" }],
    ["work/", {}],
  ])("with %s, a folder that has %j still has its own files in the index", (pattern, more) => {
    const { places } = repository({ ".gitignore": pattern, ...within("work/app", { ...FILES, ...more }) });
    expect(places("work/app")).toEqual(["work/app/use.js:3 no-unknown-member"]);
  });
});

test("Flow is checked and followed, with positions that hold after any character", () => {
  const { json } = repository({
    "tone.js": `// @flow
      import typeof Other from "other";
      export opaque type Id = string;
      export const Tone = Object.freeze({ Warm: "warm", Cold: "cold" } as const);
      export function first<T: {| +id: ?Id |}>(list: T[]): T { return (list[0]: any); }`,
    "a.js": `import { Tone } from "./tone"; type A = {| a: ?string |} | (string) => void;
      // eslint-disable-next-line collector/no-unknown-member
      Tone.Hidden;
      component Shadow(Tone: ?Object) { return <p>{Tone.Other}</p>; }
      export const f = (a: ?A) => ["é😀", Tone.Wram];`,
    "broken.js": "// @flow\ntype A = {| a: ?string |};\nlet = = ;",
  });
  const [a, broken] = json("scan");
  expect(a.messages).toMatchObject([{ line: 5, message: expect.stringContaining("Wram") }]);
  const [{ column, endColumn }] = a.messages;
  expect(a.source.split("\n")[4].slice(column - 1, endColumn - 1)).toMatch(/^(?:Tone\.)?Wram$/);
  expect(broken.messages).toMatchObject([{ fatal: true, line: 3 }]);
});

test("a declaration file that tsc takes under skipLibCheck is read, and one without a tree is not", () => {
  const { places } = repository({
    "color.d.ts": `${COLOR} declare module "other" { declare const a: 1; }`,
    "broken.d.ts": "export type A = ;",
    "a.ts": comparing("bar"),
  });
  expect(places()).toEqual(["a.ts:2 no-unknown-member", "broken.d.ts:1 fatal"]);
});

test("bytes of another encoding in a comment, a string or the text of JSX do not stop a file", () => {
  const code = `// René\nuse("é", \`é\`, /é/, <p title="é">é</p>);\n${BUG}`;
  expect(repository({ "a.js": Buffer.from(code, "latin1") }).places()).toEqual(["a.js:3 no-unknown-member"]);
});
