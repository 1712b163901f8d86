import { expect, test } from "vitest";
import rule from "../../rules/no-foreign-member.ts";
import { messagesFor } from "../support/linter.js";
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

test("tells two enums of one name apart", async () => {
  const [{ message }] = await messagesFor({
    "wire.ts": `export enum Mode { On = "1" }`,
    "a.ts": `import * as wire from "./wire";\nenum Mode { On = "on" }\nexport const a = (mode: Mode) => mode === wire.Mode.On;`,
  });
  expect(message).toContain("belongs to Mode (wire.ts:1), but `mode` holds Mode (a.ts:2).");
});
