import path from "node:path";
import { describe, expect, test } from "vitest";
import { openIndex } from "../../src/project/index/index.ts";
import { createProject } from "../support/project.js";
import { scratchProject } from "../support/scratch.js";

/** The index as a file sees it that is not on the disk. */
function indexOf(files, text = "") {
  const folder = scratchProject({ ".git/HEAD": "", ...files });
  return openIndex(createProject(), path.join(folder, "linted.js"), text);
}

const usesOf = (index, text) => index.places(text).map(({ role, names }) => [role, ...names].join(" "));

describe("what code does with a string", () => {
  test.each([
    ['job.state = "word";', "written state"],
    ['const state: State = ready ? "word" : "other";', "written state"],
    ['f({ size: { values: ["word"] } });', "written values size"],
    ['paint("word");', "passed paint"],
    ['bus.emit("word");', "dispatched emit"],
    ['new CustomEvent<Detail>("word");', "dispatched CustomEvent"],
    ['node.addEventListener("word", run);', "listened addEventListener"],
    ['x = { "word": 1 };', "key word x"],
    ['table["word"];', "key"],
    ['if (job?.state !== "word") stop();', "tested state"],
    ['if ("word" == job.state) stop();', "tested state"],
    ['switch (job.state) { case"word": }', "tested state"],
    ['["word", "other"].includes(job.state);', "tested state"],
    ['job.states.includes("word");', "tested states"],
    ['expect(state).toBe("word");', "asserted toBe"],
    ['type State = "word" | "other";', "declared State"],
    ['enum State { Word = "word" }', "declared Word"],
    ['x = `${paint("word")} and more`;', "passed paint x"],
    ["x = '<p class=\"word\">';", "written class"],
    ['const quotes = /["`]/; x = "word";', "written x"],
    ["<p>Don't <Job state='word' /></p>;", "written state"],
    ['if (( { x = "word"', "written x"],
  ])("%s", (code, use) => {
    expect(usesOf(indexOf({ "a.tsx": code }), "word")).toEqual([use]);
  });

  test("a comment does nothing", () => {
    expect(indexOf({ "a.js": '// x = "word"\n/* "word" */' }).places("word")).toEqual([]);
  });

  test.each([
    ["a.vue", "<template>\n<a :size=\"big ? 'word' : null\" /></template>", "written size"],
    ["a.vue", "<template>\n<a v-if=\"tab === 'word'\" /></template>", "tested tab"],
    ["a.vue", '<template>\n<a @word="run" /></template>', "listened"],
    ["a.vue", '<script>\ntab = "word"</script>', "written tab"],
    ["a.svelte", '<p>It\'s</p>\n{#if tab === "word"}!{/if}', "tested tab"],
    ["a.ejs", '<p>\n<%= label("word") %></p>', "passed label"],
    ["a.json", '{\n"tab": ["word"] }', "written tab"],
    ["a.yml", "tab:\n  - word # a remark", "written tab"],
    ["a.yml", "tabs: 2\r\ntab: [other, word]\r\n", "written tab"],
    ["a.prisma", "enum Tab {\n  word\n}", "written"],
  ])("%s: %j", (name, text, use) => {
    const index = indexOf({ [name]: text });
    expect(usesOf(index, "word")).toEqual([use]);
    expect(index.places("word")[0].line).toBe(2);
  });

  test("files in UTF-16 are read", () => {
    expect(indexOf({ "a.json": Buffer.from('\uFEFF{ "tab": "word" }', "utf16le") }).writes("word", "tab")).toBe(true);
  });
});

describe("questions", () => {
  test("writes, also by composition", () => {
    const index = indexOf({
      "a.js": 'job.jobState = "done"; emit(`user:${verb}`); x === "idle"; y = "déjà vu, à bientôt"',
    });
    expect([index.writes("done"), index.writes("user:left")]).toEqual([true, true]);
    expect([index.writes("idle"), index.writes("users")]).toEqual([false, false]);
    expect(index.writes("déjà vu, à bientôt")).toBe(true);
  });

  test("dispatches, also through a helper", () => {
    const index = indexOf({ "a.js": 'fireEvent(this, "saved"); on("closed", run); log("opened");' });
    expect(["saved", "closed", "opened"].filter((name) => index.dispatches(name))).toEqual(["saved"]);
  });

  test.each([
    ["Events.KEY = 1;", true],
    ['Events["KEY"] ??= 1;', true],
    ['Object.defineProperty(Events, "KEY", {});', true],
    ["Object.assign(Events, { OTHER: {}, KEY: 1 });", true],
    ['declare module "./events" { enum Events { KEY = "key" } }', true],
    ["Events.KEY === 1; x = { KEY: 1 };", false],
  ])("assignsKey: %s", (code, expected) => {
    expect(indexOf({ "a.ts": code }).assignsKey("KEY")).toBe(expected);
  });

  test.each([
    ["Events[names[0]] = 1;", true],
    ["(app.Events as any)[name] = 1;", true],
    ["Object.assign(app.Events, more);", true],
    ["$.extend(true, Events, { ...more });", true],
    ['import { Events as Known } from "./a.js"; merge(Known, more);', true],
    ["const all = app.Events;\nall[name] = 1;", true],
    ["Object.assign(Events, { KEY: 1 }); Object.assign({}, Events); Events[name] === 1;", false],
  ])("mayExtend: %s", (code, expected) => {
    expect(indexOf({ "a.ts": code }).mayExtend("Events")).toBe(expected);
  });

  test("definesKey counts anything but a read", () => {
    const index = indexOf({ "a.js": "x = { OPEN: 1 }; Events.SHUT = Events.GONE;" });
    expect(["OPEN", "SHUT", "GONE"].filter((key) => index.definesKey(key))).toEqual(["OPEN", "SHUT"]);
  });

  test("scriptsDeclaring leaves out modules and locals", () => {
    const index = indexOf({
      "a.js": "var Codes = {};",
      "b.js": "const Codes = {};\nexport default Codes;",
      "c.js": "function f() {\n  var Codes = {};\n}",
    });
    expect(index.scriptsDeclaring("Codes").map((file) => path.basename(file))).toEqual(["a.js"]);
  });
});

test.each(["a.js", "a.vue", "a.yml", "a.json"])("%s is read to its end, however odd its text", (name) => {
  const odd = ["`${", "(", '"', "/[", "<script ", " a=", "{", "/*", "- ", "a", "\\", " "].map((part) =>
    part.repeat(3000),
  );
  const index = indexOf(Object.fromEntries(odd.map((text, at) => [`${at}/${name}`, `"word"\n${text}`])));
  expect(index.passes("word", "nothing")).toBe(false);
  expect(index.mayExtend("word")).toBe(false);
});

test("of a string that many files test, every write is given and only a few tests", () => {
  const testers = Array.from({ length: 40 }, (_, at) => [`tester-${at}.js`, 'job.state === "word";']);
  const index = indexOf({ ...Object.fromEntries(testers), "writer.js": 'job.state = "word";' }, 'x === "word";');
  expect(usesOf(index, "word").sort()).toEqual([...Array(3).fill("tested state"), "tested x", "written state"]);
});
