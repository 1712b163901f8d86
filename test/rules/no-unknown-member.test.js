import rule from "../../rules/no-unknown-member.ts";
import { ruleTester } from "../support/rule-tester.js";

const COLOR = `enum Color { Red = "red", Green = "green" } declare const color: Color;`;

ruleTester.run("no-unknown-member", rule, {
  valid: [
    `${COLOR} color === "red";`,
    `${COLOR} Color.Red;`,
    `declare const text: string; text === "bar";`,
    { code: `process.platform === "macos";`, options: [{ platform: { os: false } }] },
  ],
  invalid: [
    {
      code: `${COLOR} color === "bar";`,
      errors: [
        {
          messageId: "outside",
          data: { value: `"bar"`, set: "a member of Color", members: `"red", "green"`, origin: "" },
        },
      ],
    },
    {
      code: `${COLOR} Color.Rde;`,
      errors: [{ messageId: "outside", suggestions: [{ messageId: "replace", output: `${COLOR} Color.Red;` }] }],
    },
    {
      code: `process.platform === "macos";`,
      errors: [
        {
          messageId: "platformSlip",
          suggestions: [{ messageId: "replace", output: `process.platform === "darwin";` }],
        },
      ],
    },
  ],
});
