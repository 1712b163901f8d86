import rule from "../../rules/no-raw-comparison.ts";
import { ruleTester } from "../support/rule-tester.js";

ruleTester.run("no-raw-comparison", rule, {
  valid: [
    `declare const side: "left" | "right"; side === "left";`,
    { code: `mode === "fast";`, options: [{ minValues: 2 }] },
  ],
  invalid: [
    { code: `mode === "fast";`, errors: [{ messageId: "raw" }] },
    {
      code: `mode === "fast" || mode === "safe";`,
      options: [{ minValues: 2 }],
      errors: [{ messageId: "raw" }, { messageId: "raw" }],
    },
  ],
});
