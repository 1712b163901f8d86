import { renameSync, rmSync } from "node:fs";
import path from "node:path";
import { describe, expect, test } from "vitest";
import { linterIn, messagesFor } from "../support/linter.js";
import { scratchProject, writeFiles } from "../support/scratch.js";

const enumOf = (value) => `// Warm → cool\nexport enum Tone {\n  Warm = "${value}",\n}\n`;
const USER = `import { Tone } from "./tone";
export const a = (tone: Tone) => tone === "tepid";
export const b = (side: "left" | "right") => side === "up";`;
const linesOf = (messages) => messages.map(({ line }) => line);

describe("an imported file", () => {
  const text = enumOf("wärm");
  test.each([
    ["a byte-order mark", `\uFEFF${text}`],
    ["CRLF", text.replaceAll("\n", "\r\n")],
    ["UTF-16", Buffer.from(`\uFEFF${text}`, "utf16le")],
    ["big-endian UTF-16", Buffer.from(`\uFEFF${text}`, "utf16le").swap16()],
    ["UTF-16 without a mark", Buffer.from(text, "utf16le")],
  ])("reads the same with %s", async (_, content) => {
    const [{ message }] = await messagesFor({ "tone.ts": content, "a.ts": USER });
    expect(message).toBe(`"tepid" is not a member of Tone. It must be one of: "wärm". It is declared in tone.ts:2.`);
  });

  test.each([
    ["is missing", {}],
    ["does not parse", { "tone.ts": `${text} export const = ;` }],
    ["is over 2 MB", { "tone.ts": text + "//".repeat(1_000_001) }],
    ["is in a legacy code page", { "tone.ts": Buffer.from(text, "latin1") }],
    ["is a folder", { "tone.ts/readme.md": "" }],
    ["is not text", { "tone.ts": Buffer.from([0, 0, 255, 7, 200]) }],
    [
      "only leads back to itself",
      { "tone.ts": `export { Tone } from "./b";`, "b.ts": `export { Tone } from "./tone";` },
    ],
    ["nests deeper than the stack", { "tone.ts": `${text} export const x = ${"1 + ".repeat(20_000)}1;` }],
  ])("that %s leaves its values unknown, and the rest as it was", async (_, files) => {
    expect(linesOf(await messagesFor({ ...files, "a.ts": USER }))).toEqual([3]);
  });

  test("is found beside a broken tsconfig", async () => {
    expect(linesOf(await messagesFor({ "tsconfig.json": "{ oops", "tone.ts": text, "a.ts": USER }))).toEqual([2, 3]);
  });
});

describe("one ESLint instance", () => {
  function editor(files) {
    const folder = scratchProject({ "a.ts": USER, "b.ts": USER, "c.ts": USER, ...files });
    const eslint = linterIn(folder);
    const rulesAt = async (file) =>
      (await eslint.lintFiles(file))[0].messages.filter(({ line }) => line === 2).map(({ ruleId }) => ruleId);
    return { folder, eslint, rulesAt };
  }
  const [UNKNOWN, RAW] = [["collector/no-unknown-member"], ["collector/prefer-member"]];

  describe.each([
    ["the same file", ["a.ts", "a.ts", "a.ts"]],
    ["another file", ["a.ts", "b.ts", "c.ts"]],
  ])("that next lints %s", (_, [first, second, third]) => {
    test("sees an edit that keeps the size", async () => {
      const { folder, rulesAt } = editor({ "tone.ts": enumOf("balmy") });
      expect(await rulesAt(first)).toEqual(UNKNOWN);
      writeFiles(folder, { "tone.ts": enumOf("tepid") });
      expect(await rulesAt(second)).toEqual(RAW);
    });

    test("sees the enum's file created and deleted", async () => {
      const { folder, rulesAt } = editor({});
      expect(await rulesAt(first)).toEqual([]);
      writeFiles(folder, { "tone.ts": enumOf("warm") });
      expect(await rulesAt(second)).toEqual(UNKNOWN);
      rmSync(path.join(folder, "tone.ts"));
      expect(await rulesAt(third)).toEqual([]);
    });

    test("sees it move behind a barrel", async () => {
      const { folder, rulesAt } = editor({
        "tone.ts": `export * from "./inner"; export * from "./late";`,
        "inner.ts": `export * from "./one";`,
        "one.ts": enumOf("warm"),
        "two.ts": enumOf("tepid"),
        "late.ts": "export {};",
      });
      expect(await rulesAt(first)).toEqual(UNKNOWN);
      writeFiles(folder, { "inner.ts": `export * from "./two";` });
      expect(await rulesAt(second)).toEqual(RAW);
      writeFiles(folder, { "two.ts": "export {};", "late.ts": enumOf("warm") });
      expect(await rulesAt(third)).toEqual(UNKNOWN);
    });

    test("sees it renamed", async () => {
      const { folder, rulesAt } = editor({ "tone.ts": enumOf("warm"), "tone/next": enumOf("tepid") });
      expect(await rulesAt(first)).toEqual(UNKNOWN);
      rmSync(path.join(folder, "tone.ts"));
      renameSync(path.join(folder, "tone/next"), path.join(folder, "tone/index.ts"));
      expect(await rulesAt(second)).toEqual(RAW);
    });
  });

  test("does not take an unsaved text for the file", async () => {
    const { eslint, rulesAt } = editor({ "tone.ts": enumOf("warm") });
    await eslint.lintText(enumOf("tepid"), { filePath: "tone.ts" });
    expect(await rulesAt("a.ts")).toEqual(UNKNOWN);
  });
});
