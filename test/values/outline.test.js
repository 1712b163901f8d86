import path from "node:path";
import { Linter } from "eslint";
import fc from "fast-check";
import tseslint from "typescript-eslint";
import { describe, expect, test } from "vitest";
import { plugin } from "../../configs/plugin.ts";
import { outlineOf } from "../../src/values/files/outline.ts";
import { code } from "../support/generators.js";
import { messagesFor } from "../support/linter.js";
import { scratchProject, writeFiles } from "../support/scratch.js";

describe("an outline", () => {
  const gapsIn = (text) => outlineOf(text).gaps.map(({ start, end }) => text.slice(start, end));

  test.each([
    ["a function", "function f() {\n  a;\n\n  b;\n}\n", "{\n  a;\n\n  b;\n}"],
    ["an arrow function, with CRLF and tabs", "f(() => {\r\n\ta;\r\n});", "{\r\n\ta;\r\n}"],
    ["a method with a long head", "class A {\n  m(\n    x,\n  ): B<C> {\n    a;\n  }\n}", "{\n    a;\n  }"],
  ])("leaves out the body of %s, and keeps every offset", (_, text, body) => {
    expect(gapsIn(text)).toEqual([body]);
    expect(outlineOf(text).outline).toBe(text.replace(body, "{".padEnd(body.length - 1) + "}"));
  });

  test.each([
    ["a condition of several lines", "if (\n  x\n) {\n  a;\n}"],
    ["a class with a long head", "class A extends (\n  B\n) {\n  a;\n}"],
    ["a constructor", "class A {\n  constructor() {\n    a;\n  }\n}"],
    ["a body with an outdented line", "function f() {\n  a(`\nb\n`);\n}"],
    ["a body that exports", "function f() {\n  exports.a = 1;\n}"],
    ["a body with eval", "function f() {\n  eval(a);\n}"],
    ["a body with a typedef", "function f() {\n  /** @typedef {1} A */\n}"],
    ["a body with an escaped name", "function f() {\n  \\u0061 = 1;\n}"],
  ])("keeps %s", (_, text) => {
    expect(gapsIn(text)).toEqual([]);
  });
});

// Only the importer is linted: a file that has been linted is known whole, and needs no outline.
test.each([
  ["eval outside the bodies", "eval(input);", []],
  ["a type that looks like a body", "type Make = () => {\n  a: 1;\n};", [2, 3]],
  ["a template that looks like the end of a body", 'function f() {\n  log(`\n}\n  `);\n  mode = "c";\n}', [3]],
])("a file with %s is read whole", async (_, rest, lines) => {
  const messages = await messagesFor({
    "mode.ts": `let mode = input ? "a" : "b";\nexport function current() {\n  return mode;\n}\n${rest}`,
    "a.js": `import { current } from "./mode";\ncurrent() === "c";\ncurrent() === "d";`,
  });
  expect(messages.map(({ line }) => line)).toEqual(lines);
});

const word = fc.constantFrom(`"red"`, `"green"`, `"blue"`, "Color.Red", "given", "input()");
const holder = fc.constantFrom("list", "box", "fixed", "Color", "Tone", "Local");
const statement = fc.oneof(
  code`${fc.constantFrom("mode", "typed", "box.mode", "other.mode", `box["mode"]`, "list[0]", "Color.Blue")} = ${word};`,
  code`${fc.constantFrom("this.state", "this.#hidden", "this.typed", "this.late", "this.look", "other.typed")} = ${word};`,
  code`[${fc.constantFrom("mode", "box.mode", "this.typed")}] = [${word}];`,
  code`${fc.constantFrom("change", "Object.freeze", "Object.keys")}(${holder});`,
  code`list.push(${word});`,
  fc.constant(`log("Wärme 🌡");`),
  fc.constant("Local.register();"),
  code`choose = () => ${word};`,
  code`same(${fc.constantFrom("Tone.Warm", "Color.Red", `"red"`)});`,
  code`{ let mode; mode = ${word}; }`,
  code`/** @type {"red" | "pink"} */ this.late = "red";`,
);
const method = (name) => code`  ${fc.constantFrom("", "async ", "*")}${fc.constant(name)}(given) {
    ${statement}
    ${statement}
  }`;

const library = code`export const Color = { Red: "red", Green: "green" };
export const Tone = Object.freeze({ Warm: "warm", Cool: "cool" });
export let mode = "red";
/** @type {"red" | "green"} */
export let typed = "red";
const list = ["red", "green"], box = { mode: input() ? "red" : "green" }, fixed = { Red: "red", Green: "green" };
const Local = class { kind() { return input() ? "red" : "green"; } };
export function choose() {
  return input() ? "red" : ${word};
}
function same(tone) {
  return tone;
}
export const first = () => list.at(0), inBox = () => box.mode, inFixed = () => fixed[input()], passed = same(Tone.Cool);
/** @type {Local} */
export const local = input();
export class Door {
  #hidden = "red";
  /** @type {"red" | "green"} */
  typed = "red";
  constructor() {
    this.state = "red";
  }
  get hidden() {
    return this.#hidden;
  }
  look() {
    return input() ? "red" : "green";
  }
${method("one")}
${method("two")}
}
`;

const SUBJECTS = `mode typed first() inBox() inFixed() choose() passed local.kind() Color[key]
  door.state door.hidden door.typed door.late door.look()`.split(/\s+/);
const importer = fc.shuffledSubarray(SUBJECTS, { minLength: 4 }).map(
  (subjects) => `import { Color, Door, choose, first, inBox, inFixed, local, mode, passed, typed } from "./library";
const door = new Door();
${subjects.flatMap((subject) => ["blue", "red", "other"].map((text) => `${subject} === "${text}";`)).join("\n")}
Color.Blue;`,
);

test.each(["js", "ts"])(
  "an importer of a .%s file gets the same reports from its outline as from the whole",
  (ending) => {
    const cwd = scratchProject({});
    const linter = new Linter({ cwd });
    const config = [{ languageOptions: { parser: tseslint.parser } }, plugin.configs.strict];
    let reports = 0;

    function reportsOn(user, text) {
      writeFiles(cwd, { [`library.${ending}`]: text });
      const messages = linter.verify(user, config, path.join(cwd, "user.js"));
      return messages.map(({ line, messageId }) => `${user.split("\n")[line - 1]} ${messageId}`);
    }

    const property = fc.property(library, importer, (text, user) => {
      const oneLine = text.replaceAll("\n", " ");
      expect([outlineOf(text).gaps.length, outlineOf(oneLine).gaps.length]).toEqual([6, 0]);
      const expected = reportsOn(user, oneLine);
      expect(reportsOn(user, text)).toEqual(expected);
      reports += expected.filter((report) => report.endsWith("outside")).length;
    });
    fc.assert(property, { seed: 7, numRuns: 300 });
    expect(reports).toBeGreaterThan(1000);
  },
);
