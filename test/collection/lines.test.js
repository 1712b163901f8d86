import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { parseItems } from "../../src/collection/parse/definition.ts";
import { faultOf, project } from "./fixtures.js";

const { collect } = project();

function parse(input) {
  const problems = [];
  const entries = parseItems(input, "use", "eslint.config.js", problems).map((entry) => ({
    ...entry,
    place: undefined,
  }));
  return { entries, problems };
}

const CLEAN = "use eslint-plugin-demo ^1.2 :recommended !no-b -files src/**;\nno eslint-plugin-demo * no-a;\n";

test.each([
  ["CRLF", CLEAN.replaceAll("\n", "\r\n")],
  ["CR", `# a comment\r${CLEAN.replaceAll("\n", "\r")}`],
  ["a byte-order mark", `\ufeff${CLEAN}`],
  ["tabs", CLEAN.replaceAll(" ", "\t")],
  ["no-break spaces", CLEAN.replaceAll(" ", "\u00a0")],
  ["no last semicolon", CLEAN.replace(/;\n$/, " # the end")],
  ["doubled semicolons", CLEAN.replaceAll(";", " ;;")],
  ["v before a version", CLEAN.replace("^1.2", "^v1.2")],
  ["0 for any version", CLEAN.replace(" * ", " 0 ")],
  ["comments", `# it's "mine"; use x\n${CLEAN.replaceAll(";", ";# no y")}`],
  ["quotes", CLEAN.replace("src/**", '"src/**"').replace("^1.2", "'^1.2'").replace("no-a", "“no-a”")],
  ["one line", CLEAN.replaceAll("\n", "")],
  ["a statement over several lines", CLEAN.replace(" -files", "\n  -files")],
])("lines with %s read as clean ones", (_, text) => {
  expect(collect(text)).toEqual(collect(CLEAN));
  expect(collect(text).modules()).toEqual(collect(CLEAN).modules());
});

test.each(["^9 || ^10", ">=1.2 <3", ">= 1.2", "1.0.0 - 2", "1.x"])("the range %s needs no quotes", (range) => {
  expect(parse(`use a ${range} b -compat`).entries).toMatchObject([
    { range, selectors: [{ name: "b" }], compat: true },
  ]);
});

test("a regexp may hold a semicolon, a hash and an equals sign, and a quoted word may hold spaces", () => {
  const [entry] = parse(String.raw`use a * /(?=;#)\//i=warn -files "my docs/**";`).entries;
  expect(entry).toMatchObject({ selectors: [{ pattern: /(?=;#)\//i, severity: "warn" }], files: ["my docs/**"] });
});

test.each([
  ["usee a *;", 'starts with "use" or "no", not "usee"'],
  ["// use a *;", 'A comment starts with "#"'],
  ["use;", "The package is missing"],
  ["use a;", "The version range is missing"],
  ["use a :recommended;", '":recommended" is not a version range'],
  ["use a@^1;", "Put a space between name and range: a ^1"],
  ["use a *\nuse b *;", "The semicolon is missing"],
  ["use a * -file b;", 'There is no flag "-file". Did you mean "-files"?'],
  ["use a * -files -compat;", "-files needs a glob"],
  ["use a * -as b -as c;", "-as is given twice"],
  ["use a * -as b/c;", '"as" must be a namespace'],
  ['use a * -files "b;', "is not closed"],
  ["use a * b=wran;", 'Did you mean "warn"?'],
  ["use a * !b=warn;", "cannot have a severity"],
  ["use a * /(b/;", "The regexp /(b/ is not valid"],
  ["use a * /b;", "The regexp /b is not closed"],
  ["use a * ! b;", '"!" is not a selector'],
  ["use a * -tag all;", "Choose another name"],
])("%j is refused, with its line and text", (line, message) => {
  const fault = faultOf(() => collect(`use node *;\n\n${line}`));
  expect(fault).toContain(message);
  expect(fault).toContain(`line 3: ${line.split("\n")[0]}`);
});

test("a fault names the line of the file, where the text can be found in it", () => {
  const { collect: collectThere } = project({ "eslint.config.js": "//\n//\n//\n`use node * -x;`" });
  expect(faultOf(() => collectThere("use node * -x;"))).toContain("eslint.config.js:4: use node * -x;");
});

describe("for any input", () => {
  const settings = { seed: 20_260_101, numRuns: 300 };
  const name = fc.stringMatching(/^[a-z][a-z0-9-]{2,8}$/).filter((word) => !["use", "all"].includes(word));
  const glob = fc.stringMatching(/^[a-z*][a-z*/.{},#; -]{0,10}$/);
  const selector = fc
    .tuple(fc.constantFrom("%", "!%", ":%", "!:%", "%=warn", "/%/i", "!/^%;/"), name)
    .map(([form, word]) => form.replace("%", word));
  const entry = fc.record({
    no: fc.boolean(),
    package: fc.tuple(fc.constantFrom("", "@acme/", "./"), name).map((parts) => parts.join("")),
    range: fc.constantFrom("*", "^1.2", "~3", ">=1 <2", "^9 || ^10"),
    select: fc.array(selector, { maxLength: 4 }),
    files: fc.array(glob, { maxLength: 2 }),
    ignores: fc.array(glob, { maxLength: 2 }),
    tag: fc.array(name, { maxLength: 2 }),
    compat: fc.boolean(),
  });
  const gap = fc.constantFrom(" ", "\t", "   ", "\r\n  ", " # a comment; with 'quotes\n");

  const wordsOf = (typed) => [
    ...[typed.no ? "no" : "use", typed.package, typed.range, ...typed.select],
    ...["files", "ignores", "tag"].flatMap((key) => typed[key].flatMap((value) => [`-${key}`, `"${value}"`])),
    ...(typed.compat ? ["-compat"] : []),
  ];

  test("a line gives the record of the typed entry that it spells", () => {
    fc.assert(
      fc.property(fc.array(entry, { maxLength: 4 }), gap, (entries, space) => {
        const parsed = parse(entries.map((typed) => wordsOf(typed).join(space)).join(`;${space}`));
        expect(parsed).toEqual({ entries: parse(entries).entries, problems: [] });
        expect(parsed.entries).toHaveLength(entries.length);
      }),
      settings,
    );
  });

  test("the parser never throws, and each fault quotes text that is there", () => {
    const piece = fc.oneof(
      fc.constantFrom("use ", "no ", "a ", "* ", ";", "\n", "#", "/", '"', "!", "-files ", "="),
      fc.string(),
    );
    fc.assert(
      fc.property(fc.array(piece), (pieces) => {
        const text = pieces.join("");
        expect(parse(text).problems.filter(({ place }) => !text.includes(place.text))).toEqual([]);
      }),
      settings,
    );
  });
});
