import { readFileSync } from "node:fs";
import path from "node:path";
import { describe, expect, test } from "vitest";
import { plugin } from "../../configs/plugin.ts";
import { messagesFor } from "../support/linter.js";

const pageOf = (name) => readFileSync(path.resolve(import.meta.dirname, "../../docs", name), "utf8");

function examplesUnder(heading, page) {
  const section = page.split(/^## /m).find((part) => part.startsWith(heading)) ?? "";
  return [...section.matchAll(/^```(js|ts)\n([^]*?)^```/gm)].map(([, language, code]) => ({ [`a.${language}`]: code }));
}

describe.each(Object.entries(plugin.rules))("%s", (name, { meta }) => {
  const page = pageOf(`rules/${name}.md`);

  test("has a header and a row that say what its metadata says", () => {
    const facts = [
      meta.docs.preset === "strict" ? "In `strict`." : "In `recommended` and `strict`.",
      meta.fixable && "Fixable with `--fix`.",
      meta.hasSuggestions && "Offers suggestions.",
    ];
    expect(page.split("\n\n").slice(0, 3)).toEqual([
      `# ${name}`,
      `${meta.docs.description}.`,
      facts.filter(Boolean).join(" "),
    ]);
    expect(pageOf("reference.md")).toMatch(new RegExp(`\\(rules/${name}\\.md\\) +\\| ${meta.docs.preset} `));
  });

  test.each([
    ["Incorrect", [`collector/${name}`]],
    ["Correct", []],
  ])("has true examples under %s", async (heading, expected) => {
    const examples = examplesUnder(heading, page);
    expect(examples).not.toEqual([]);
    for (const files of examples) {
      const messages = await messagesFor(files, { preset: meta.docs.preset });
      expect(
        messages.map(({ ruleId }) => ruleId),
        Object.values(files)[0],
      ).toEqual(expected);
    }
  });
});
