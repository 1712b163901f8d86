// In an editor, the checker keeps its copy of a file until that file is linted again.
import { writeFileSync } from "node:fs";
import path from "node:path";
import ts from "typescript";
import { expect, test } from "vitest";
import { linterIn } from "../support/linter.js";
import { scratchProject } from "../support/scratch.js";

async function reportsAfterEdit(before, after, user) {
  const folder = scratchProject({ "tone.ts": before, "a.ts": `import type { Tone } from "./tone";\n${user}` });
  const options = { strict: true, lib: ["lib.es5.d.ts"], types: [], module: ts.ModuleKind.Preserve };
  const program = ts.createProgram([path.join(folder, "a.ts")], options);
  writeFileSync(path.join(folder, "tone.ts"), after);
  const [{ messages }] = await linterIn(folder, { program }).lintFiles(["a.ts"]);
  return messages.map(({ ruleId }) => ruleId).filter((id) => id !== "collector/prefer-member");
}

test.each([
  [
    `export enum Tone { Warm = "warm", Cool = "cool", Mild = "mild" }`,
    `export enum Tone { Warm = "warm", Cool = "cool" }`,
  ],
  [`export type Tone = "warm" | "cool" | "mild";`, `export type Tone = "warm" | "cool";`],
])("a member that was removed is reported: %s", async (before, after) => {
  const user = `export const a = (tone: Tone) => tone === "mild";`;
  expect(await reportsAfterEdit(before, before, user)).toEqual([]);
  expect(await reportsAfterEdit(before, after, user)).toEqual(["collector/no-unknown-member"]);
});

test("a type that only the checker can read is not believed once it has changed", async () => {
  const typeOf = (keys) => `export type Tone = keyof { [K in ${keys} as \`on-\${K}\`]: 1 } & string | "off";`;
  const [before, after] = [typeOf(`"warm" | "cool"`), typeOf(`"warm" | "cool" | "mild"`)];
  const user = `export const a = (tone: Tone) => tone === "on-mild";`;
  expect(await reportsAfterEdit(before, before, user)).toEqual(["collector/no-unknown-member"]);
  expect(await reportsAfterEdit(before, after, user)).toEqual([]);
});
