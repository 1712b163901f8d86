// `extract` declares an enum so that the rules can check more, so no string may end up less checked than it was.
import { readFileSync } from "node:fs";
import path from "node:path";
import { describe, expect, test } from "vitest";
import { repository } from "../cli/scan-fixtures.js";
import { ORDERS } from "./fixtures.js";

const MANIFEST = { "package.json": '{ "name": "app", "type": "module" }' };
const LIST = `export const isOpen = (order) => order.status === "pending" || order.status === "paid";\n`;

function extract(app, ...args) {
  expect(app.json("extract", ...args, "--write")).toMatchObject({ written: true });
}

/** The reports on this raw string, each as `FILE RULE`. Lines move when an import is added, so the text decides. */
function listReports(app, value, ...args) {
  return app.json("scan", ...args).flatMap(({ filePath, messages }) => {
    const lines = readFileSync(filePath, "utf8").split("\n");
    return messages
      .filter(({ line, column }) => lines[line - 1].startsWith(`"${value}"`, column - 1))
      .map(({ ruleId }) => `${path.basename(filePath)} ${ruleId.replace("collector/", "")}`);
  });
}

describe("strict still reports a string that is left raw", () => {
  const tests = (value) => `order.status === "pending" || order.status === "${value}"`;
  test.each([
    ["a suspect beside a member", "refunded", "src/a.js", `export const is = (order) => ${tests("refunded")};`],
    ["a misspelt suspect", "pendng", "src/a.js", `export const is = (order) => order.status === "pendng";`],
    [
      "a suspect in a switch",
      "refunded",
      "src/a.js",
      `export function is(order) { switch (order.status) { case "paid": case "refunded": return true; } }`,
    ],
    [
      "a suspect in a list",
      "refunded",
      "src/a.js",
      `export const is = (order) => ["paid", "refunded"].includes(order.status);`,
    ],
    [
      "a suspect under another name",
      "refunded",
      "src/a.js",
      `export function is(order) { const now = order.status; return now === "paid" || now === "refunded"; }`,
    ],
    [
      "a suspect in TypeScript",
      "refunded",
      "src/a.ts",
      `export const is = (order: { status: string }) => ${tests("refunded")};`,
    ],
    [
      "a string that --without names",
      "paid",
      "src/a.js",
      `export const is = (order) => ${tests("paid")};`,
      ["--without", "paid"],
    ],
    ["a hidden name", "paid", "src/a.js", `export const is = (order, OrderStatus) => ${tests("paid")};`],
    [
      "a function that is sent elsewhere",
      "paid",
      "src/a.js",
      `export const is = (page) => page.evaluate((order) => ${tests("paid")});`,
    ],
    ["a classic script", "paid", "src/a.js", `function is(order) { return ${tests("paid")}; }`],
    ["another module system", "paid", "src/a.cjs", `exports.is = (order) => ${tests("paid")};`],
    ["another package", "paid", "tool/a.js", `export const is = (order) => ${tests("paid")};`],
    [
      "another vocabulary",
      "queued",
      "src/a.js",
      `export const is = (job) => job.status === "queued" || job.status === "running";`,
    ],
  ])("%s", (_, value, file, source, options = []) => {
    const tool = { "tool/package.json": '{ "name": "tool", "type": "module" }' };
    const app = repository({ ...MANIFEST, ...ORDERS, ...tool, "src/list.js": LIST, [file]: source });
    const countReports = () => listReports(app, value, "--strict").filter((report) => report.startsWith("a.")).length;
    expect(countReports()).toBe(1);
    extract(app, "OrderStatus", ...options);
    expect(readFileSync(path.join(app.dir, file), "utf8")).toContain(`"${value}"`);
    expect(countReports()).toBe(1);
  });
});

describe.each([
  ["a field that bears the enum's name", "order.status", "OrderStatus", []],
  ["a field, with an enum of another name", "card.kind", "CardKind", ["--as", "Suit"]],
])("for %s, recommended then reports", (_, subject, name, options) => {
  const [receiver] = subject.split(".");
  const comparing = (...values) =>
    `export const is = (${receiver}) => ${values.map((value) => `${subject} === "${value}"`).join(" || ")};\n`;
  const setting = (value) => `export const set = (${receiver}) => { ${subject} = "${value}"; };\n`;

  function extractFrom(files) {
    const app = repository({
      ...MANIFEST,
      "src/one.js": comparing("gold", "silver") + setting("gold"),
      "src/two.js": comparing("silver", "gold") + setting("silver"),
      ...files,
    });
    extract(app, name, ...options);
    return app;
  }

  test.each([
    ["a suspect beside a member", comparing("gold", "wooden")],
    ["a suspect in a file with no imports", comparing("wooden")],
  ])("%s", (_, source) => {
    expect(listReports(extractFrom({ "src/a.js": source }), "wooden")).toEqual(["a.js no-stray-string"]);
  });

  test.each([
    ["a new word in a file with no imports", "wooden", "no-stray-string"],
    ["a member's value in a file with no imports", "gold", "prefer-member"],
  ])("%s", (_, value, rule) => {
    const app = extractFrom({});
    app.write({ "lib/new.js": comparing(value) });
    expect(listReports(app, value)).toEqual([`new.js ${rule}`]);
  });

  test("a new word in a file that was rewritten", () => {
    const app = extractFrom({});
    const text = readFileSync(path.join(app.dir, "src/one.js"), "utf8");
    app.write({ "src/one.js": text + comparing("wooden").replace("is", "isCheap") });
    expect(listReports(app, "wooden")).toEqual(["one.js no-stray-string"]);
  });
});

test("recommended then reports a suspect that a parameter is compared with", () => {
  const app = repository({
    ...MANIFEST,
    "paint.js": `export const paint = (color) => color === "red" || color === "green" || color === "bar";\n`,
    "main.js": `import { paint } from "./paint.js";\nexport const all = (given) => [paint("red"), paint("green"), paint(given)];\n`,
  });
  extract(app, "Color");
  expect(listReports(app, "bar")).toEqual(["paint.js no-stray-string"]);
});
