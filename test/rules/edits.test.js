// The exact messages, fixes and suggestions. cases/ covers where reports fall.
import { RuleTester } from "@typescript-eslint/rule-tester";
import path from "node:path";
import { afterAll, describe, it } from "vitest";
import { plugin } from "../../configs/plugin.ts";
import { scratchProject } from "../support/scratch.js";

Object.assign(RuleTester, { afterAll, describe, it });

const TONE = `enum Tone { Warm = "warm", Cool = "cool" }\n`;
const folder = scratchProject({
  "tone.ts": `export ${TONE} export interface Lamp { tone: Tone }`,
  "lamp.ts": `import type { Tone } from "./tone"; export declare const tone: Tone;`,
  "fit.cjs": `const Fit = Object.freeze({ Slim: "slim" });\n/** @returns {Fit} */ const fit = () => Fit.Slim;\nmodule.exports = { Fit, fit };`,
});
const tester = new RuleTester();
// Without a file of its own, a case would have this repository for its project.
const inFolder = (given) => ({
  filename: path.join(folder, "case.ts"),
  ...(typeof given === "string" ? { code: given } : given),
});
const run = (name, { valid, invalid }) =>
  tester.run(name, plugin.rules[name], { valid: valid.map(inFolder), invalid: invalid.map(inFolder) });
const replace = (text, output) => ({ messageId: "replace", data: { text }, output });

function suggested(file, code, text, output) {
  return {
    filename: path.join(folder, file),
    code,
    errors: [{ messageId: "raw", suggestions: [replace(text, output)] }],
  };
}

run("no-unknown-member", {
  valid: [`${TONE}(tone: Tone) => tone === Tone.Warm`],
  invalid: [
    {
      code: `${TONE}(tone: Tone) => tone === "bar"`,
      errors: [
        {
          messageId: "outside",
          data: { value: `"bar"`, set: "a member of Tone", members: `"warm", "cool"`, origin: "" },
          line: 2,
          column: 26,
        },
      ],
    },
    {
      code: `(key: ${[..."abcdefghij"].map((letter) => `"${letter}"`).join(" | ")}) => key === "z"`,
      errors: [
        {
          messageId: "outside",
          data: {
            origin: "",
            value: `"z"`,
            set: "a value of `key`",
            members: `"a", "b", "c", "d", "e", "f", "g", "h", and more`,
          },
        },
      ],
    },
    {
      code: String.raw`(text: "it's \\ \"here\"" | "no") => text === 'its \\ "here"'`,
      errors: [
        {
          messageId: "outside",
          suggestions: [
            replace(
              String.raw`'it\'s \\ "here"'`,
              String.raw`(text: "it's \\ \"here\"" | "no") => text === 'it\'s \\ "here"'`,
            ),
          ],
        },
      ],
    },
    {
      code: `${TONE}Tone.Wram`,
      errors: [{ messageId: "outside", suggestions: [replace("Warm", `${TONE}Tone.Warm`)] }],
    },
  ],
});

run("prefer-member", {
  valid: [`${TONE}(text: string) => text === Tone.Warm`],
  invalid: [
    {
      code: `${TONE}(tone: Tone) => { switch (tone) { case"warm": } }`,
      output: `${TONE}(tone: Tone) => { switch (tone) { case Tone.Warm: } }`,
      errors: [{ messageId: "raw", data: { kind: "string", members: "Tone.Warm", value: `"warm"` } }],
    },
    {
      code: `enum Odd { '"]; alert(1); //' = "x" }\n(odd: Odd) => odd === "x"`,
      output: String.raw`enum Odd { '"]; alert(1); //' = "x" }${"\n"}(odd: Odd) => odd === Odd["\"]; alert(1); //"]`,
      errors: [{ messageId: "raw" }],
    },
    suggested(
      "a.ts",
      `import type { Lamp, Tone } from "./tone";\n(lamp: Lamp) => lamp.tone === "warm"`,
      "Tone.Warm",
      `import { type Lamp, Tone } from "./tone";\n(lamp: Lamp) => lamp.tone === Tone.Warm`,
    ),
    suggested(
      "b.ts",
      `import { type Tone as Hue } from "./tone";\n(hue: Hue) => hue === "warm"`,
      "Hue.Warm",
      `import { Tone as Hue } from "./tone";\n(hue: Hue) => hue === Hue.Warm`,
    ),
    suggested(
      "c.ts",
      `import { tone } from './lamp.js';\r\ntone === "warm"`,
      "Tone.Warm",
      `import { tone } from './lamp.js';\r\nimport { Tone } from './tone.js';\r\ntone === Tone.Warm`,
    ),
    suggested(
      "d.cjs",
      `"use strict";\nconst { fit } = require("./fit.cjs");\nfit() === "slim"`,
      "Fit.Slim",
      `"use strict";\nconst { fit, Fit } = require("./fit.cjs");\nfit() === Fit.Slim`,
    ),
  ],
});

const WINE = `enum Wine { Warm = "mulled" }\n`;
run("no-foreign-member", {
  valid: [`${TONE}(a: Tone, b: Tone) => a === b`],
  invalid: [
    {
      code: `${TONE}${WINE}(tone: Tone) => Wine.Warm === tone`,
      errors: [
        {
          messageId: "foreign",
          data: { value: "`Wine.Warm`", foreign: "Wine", subject: "`tone`", own: "Tone" },
          suggestions: [replace("Tone.Warm", `${TONE}${WINE}(tone: Tone) => Tone.Warm === tone`)],
        },
      ],
    },
  ],
});

const switchWith = (cases) =>
  `${TONE}(tone: Tone) => {\n  switch (tone) {\n    case Tone.Warm: heat();${cases}\n  }\n}`;
run("require-all-members", {
  valid: [switchWith("default:")],
  invalid: [
    {
      code: switchWith(""),
      errors: [
        {
          messageId: "missing",
          data: { set: "Tone", members: "Tone.Cool" },
          suggestions: [{ messageId: "addCases", output: switchWith("\n    case Tone.Cool: break;") }],
        },
      ],
    },
  ],
});

run("no-raw-comparison", {
  valid: [{ code: `(a, b) => a === "on" || a === "on" || b === "off"`, options: [{ minValues: 2 }] }],
  invalid: [
    { code: `(a) => a === "on"`, errors: [{ messageId: "raw", data: { subject: "`a`", value: `"on"` } }] },
    {
      code: `(a) => a.b === "on" || a.b === "off"`,
      options: [{ minValues: 2 }],
      errors: [{ messageId: "raw" }, { messageId: "raw" }],
    },
  ],
});
