// Parsers whose trees differ from those of today's typescript-eslint and oxc.
import { describe, expect, test } from "vitest";
import { eslintConfig } from "./configs.js";
import { REPORTS, SOURCES } from "./fixture.js";
import { projectIn } from "./installs.js";
import { eslintReports, eslintResults, textOf } from "./linters.js";

const babelWith = (...plugins) =>
  eslintConfig(
    'import parser from "@babel/eslint-parser";',
    `{ files: ["**/*.{js,ts}"], languageOptions: { parser, parserOptions: { requireConfigFile: false,
       babelOptions: { parserOpts: { plugins: ${JSON.stringify(plugins)} } } } } }`,
  );

const FIRST_PARSER = eslintConfig(
  'import parser from "first-parser";',
  '{ files: ["**/*.{js,ts}"], languageOptions: { parser } }',
);

/** After the first, each line has one comparison that is right and one that is wrong. */
const DIALECTS = `type Way = "in" | "out"; type Box<T = "other"> = { way: T }; class Base<T = "other"> { way!: T }
export const a = (box: Box<Way>) => box.way === "in" || box.way === "wrong";
export const b = (get: () => Way) => get() === "in" || get() === "wrong";
export const c = (door: { get(): Way }) => door.get() === "in" || door.get() === "wrong";
export const d = (ways: { [K in "front"]: Way }) => ways.front === "in" || ways.front === "wrong";
export const e = <Way extends "up" | "down">(way: Way) => way === "up" || way === "wrong";
export class F extends Base<Way> { f = () => this.way === "in" || this.way === "wrong" }
interface G extends Box<Way> {} export const g = (box: G) => box.way === "in" || box.way === "wrong";
export const h = () => new Set<Way>().has("in") || new Set<Way>().has("wrong");
export const i = (fruit: import("./color.js").Fruit, text: string) => text === fruit || fruit === "wrong";
namespace J.K { export type L = Way } export const j = (way: J.K.L) => way === "in" || way === "wrong";`;

describe.each([
  ["Babel 7", babelWith("typescript")],
  ["the typescript-eslint parser 8.0", FIRST_PARSER],
])("%s", (_, config) => {
  test("gives the fixture's reports", async () => {
    expect(eslintReports(await projectIn("oldest", { ...SOURCES, ...config }))).toEqual(REPORTS);
  });

  test("has its own fields for TypeScript's syntax read", async () => {
    const cwd = await projectIn("oldest", { ...SOURCES, ...config, "src/dialects.ts": DIALECTS });
    const lines = Array.from(DIALECTS.split("\n").slice(1), (_, index) => index + 2);
    expect(eslintReports(cwd, ["src/dialects.ts"])).toMatchObject(
      lines.map((line) => ({ line, at: '"wrong"', rule: "no-unknown-member" })),
    );
  });
});

test("Flow's types and Babel's proposals are passed over, and `import typeof` brings no value", async () => {
  const flow = `import typeof { Size } from "./size.js";
    export shop from "./shop.js";
    export opaque type Id: string = string;
    export class Box<+T: {} = {}> { +item: T; }
    export function isText(item: mixed): %checks { return typeof item === "string"; }
    /** @param {import("./size.js").Size} size */
    export const isLarge = (size) => size === "large";`;
  const cwd = await projectIn("oldest", { ...SOURCES, ...babelWith("flow", "exportDefaultFrom"), "src/flow.js": flow });
  const [{ messages }] = eslintResults(cwd, ["--fix", "src/flow.js"]);
  expect(messages).toMatchObject([{ ruleId: "collector/prefer-member", line: 7 }]);
  expect(textOf(cwd, "src/flow.js")).toBe(flow);
});
