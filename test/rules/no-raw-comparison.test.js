import { expect, test } from "vitest";
import rule from "../../rules/no-raw-comparison.ts";
import { messagesFor } from "../support/linter.js";
import { ruleTester } from "../support/rule-tester.js";

ruleTester.run("no-raw-comparison", rule, {
  valid: [
    `declare const side: "left" | "right"; side === "left";`,
    { code: `mode === "fast";`, options: [{ minValues: 2 }] },
    { code: `mode === "fast" || mode === "V12";`, options: [{ allow: ["fast", "/^v\\d+$/i"] }] },
    { code: `typeof mode === "string"; process.platform === "darwin";`, options: [{ unions: true }] },
  ],
  invalid: [
    { code: `mode === "faster";`, options: [{ allow: ["fast", "/^v\\d+$/"] }], errors: [{ messageId: "raw" }] },
    {
      code: `declare const side: "left" | "right"; side === "left"; side === "middle";`,
      options: [{ unions: true }],
      errors: [{ messageId: "union" }, { messageId: "raw" }],
    },
    { code: `mode === "fast";`, errors: [{ messageId: "raw" }] },
    {
      code: `mode === "fast" || mode === "safe";`,
      options: [{ minValues: 2 }],
      errors: [{ messageId: "raw" }, { messageId: "raw" }],
    },
  ],
});

const lint = (options, code = `mode === "fast";`) =>
  messagesFor({ "a.js": code }, { rules: { "collector/no-raw-comparison": ["error", options] } });

test("the message names the light package, and the command only where that can help", async () => {
  const [several] = await lint({}, `mode === "fast" || mode === "safe";`);
  expect(several.message).toMatch(/`eslint-collector extract`.* collector-enum\./);
  expect((await lint({}))[0].message).toMatch(/"fast"\. Declare an enum with collector-enum/);
});

test("a regular expression that does not parse is named", async () => {
  await expect(lint({ allow: ["/(/"] })).rejects.toThrow("allow of no-raw-comparison: Invalid regular expression: /(/");
});

test("in a larger project too, a string that no file writes is reported", async () => {
  const others = Object.fromEntries(Array.from({ length: 50 }, (_, at) => [`f${at}.js`, `export const a = "draft";`]));
  const source = `export const a = (host) => host.region === "eu-west";`;
  const messages = await messagesFor({ ".git/HEAD": "", ...others, "a.js": source }, { preset: "strict" });
  expect(messages.map(({ message }) => message)).toEqual([expect.stringContaining('"eu-west"')]);
});
