// Each project is linted by the built plugin in a process of its own, whose memory is capped. A hang ends the test.
import { execFileSync } from "node:child_process";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { scratchProject } from "../support/scratch.js";

const ROOT = path.resolve(import.meta.dirname, "../..");
const CONFIG = `import collector from ${JSON.stringify(pathToFileURL(path.join(ROOT, "dist/index.js")).href)};
import { parser } from "typescript-eslint";
export default [{ files: ["**/*.ts"], languageOptions: { parser } }, collector.configs.strict, { rules: { "collector/no-raw-comparison": "off" } }];`;

const lines = (count, line) => Array.from({ length: count }, (_, index) => line(index)).join("\n");
/** Shows that the rest of the file is still linted. */
const CANARY = `\nexport const canary = (up) => (up ? "up" : "down") === "sideways";`;

function reportCount(files) {
  const cwd = scratchProject({ ...files, "eslint.config.mjs": CONFIG });
  const script = `const { ESLint } = require("eslint");
    new ESLint().lintFiles(process.argv[1]).then(([result]) => console.log(result.fatalErrorCount ? -1 : result.errorCount));`;
  const args = ["--max-old-space-size=768", "-e", script, Object.keys(files).at(-1)];
  return Number(execFileSync(process.execPath, args, { cwd, encoding: "utf8", timeout: 120_000 }));
}

test.each([
  [
    "a chain of 20,000 aliases",
    "a.js",
    `const v0 = "a";\n${lines(20_000, (n) => `const v${n + 1} = v${n};`)}\nv20000 === "b";`,
    0,
  ],
  [
    "a chain of 20,000 type aliases",
    "a.ts",
    `type T0 = "a";\n${lines(20_000, (n) => `type T${n + 1} = T${n};`)}\n(v: T20000) => v === "b";`,
    0,
  ],
  [
    "60 values that each use the one before twice",
    "a.js",
    `const v0 = x ? "a" : "b";\n${lines(60, (n) => `const v${n + 1} = x ? v${n} : v${n};`)}\nv60 === "c";`,
    1,
  ],
  [
    "60 generic types that each use the one before twice",
    "a.ts",
    `type T0<X> = X;\n${lines(60, (n) => `type T${n + 1}<X> = T${n}<X> | T${n}<X | "${n}">;`)}\n(v: T60<"a">) => v === "c";`,
    0,
  ],
  [
    "60 intersections of the one before with itself",
    "a.ts",
    `type T0 = { a: "a" };\n${lines(60, (n) => `type T${n + 1} = T${n} & T${n};`)}\n(v: T60) => v.a === "c";`,
    0,
  ],
  [
    "60 lists that each spread the one before twice",
    "a.js",
    `const v0 = ["a", "b"];\n${lines(60, (n) => `const v${n + 1} = [...v${n}, ...v${n}];`)}\nv60.includes("c");`,
    1,
  ],
  [
    "60 objects that each spread the one before twice",
    "a.js",
    `const v0 = { a: x ? "a" : "b" };\n${lines(60, (n) => `const v${n + 1} = { ...v${n}, ...y, ...v${n} };`)}\nv60.a === "a";`,
    0,
  ],
  [
    "recursive types and functions",
    "a.ts",
    `type A = B | "a"; type B = A; type Grow<T> = Grow<T[]> | T; interface I extends J { } interface J extends I { }
    class K extends L { } class L extends K { } const p = { ...q }, q = { ...p };
    function f() { return g(); } function g() { return x ? f() : "g"; } enum E { A = F.B } enum F { B = E.A }
    (a: A, grow: Grow<"a">, i: I, k: K, e: E) => [a === "z", grow === "z", i.x === "z", k.x === "z", p.x === "z", f() === "z", e === "z"];`,
    0,
  ],
  [
    "an enum of 10,000 members with 4,000 comparisons",
    "a.ts",
    `enum Big {\n${lines(10_000, (n) => `M${n} = "member ${n}",`)}\n}\n${lines(2000, (n) => `(v: Big | undefined) => v === "member ${n}" || v === "other ${n}";`)}`,
    4000,
  ],
  [
    "5,000 assignments to a property, each beside a fault",
    "a.ts",
    `(box: { mode: "a" | "b" }) => {\n${lines(5000, () => `box.mode = "a"; if (box.mode === "c") g();`)}\n};`,
    5000,
  ],
  [
    "a minified bundle",
    "a.js",
    lines(5000, (n) => `function f${n}(e,t){var n=e?"a":"b";return t.x=="q"||n==="a"?f${n + 1}(n,t):e}`).replaceAll(
      "\n",
      "",
    ),
    0,
  ],
])("%s", (_, name, code, reports) => {
  expect(reportCount({ [name]: code + CANARY })).toBe(reports + 1);
});

test("a barrel of 2,000 files", () => {
  const files = Object.fromEntries(
    Array.from({ length: 2000 }, (_, n) => [`e${n}.ts`, `export enum E${n} { A = "a${n}" }`]),
  );
  files["index.ts"] = lines(2000, (n) => `export * from "./e${n}";`);
  files["a.ts"] = `import { E1999 } from "./index"; import * as all from "./index";
    (v: E1999, w: all.E1998) => v === "z" || v === "a1999" || w === "a1998";`;
  expect(reportCount(files)).toBe(3);
});
