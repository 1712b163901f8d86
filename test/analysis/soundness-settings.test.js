// A setting is there to be edited, so a report or a fix must also hold for the other values that it may be given.
import fc from "fast-check";
import { expect, test } from "vitest";
import { code, oneOf, some } from "../support/generators.js";
import { check, ENUMS, lint, run, trueAmong, withLineNumbers } from "../support/soundness.js";

const SETTINGS = [
  { keys: ["ORDER", "DEFAULT_ORDER", "Order", "order"], values: ["desc", "asc"] },
  { keys: ["THEME", "INITIAL_THEME", "Theme", "theme"], values: ["light", "dark"] },
  { keys: ["VIEW", "FALLBACK_VIEW", "View", "view"], values: ["grid", "list"] },
];
const NAMES = ["PAGING", "Paging", "APP", "Site", "INITIAL_STATE", "config", "Defaults"];

function programOf({ name, spelling, isFrozen }) {
  const entries = (choice) => SETTINGS.map(({ keys, values }) => `${keys[spelling]}: "${values[choice]}"`).join(", ");
  const uses = SETTINGS.map(({ keys, values }) => {
    const setting = oneOf(`${name}.${keys[spelling]}`);
    const checks = some(check(oneOf("value"), oneOf(...values.map((value) => `"${value}"`))), 1, 2);
    return fc
      .oneof(
        code`((value = ${setting}) => { ${checks} })();`,
        code`{ const use = (value) => { ${checks} }; use(${setting}); }`,
        code`{ const value = (coin() ? input() : undefined) ?? ${setting}; ${checks} }`,
        code`{ const { ${oneOf(keys[spelling])}: value } = ${oneOf(name)}; ${checks} }`,
        code`((value) => { coin(value === ${setting}); ${checks} })(${oneOf(`"${values[0]}"`)});`,
      )
      .map((text) => text.replace(/\bvalue\b/g, keys[3]));
  });
  const table = isFrozen ? `Object.freeze({ ${entries(0)} })` : `{ ${entries(0)} }`;
  const enumUse = code`{ const color = coin() ? Color.Red : Color.Green; ${check(oneOf("color"))} }`;
  return some(fc.oneof(enumUse, ...uses), 2, 5).map((body) => ({
    text: withLineNumbers(`${ENUMS}\nconst ${name} = ${table};\n${body}`),
    edit: (text) => text.replace(entries(0), entries(1)),
  }));
}

const program = fc.record({ name: oneOf(...NAMES), spelling: fc.nat(3), isFrozen: fc.boolean() }).chain(programOf);

test("once the settings are edited, no report is wrong and no fix has changed a result", () => {
  const totals = { impossible: 0, fixed: 0 };
  const property = fc.property(program, ({ text, edit }) => {
    const { impossible, isFixed, output } = lint(text);
    const trace = run(edit(text));
    expect(trueAmong(impossible, trace), text).toEqual([]);
    expect(run(edit(output)), output).toEqual(trace);
    totals.impossible += impossible.length;
    totals.fixed += Number(isFixed);
  });
  fc.assert(property, { seed: 20, numRuns: 300 });
  // The enum beside the settings is still checked.
  expect(totals.impossible).toBeGreaterThan(60);
  expect(totals.fixed).toBeGreaterThan(30);
});
