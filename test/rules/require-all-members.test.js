import rule from "../../rules/require-all-members.ts";
import { ruleTester } from "../support/rule-tester.js";

const COLOR = `enum Color { Red = "red", Green = "green" } declare const color: Color;`;

ruleTester.run("require-all-members", rule, {
  valid: [
    `${COLOR} switch (color) { case Color.Red: case Color.Green: }`,
    `${COLOR} switch (color) { case Color.Red: default: }`,
  ],
  invalid: [
    {
      code: `${COLOR} switch (color) { case Color.Red: break; }`,
      errors: [
        {
          messageId: "missing",
          suggestions: [
            {
              messageId: "addCases",
              output: `${COLOR} switch (color) { case Color.Red: break;\ncase Color.Green: break; }`,
            },
          ],
        },
      ],
    },
  ],
});
