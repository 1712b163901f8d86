import { spawnSync } from "node:child_process";
import path from "node:path";
import { expect, test } from "vitest";
import { scratchProject } from "../support/scratch.js";

const cwd = scratchProject({
  "src/a.ts": `import { Dir } from "./b.cjs";
export enum Tone { Warm = "warm", Flag = 1 << 2 }
namespace Ui { export enum Size { Small } export type Side = "left" | "right"; }
export const Plan = { Free: "free" } as const;
export type Plan = (typeof Plan)[keyof typeof Plan];
export const DEFAULTS = { host: "localhost" } as const;
export const Again = Tone;`,
  "src/b.cjs": `const { z } = require("zod");
const { defineEnum } = require("eslint-plugin-collector/enum");
exports.Dir = Object.freeze({ Up: "up" });
const Color = defineEnum(["red"]);
const Role = z.enum(["admin"]);
throw new Error("never run");`,
  "lib/broken.js": "export const = ;",
  "lib/broken-inside.ts": "export enum Tone { Warm }\nfunction f() {\n  const = ;\n}",
  "dist/built.js": `export const Built = Object.freeze({ A: "a" });`,
  "eslint.config.mjs": `export default [{ settings: { collector: { enums: { Mood: { values: ["calm"] } } } } }];`,
  "bad.config.mjs": `export default [{ settings: { collector: { enums: { Mood: {} } } } }];`,
});
const CLI = path.resolve(import.meta.dirname, "../../dist/cli.js");
const enums = (...args) => spawnSync(process.execPath, [CLI, "enums", ...args], { cwd, encoding: "utf8" });

test("lists each enum once, with its members and its place", () => {
  const { stdout, stderr, status } = enums();
  expect(stdout).toBe(`Enum     Kind      Declared in  Members
Tone     enum      src/a.ts:2   Warm = "warm", Flag
Ui.Size  enum      src/a.ts:3   Small = 0
Ui.Side  union     src/a.ts:3   "left", "right"
Plan     object    src/a.ts:4   Free = "free"
Dir      object    src/b.cjs:3  Up = "up"
Color    run-time  src/b.cjs:4  "red"
Role     zod       src/b.cjs:5  "admin"
`);
  expect(stderr).toBe(`Skipped lib/broken-inside.ts: it does not parse, or is too large.
Skipped lib/broken.js: it does not parse, or is too large.
`);
  expect(status).toBe(0);
});

test("lists what the rules take for enums, by declaration or by use, and no lookup table", () => {
  const folder = scratchProject({
    "tables.ts": `export const Suit = { Hearts: "♥", Spades: "♠" } as const;
export const Coin = { Gold: "au", Silver: "ag" } as const;
export const COLORS = { RED: "#f00", GREEN: "#0f0" } as const;
export const LABELS = { open: "Open", shut: "Shut" } as const;
export const JOB_DONE = "done", JOB_HELD = "held";`,
    "use.ts": `import { Coin, COLORS, JOB_DONE, LABELS, Suit } from "./tables";
type Metal = (typeof Coin)[keyof typeof Coin];
type Label = (typeof LABELS)[keyof typeof LABELS];
export const a = (suit, job) => suit === Suit.Hearts || suit === Suit.Spades || job === JOB_DONE || COLORS[suit];
export function b() { enum Local { On = "on" } return Local.On; }`,
    "View.vue": `<template><b /></template>\n<script>
/** @enum */ const Odd = { "\\u001b[31m": "x" };</script>`,
    "schema.prisma": "\nenum Role {\n  ADMIN\n}\n",
  });
  const rows = JSON.parse(enums(folder, "--json").stdout);
  expect(rows.map(({ name, kind, line }) => `${name} ${kind} ${line}`).sort()).toEqual([
    "Coin object 2",
    "JOB_* constants 5",
    "Local enum 5",
    "Odd object 3",
    "Role prisma 2",
    "Suit object 1",
  ]);
  expect(enums(folder).stdout).not.toContain("\u001b");
});

test("takes several paths, and prints JSON", () => {
  expect(JSON.parse(enums("dist/built.js", "dist", "--json").stdout)).toEqual([
    { name: "Built", kind: "object", members: [{ name: "A", value: "a" }], file: "dist/built.js", line: 1 },
  ]);
});

test("adds the enums of a config's settings", () => {
  expect(JSON.parse(enums("lib", "--json", "--config", "eslint.config.mjs").stdout)).toEqual([
    { name: "Mood", kind: "settings", members: [{ name: null, value: "calm" }], file: "eslint.config.mjs", line: null },
  ]);
});

test.each([
  [["gone"], /no file or folder "gone"/],
  [["--config", "bad.config.mjs"], /settings\.collector\.enums\.Mood: it has neither/],
])("exits with 2 and no stack trace at %j", (args, message) => {
  const { stderr, status } = enums(...args);
  expect(stderr).toMatch(message);
  expect(stderr).not.toMatch(/^\s+at /m);
  expect(status).toBe(2);
});
