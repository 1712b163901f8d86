import rule from "../../rules/no-foreign-member.ts";
import { ruleTester } from "../support/rule-tester.js";

const ENUMS = `enum Color { Red = "red" } enum Wine { Red = "red" } declare const color: Color;`;

ruleTester.run("no-foreign-member", rule, {
  valid: [`${ENUMS} color === Color.Red;`, `${ENUMS} (color as string) === Wine.Red;`],
  invalid: [
    {
      code: `${ENUMS} color === Wine.Red;`,
      errors: [
        { messageId: "foreign", suggestions: [{ messageId: "replace", output: `${ENUMS} color === Color.Red;` }] },
      ],
    },
  ],
});
