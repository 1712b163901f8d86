import rule from "../../rules/prefer-member.ts";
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
