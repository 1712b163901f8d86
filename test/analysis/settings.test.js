import { describe, expect, test } from "vitest";
import { matchGraphQlEnums } from "../../src/analysis/settings/named-enums.ts";
import { defineEnum } from "../../src/enum/index.ts";
import { linterIn, messagesFor } from "../support/linter.js";
import { scratchProject, writeFiles } from "../support/scratch.js";

const CODE = { "a.js": `export const a = (color) => color === "bar";` };
const REPORT = `"bar" is not a member of Color. It must be one of: "red", "green".`;
const withColor = (entry) => ({ settings: { enums: { Color: { names: ["color"], ...entry } } } });
const textsOf = (messages) => messages.map(({ message }) => message);

describe("values", () => {
  test("may be a run-time enum, whose members are then preferred where the file has it", async () => {
    const code = `import { defineEnum } from "eslint-plugin-collector/enum";
      export const Color = defineEnum(["red", "green"]);
      export const a = (color) => color === "bar" || color === "red" || color === Color.green;`;
    const messages = await messagesFor({ "a.js": code }, withColor({ values: defineEnum(["red", "green"]) }));
    expect(textsOf(messages)).toEqual([REPORT, `Compare with Color.red, not with its raw string "red".`]);
  });

  test("give their name to annotations", async () => {
    const code = `/** @param {Color} tint */ export const a = (tint) => tint === "bar";`;
    expect(
      textsOf(await messagesFor({ "a.js": code }, withColor({ values: ["red", "green"], names: undefined }))),
    ).toEqual([REPORT]);
  });
});

describe("from", () => {
  const schema = JSON.stringify({ $defs: { Color: { enum: ["red", "green", null] } } }, null, 2);
  test.each([
    ["s.json#/$defs/Color", { "s.json": schema }],
    ["s.json#/$defs/Color/enum", { "s.json": `\uFEFF${schema.replaceAll("\n", "\r\n")}` }],
    ["s.json#/%24defs/Color", { "s.json": Buffer.from(`\uFEFF${schema}`, "utf16le") }],
    ["list.json", { "list.json": `["red", "green"]` }],
    ["api.yml#/a~1b", { "api.yml": "a/b:\n  $ref: sub/s.json#/$defs/Color\n", "sub/s.json": schema }],
    ["api.yaml#/C", { "api.yaml": "C:\n  oneOf: [{ const: red }, { const: green }, { type: 'null' }]\n" }],
    ["api.yaml#/C", { "api.yaml": "C:\n  allOf: [{ $ref: '#/D' }, { description: x }]\nD: { enum: [red, green] }\n" }],
    ["api.yaml#/C", { "api.yaml": "C:\r  enum: [red, green]\r" }],
    ["s.json#/C", { "s.json": `{ // colours\n "C": { "enum": ["red", /* "blue", */ "green",], }, }` }],
    ["s.yaml#/C", { "s.yaml": "C: { anyOf: [{ enum: [red, green] }, { type: [integer, 'null'] }, false] }" }],
    ["s.yaml#/C", { "s.yaml": "C: { allOf: [{ enum: [red, green] }, { anyOf: [{ const: blue }, {}] }] }" }],
    ["s.prisma#Color", { "s.prisma": `enum Color {\n  red @map("r")\n  green\n}` }],
    ["s.graphql#Color", { "s.graphql": `"""enum Color { blue }""" enum Color { red, green @deprecated }` }],
    ["s.gql#Color", { "s.gql": Buffer.from("\uFEFFenum Color { red }\r\nextend enum Color { green }", "utf16le") }],
    ["c.ts#Color", { "c.ts": `export enum Color { Red = "red", Green = "green" }` }],
    ["c.ts#Color", { "c.ts": `export type Color = "red" | "green";` }],
    ["c.js#COLORS", { "c.js": `export const COLORS = ["red", "green"]; throw new Error("never run");` }],
    ["c.js#colors", { "c.js": `export const colors = { r: "red", g: "green" };` }],
    ["c.cjs", { "c.cjs": `module.exports = Object.freeze({ Red: "red", Green: "green" });` }],
    ["c.js#Color", { "c.js": `import { z } from "zod"; export const Color = z.enum(["red", "green"]);` }],
  ])("reads %s from %o", async (from, files) => {
    expect(textsOf(await messagesFor({ ...files, ...CODE }, withColor({ from })))).toEqual([
      expect.stringContaining(REPORT),
    ]);
  });

  test.each([
    ["gone.json#/a", {}, /there is no file/],
    ["s.json#/$defs/Colour", { "s.json": schema }, /no "Colour" there, only Color/],
    ["s.json#Color", { "s.json": schema }, /starts with "\/"/],
    ["s.json#/$defs", { "s.json": schema }, /lists no strings/],
    ["s.json#/a", { "s.json": "{\n a" }, /no JSON: invalid symbol at line 2/],
    ["s.yaml#/a", { "s.yaml": "a: [" }, /line 1/],
    ["s.yaml#/a", { "s.yaml": "a: { $ref: '#/a' }" }, /circle/],
    ["s.yaml#/a", { "s.yaml": "a: { $ref: 'https://schemas.example/a' }" }, /not a local file/],
    ["s.yaml#/a", { "s.yaml": "a: { type: string }" }, /lists no strings/],
    ["gone.prisma#Color", {}, /there is no file/],
    ["s.prisma#Colour", { "s.prisma": "enum Color {\n  red\n}" }, /no enum "Colour". The file has Color\./],
    ["s.prisma#Color", { "s.prisma": "enum Color {\n  red" }, /does not parse as a Prisma schema at its end/],
    ["s.graphql#", { "s.graphql": "enum Color { red }" }, /name must follow "#". The file has Color\./],
    ["s.graphql#Color", { "s.graphql": "type Color { id: ID }" }, /has no enums/],
    ["s.graphql#Color", { "s.graphql": "enum Color" }, /has no values/],
    ["s.graphql#Color", { "s.graphql": "\nenum Color { red" }, /does not parse as GraphQL at line 2/],
    ["s.gql#Color", { "s.gql": "", "node_modules/graphql/index.js": `throw new Error("its own");` }, /its own/],
    ["s.json#", { "s.json": Buffer.from(`["placé"]`, "latin1") }, /Save it as UTF-8/],
    ["c.ts#Colour", { "c.ts": "export enum Color {}" }, /does not export "Colour"/],
    ["c.ts#Color", { "c.ts": "export enum {" }, /does not parse/],
    ["c.js#Color", { "c.js": "export const Color = load();" }, /without running/],
  ])("names the place and the cause when %s cannot be read", async (from, files, cause) => {
    const error = await messagesFor({ ...files, "a.js": "" }, withColor({ from })).catch((thrown) => thrown);
    expect(error.message).toContain(`settings.collector.enums.Color.from: cannot read "${from}"`);
    expect(error.message).toMatch(cause);
  });

  test("is read again after an edit", async () => {
    const folder = scratchProject({ "list.json": `["red"]`, ...CODE });
    const eslint = linterIn(folder, withColor({ from: "list.json" }));
    expect((await eslint.lintFiles("a.js"))[0].errorCount).toBe(1);
    writeFiles(folder, { "list.json": `["bar"]` });
    expect((await eslint.lintFiles("a.js"))[0].errorCount).toBe(0);
  });
});

test.each([
  ["red", /settings\.collector: it is 'red'\. Write an object/],
  [{ enum: {} }, /settings\.collector: it has the unknown key "enum"\. Did you mean "enums"\?/],
  [{ enums: [] }, /settings\.collector\.enums: it is \[\]/],
  [{ enums: { Color: ["red"] } }, /enums\.Color: it is \[ 'red' \]\. Write an object/],
  [{ enums: { Color: { names: ["color"] } } }, /enums\.Color: it has neither/],
  [{ enums: { Color: { values: ["a"], from: "a.json" } } }, /enums\.Color: it has both/],
  [{ enums: { Color: { values: [] } } }, /Color\.values: it is \[\]/],
  [{ enums: { Color: { values: ["a", 1] } } }, /Color\.values: it is \[ 'a', 1 \]/],
  [{ enums: { Color: { from: "#/a" } } }, /Color\.from: it is '#\/a'/],
  [{ enums: { Color: { values: ["a"], names: "color" } } }, /Color\.names: it is 'color'\. Write a list/],
  [{ enums: { Color: { values: ["a"], names: ["a", "/(/"] } } }, /Color\.names\[1\]: Invalid regular expression/],
  [{ enums: { Color: { values: ["a"], names: ["a..b"] } } }, /Color\.names\[0\]: it is 'a\.\.b'/],
])("bad settings give one error that quotes the place: %j", async (settings, message) => {
  await expect(messagesFor({ "a.js": "" }, { settings })).rejects.toThrow(message);
});

test("the enums of a GraphQL schema are found without the graphql package", () => {
  const schema = `"""enum Color { blue }""" enum Color @key(fields: "a)") {
      "a # colour" red, # not grey
      green @deprecated(reason: "use }")
    }
    type Lamp { enum: Color }
    extend enum Color { amber }`;
  expect([...matchGraphQlEnums(schema)]).toEqual([["Color", ["red", "green", "amber"]]]);
});
