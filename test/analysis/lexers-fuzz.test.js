// The index reads any file without parsing it, so its lexers get every kind of text.
import fc from "fast-check";
import { parseSync } from "oxc-parser";
import { expect, test } from "vitest";
import { nestsTooDeeply } from "../../src/shared/oxc/nesting.ts";
import { walk } from "../../src/shared/oxc/walk.ts";
import { findMutations } from "../../src/project/index/mutations.ts";
import { scanLiterals } from "../../src/project/index/literals.ts";
import { withoutComments, withoutQuotedCode } from "../../src/project/index/prose.ts";
import { findNames, readRecord } from "../../src/project/index/read-file.ts";
import { extractScripts } from "../../src/summary/components.ts";

const SETTINGS = { seed: Number(process.env.FUZZ_SEED ?? 24), numRuns: 2000 };
const PIECES = [
  ..."\"'`\\/*()[]{}<>=:,;.+-$@# \n\r\t\u2028\uD83Dé",
  ...[
    "${",
    "//",
    "/*",
    "*/",
    "<!--",
    "-->",
    "<script>",
    "</script>",
    "<%",
    "%>",
    "a",
    "Name",
    "assign(",
    " as ",
    "===",
    "case ",
  ],
];

test("no text makes a lexer throw, or lose its place", () => {
  const soup = fc.array(fc.constantFrom(...PIECES), { maxLength: 60, size: "max" }).map((pieces) => pieces.join(""));
  const property = fc.property(soup, (text) => {
    const lineCount = text.split("\n").length;
    for (const file of ["a.js", "a.vue", "a.json", "a.yaml", "a.sql"]) {
      findNames(file, text);
      expect(readRecord(file, text).mentions.filter(({ line }) => !(line >= 1 && line <= lineCount))).toEqual([]);
    }
    findMutations(text);
    extractScripts(text);
    expect([withoutComments(text).length, withoutQuotedCode(text).length]).toEqual([text.length, text.length]);
    expect(nestsTooDeeply(text.padEnd(2000), true)).toBe(false);
  });
  fc.assert(property, SETTINGS);
});

test("in code that parses, the strings are those that oxc finds", () => {
  const { expression } = fc.letrec((tie) => ({
    expression: fc.oneof(
      { depthSize: "medium" },
      fc.constantFrom("a", "1", '"b"', "'c\\'('", '"//"', '"`"', "(/[\"/]'/)", "`'`"),
      fc
        .tuple(
          fc.constantFrom("§ / §", "f(§, §)", "[§ /* ' */, §]", "({ k: §, l: § })", '`${§}"${§}`', '§ // "\n + §'),
          tie("expression"),
          tie("expression"),
        )
        .map(([form, ...parts]) => form.replaceAll("§", () => parts.shift())),
    ),
  }));
  const property = fc.property(expression, (code) => {
    const starts = [];
    walk(parseSync("a.js", `x = ${code}`).program, ({ type, value, start }) => {
      if (type === "TemplateLiteral" || (type === "Literal" && typeof value === "string")) starts.push(start);
    });
    expect(scanLiterals(`x = ${code}`).map(({ start }) => start)).toEqual(starts);
  });
  fc.assert(property, SETTINGS);
});

// If each of these were searched to the end of the text, the test would not end.
test.for(["/[", "<!--", "`${", "\\'", '"a",'])("a megabyte of %s is read", (piece) => {
  const text = `${piece.repeat(1e6 / piece.length)}\n`;
  expect(withoutComments(text)).toHaveLength(text.length);
  expect(readRecord("a.js", text).mentions.length).toBeLessThan(text.length);
});
