import { expect, test } from "vitest";
import { printable, printableJson, printableLines } from "../../src/shared/printable.ts";

const STEERING = "a\x1B[2J\x9B\u202E\u2066\tb";

test("controls and marks of direction are replaced, one for one", () => {
  expect(printable(`${STEERING}\né👩‍🔬`)).toBe("a [2J    b é👩‍🔬");
});

test("text of several lines keeps them", () => {
  expect(printableLines("a\r\nb\rc\n")).toBe("a\nb c\n");
});

test("JSON holds only escapes of them, and stands for the same data", () => {
  const json = printableJson([STEERING, "\u2028"]);
  expect(json).toMatch(/^[ -~\n]+$/);
  expect(JSON.parse(json)).toEqual([STEERING, "\u2028"]);
});
