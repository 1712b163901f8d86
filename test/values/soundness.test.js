// Generates small programs, runs them, and holds the reports and the fixes against what really happened.
import vm from "node:vm";
import { Linter } from "eslint";
import fc from "fast-check";
import { expect, test } from "vitest";
import { plugin } from "../../configs/plugin.ts";
import { code } from "../support/generators.js";

const word = fc.constantFrom("red", "green", "blue", "warm", "cool", "other").map((text) => JSON.stringify(text));
const member = fc.constantFrom("Color.Red", "Color.Green", "Tone.Warm", "Tone.Cool");
const variable = fc.constantFrom("a", "b");
const list = fc.constantFrom("list", "sameList", "box.list");
const object = fc.constantFrom("box", "sameBox");

const plain = fc.oneof(word, member);
const { value } = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 2 },
    plain,
    variable,
    fc.constantFrom(
      "input()",
      "result()",
      "door.state",
      "door.kind()",
      "subDoor.kind()",
      "table[key()]",
      "Color[key()]",
    ),
    code`${object}.mode`,
    code`${list}[0]`,
    code`${list}.at(-1)`,
    code`(coin() ? ${tie("value")} : ${tie("value")})`,
    code`(${tie("value")} ?? ${tie("value")})`,
    code`(coin() && ${tie("value")})`,
    code`String(${tie("value")})`,
    code`same(${tie("value")})`,
  ),
}));

/** Each comparison stands on a line of its own, and hands its result to `seen`. */
const check = (subject) =>
  fc.oneof(
    code`\nseen(LINE, ${subject} === ${word});\n`,
    code`\nseen(LINE, [${word}].includes(${subject}));\n`,
    code`\nswitch (${subject}) { case ${word}: seen(LINE, true); }\n`,
  );

const statement = fc.oneof(
  { weight: 6, arbitrary: check(value) },
  code`\nseen(LINE, ${list}.includes(${word}));\n`,
  code`${variable} = ${value};`,
  code`[${variable}] = [${value}];`,
  code`({ mode: ${variable} = ${plain} } = ${object});`,
  code`for (${variable} of ${list}) coin();`,
  code`(() => { ${variable} = ${value}; })();`,
  code`${object}.mode = ${value};`,
  code`${object}[key("mode")] = ${value};`,
  code`Object.assign(${object}, { mode: ${value} });`,
  code`change(${fc.oneof(object, list)});`,
  code`${list}.push(${value});`,
  code`${list}[0] = ${value};`,
  code`door.set(${value});`,
  code`paint(${value});`,
  code`paint.call(null, ${value});`,
  code`${list}.forEach(paint);`,
  code`${list}.forEach((item) => { ${check(fc.constant("item"))} });`,
);

const program = code`
  const Color = Object.freeze({ Red: "red", Green: "green" });
  const Tone = Object.freeze({ Warm: "warm", Cool: "cool" });
  const table = { Red: ${plain}, Green: ${plain} };
  let a = ${plain}, b = ${plain};
  const list = [${plain}, ${plain}], sameList = ${fc.constantFrom("list", `["blue"]`, "[...list]")};
  const box = { mode: ${plain}, list: ${fc.constantFrom("list", `["red"]`)} }, sameBox = ${fc.constantFrom("box", "{ ...box }", `{ mode: "red" }`)};
  function same(it) { return it; }
  function result() { return coin() ? ${plain} : ${fc.oneof(plain, variable)}; }
  function paint(color) { ${check(fc.constant("color"))} }
  class Door {
    #state = ${plain};
    get state() { return this.#state; }
    set(state) { this.#state = state; }
    kind() { return coin() ? ${plain} : ${plain}; }
    look() { ${check(fc.constantFrom("this.#state", "this.kind()"))} }
  }
  class SubDoor extends Door { kind() { return ${plain}; } }
  const door = new Door(), subDoor = new SubDoor();
  for (let round = 0; round < 12; round++) {
    ${fc.array(statement, { minLength: 3, maxLength: 10 }).map((statements) => statements.join("\n"))}
    door.look(); subDoor.look();
  }`.map((text) =>
  text
    .split("\n")
    .map((line, index) => line.replace("LINE", index + 1))
    .join("\n"),
);

/** Every comparison made, as its line and its result. */
function run(text) {
  const trace = [];
  let state = 1;
  const pick = (choices) => choices[((state = (state * 48271) % 2147483647) >> 4) % choices.length];
  const input = () => pick(["red", "green", "blue", "warm", "cool", "other"]);
  vm.runInNewContext(text, {
    input,
    coin: () => pick([true, false]),
    key: (name) => name ?? pick(["Red", "Green"]),
    change: (target) => (target[Array.isArray(target) ? 0 : "mode"] = input()),
    seen: (line, result) => trace.push([line, result]),
  });
  return trace;
}

test("no comparison that is reported as impossible is ever true, and a fixed program does the same", () => {
  const linter = new Linter();
  const totals = { impossible: 0, fixed: 0 };
  const property = fc.property(program, (text) => {
    const trace = run(text);
    const trueAt = new Set(trace.filter(([, result]) => result).map(([line]) => line));
    const impossible = linter
      .verify(text, plugin.configs.recommended)
      .filter(({ messageId }) => messageId === "outside");
    expect(impossible.filter(({ line }) => trueAt.has(line))).toEqual([]);

    const { fixed, output } = linter.verifyAndFix(text, plugin.configs.recommended);
    expect(run(output)).toEqual(trace);
    totals.impossible += impossible.length;
    totals.fixed += Number(fixed);
  });
  fc.assert(property, { seed: 20, numRuns: 1000 });
  // A product that reports nothing would pass the above.
  expect(totals.impossible).toBeGreaterThan(300);
  expect(totals.fixed).toBeGreaterThan(200);
});
