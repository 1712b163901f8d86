import { expect, test } from "vitest";
import { nestsTooDeeply } from "../../src/shared/oxc/nesting.ts";
import { nested, WAYS_TO_NEST } from "./nesting-fixtures.js";

test.for(WAYS_TO_NEST)("%s%s%s%s is refused 15,000 deep, and taken 300 deep", (way) => {
  for (const between of ["", "\n", " /* ) */ "]) {
    expect(nestsTooDeeply(nested(way, 15_000, between), true)).toBe(true);
    expect(nestsTooDeeply(nested(way, 300, between), true)).toBe(false);
  }
});

test.for([
  ["x = [", '"\\x1b[31m", ', "]"],
  ["x = [", "`([{`, /[(]\\(/, ", "]"],
  ["", "// (\n/* { */", ""],
  ["x = {", "a: b ? c : d, ", "}"],
  ["x = `", "${a} (", "`"],
  ["type A = ", '| "a" ', ""],
  ["interface A {", "a: Array<b>\nc(): void\n'd'?: e\n", "}"],
  ["class A {", "@a b() {} #c = 1\n", "}"],
  ["switch (a) {", 'case "a": ', "}"],
  ["", "if (a < b) c(); else d();", ""],
  ["", "if (a) {} while (b) {} ", ""],
  ["", "a = b++\nexport const c = d!\n", ""],
  ["", "let a: <T>(b: T) => T;", ""],
  ["x = <a>", "<b c='(' d={e} /> don't :( <>{f}</>\n", "</a>"],
])("%s%s…%s is flat", ([first, item, last]) => {
  expect(nestsTooDeeply(first + item.repeat(15_000) + last, true)).toBe(false);
});

test("in TypeScript without JSX, angle brackets start no tag", () => {
  expect(nestsTooDeeply("a = <A>b;\n".repeat(15_000), false)).toBe(false);
  expect(nestsTooDeeply(`a = ${"<A>".repeat(15_000)}b`, false)).toBe(true);
});
