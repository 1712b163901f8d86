// Values that flow within one file.
import fc from "fast-check";
import { expect, test } from "vitest";
import { code, oneOf, some } from "../support/generators.js";
import { check, ENUMS, lint, plain, run, trueAmong, withLineNumbers, word } from "../support/soundness.js";

const variable = oneOf("a", "b");
const list = oneOf("list", "sameList", "box.list");
const object = oneOf("box", "sameBox");

const { value } = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 2 },
    plain,
    variable,
    oneOf("input()", "result()", "door.state", "door.kind()", "subDoor.kind()", "table[key()]", "Color[key()]"),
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

const writes = code`
  const table = { Red: ${plain}, Green: ${plain} };
  let a = ${plain}, b = ${plain};
  const list = [${plain}, ${plain}], sameList = ${oneOf("list", `["blue"]`, "[...list]")};
  const box = { mode: ${plain}, list: ${oneOf("list", `["red"]`)} }, sameBox = ${oneOf("box", "{ ...box }", `{ mode: "red" }`)};
  function same(it) { return it; }
  function result() { return coin() ? ${plain} : ${fc.oneof(plain, variable)}; }
  function paint(color) { ${check(fc.constant("color"))} }
  class Door {
    #state = ${plain};
    get state() { return this.#state; }
    set(state) { this.#state = state; }
    kind() { return coin() ? ${plain} : ${plain}; }
    look() { ${check(oneOf("this.#state", "this.kind()"))} }
  }
  class SubDoor extends Door { kind() { return ${plain}; } }
  const door = new Door(), subDoor = new SubDoor();
  for (let round = 0; round < 12; round++) {
    ${some(statement, 3, 10)}
    door.look(); subDoor.look();
  }`;

const inRounds = (body) => code`for (let round = 0; round < 12; round++) {\n${body}\n}`;

const options = code`{ mode: coin() ? ${plain} : ${plain} }`;
const part = fc.oneof(
  code`mode: ${plain}`,
  code`...${options}`,
  code`...(coin() ? ${options} : ${oneOf("null", "undefined", "{}")})`,
  code`...(coin() && ${options})`,
  code`...${oneOf("base", "late", "maybe()", "rest", "(late ?? {})", "{ mode: input() }", "{ ...late }")}`,
);
const spreads = inRounds(code`
  const base = ${options}, { size, ...rest } = { size: 1, ...${options} };
  let late;
  if (coin()) late = ${options};
  function maybe() { if (coin()) return ${options}; }
  const merged = { ${part}, ${part}, ${fc.oneof(part, oneOf("size"))} };
  ${some(check(oneOf("merged.mode")), 2, 4)}`);

const madeList = fc.oneof(
  code`[${plain}, ${plain}]`,
  code`Object.${oneOf("values", "keys")}(Color)${oneOf("", ".slice()", ".map((it) => it.toLowerCase())", ".filter(Boolean)", ".sort()")}`,
  code`Object.values(Tone).concat(${plain})`,
  oneOf("[...Object.values(Color)]", "Array.from(Object.values(Tone))", "made()"),
);
const grown = oneOf("items", "items", "alias", "picker.items", "holder.items");
const growth = fc.oneof(
  code`${grown}.${oneOf("push(", "unshift(", "splice(0, 0, ", "fill(")}${word});`,
  code`${grown}[${oneOf("0", "2")}] = ${word};`,
  code`${grown}.forEach((item, index, all) => { all[index] = ${word}; });`,
  code`${oneOf("change", "add")}(${grown});`,
  code`Array.prototype.push.apply(${grown}, [${word}]);`,
  oneOf("picker.add();", ""),
);
const search = fc.oneof(
  code`\nseen(LINE, ${grown}.includes(${word}));\n`,
  code`for (const item of ${grown}) { ${check(oneOf("item"))} }`,
  code`${grown}.forEach((item) => { ${check(oneOf("item"))} });`,
);
const growingLists = code`
  function made() { return Object.values(Color); }
  function add(target) { target.push(${word}); }
  class Picker { items = ${madeList}; add() { this.items.push(${word}); } }
  const items = ${madeList}, alias = ${fc.oneof(oneOf("items", "items.sort()"), madeList)};
  const picker = new Picker(), holder = { items: ${madeList} };
  ${some(growth, 0, 2)}
  ${some(search, 2, 5)}`;

const replacement = fc.oneof(
  plain,
  oneOf("input()", "other()", "local", "Tone[key('Warm')]"),
  code`{ red: ${plain}, green: ${plain} }[color]`,
  code`(coin() ? color : ${plain})`,
);
const reassignment = fc.oneof(
  code`${oneOf("color", "local")} ${oneOf("=", "&&=", "??=")} ${replacement};`,
  code`if (coin()) color = ${replacement};`,
  code`[color] = [${replacement}];`,
  code`({ color } = { color: ${replacement} });`,
  code`for (color of [${plain}]) coin();`,
  code`(() => { color = ${replacement}; })();`,
);
const reassignments = code`
  const other = () => (coin() ? ${plain} : ${plain});
  /** @param {${oneOf(`"red" | "green"`, "(typeof Color)[keyof typeof Color]")}} color */
  function paint(color) {
    /** @type {"warm" | "cool"} */
    let local = "warm";
    ${some(reassignment, 0, 2)}
    ${some(check(oneOf("color", "color", "local")), 2, 4)}
  }
  ${inRounds(oneOf(`paint(coin() ? "red" : "green");`))}`;

test.each([
  ["writes and calls", writes, 1000],
  ["spreads", spreads, 400],
  ["lists that grow", growingLists, 400],
  ["reassigned variables", reassignments, 400],
])(
  "with %s, no comparison that is reported as impossible is ever true, and no fix changes a result",
  (_, body, numRuns) => {
    const totals = { impossible: 0, fixed: 0 };
    const property = fc.property(body, (generated) => {
      const text = withLineNumbers(`${ENUMS}\n${generated}`);
      const trace = run(text);
      const { impossible, isFixed, output } = lint(text);
      expect(trueAmong(impossible, trace), text).toEqual([]);
      if (isFixed) expect(run(output), output).toEqual(trace);
      totals.impossible += impossible.length;
      totals.fixed += Number(isFixed);
    });
    fc.assert(property, { seed: 20, numRuns });
    // A product that reports nothing would pass the above.
    expect(totals.impossible).toBeGreaterThan(numRuns / 5);
    expect(totals.fixed).toBeGreaterThan(numRuns / 10);
  },
);
