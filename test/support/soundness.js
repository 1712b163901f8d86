// What the soundness tests share. They generate small programs, run them, and hold the reports and the fixes
// against what really happened.
import vm from "node:vm";
import { Linter } from "eslint";
import fc from "fast-check";
import { plugin } from "../../configs/plugin.ts";
import { code, oneOf } from "./generators.js";
import { scratchProject } from "./scratch.js";

const WORDS = ["red", "green", "blue", "warm", "cool", "other"];

export const ENUMS = `const Color = Object.freeze({ Red: "red", Green: "green" });
  const Tone = Object.freeze({ Warm: "warm", Cool: "cool" });`;
export const word = oneOf(...WORDS).map((text) => JSON.stringify(text));
export const plain = fc.oneof(word, oneOf("Color.Red", "Color.Green", "Tone.Warm", "Tone.Cool"));

/** Each comparison stands on a line of its own, and hands its result to `seen`. */
export const check = (subject, string = word) =>
  fc.oneof(
    code`\nseen(LINE, ${subject} === ${string});\n`,
    code`\nseen(LINE, [${string}].includes(${subject}));\n`,
    code`\nswitch (${subject}) { case ${string}: seen(LINE, true); }\n`,
  );

export const withLineNumbers = (text) =>
  text
    .split("\n")
    .map((line, index) => line.replace("LINE", index + 1))
    .join("\n");

/** Every comparison made, as its line and its result. */
export function run(text) {
  const trace = [];
  let state = 1;
  const pick = (choices) => choices[((state = (state * 48271) % 2147483647) >> 4) % choices.length];
  const input = () => pick(WORDS);
  vm.runInNewContext(text, {
    input,
    coin: () => pick([true, false]),
    key: (name) => name ?? pick(["Red", "Green"]),
    change: (target) => (target[Array.isArray(target) ? 0 : "mode"] = input()),
    seen: (line, result) => trace.push([line, result]),
  });
  return trace;
}

const linter = new Linter({ cwd: scratchProject({}) });

/** The lines that are reported as impossible, and the program after every autofix. */
export function lint(text) {
  const messages = linter.verify(text, plugin.configs.recommended);
  // A warning that rests on a tie says itself that other strings may come.
  const claims = messages.filter(
    ({ messageId, message }) => messageId === "outside" && !message.includes("may hold other"),
  );
  const impossible = claims.map(({ line }) => line);
  const isFixed = messages.some(({ fix }) => fix);
  return { impossible, isFixed, output: isFixed ? linter.verifyAndFix(text, plugin.configs.recommended).output : text };
}

export const trueAmong = (lines, trace) => lines.filter((line) => trace.some(([at, result]) => result && at === line));
