import { expect, test } from "vitest";
import rule from "../../rules/prefer-member.ts";
import { messagesFor } from "../support/linter.js";
import { ruleTester } from "../support/rule-tester.js";

const COLOR = `enum Color { Red = "red", Green = "green" } declare const color: Color;`;

ruleTester.run("prefer-member", rule, {
  valid: [`${COLOR} color === Color.Red;`, `declare const side: "left" | "right"; side === "left";`],
  invalid: [
    { code: `${COLOR} color === "red";`, output: `${COLOR} color === Color.Red;`, errors: [{ messageId: "raw" }] },
    {
      name: "an ambient enum may not exist at run time",
      code: `declare ${COLOR} color === "red";`,
      errors: [
        { messageId: "raw", suggestions: [{ messageId: "replace", output: `declare ${COLOR} color === Color.Red;` }] },
      ],
    },
  ],
});

const GIVEN = `enum Tone { Warm = "warm" }
const paint = (tone: Tone = "warm"): Tone => "warm";
paint("warm");`;

test.each([
  [{}, []],
  [{ argument: true }, ["3:7"]],
  [{ default: true, return: true, argument: false }, ["2:29", "2:46"]],
])("places: %j", async (places, expected) => {
  const messages = await messagesFor(
    { "a.ts": GIVEN },
    { rules: { "collector/prefer-member": ["error", { places }] } },
  );
  expect(messages.map(({ line, column }) => `${line}:${column}`)).toEqual(expected);
});
