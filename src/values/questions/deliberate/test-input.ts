import type { Analysis, StringUse } from "../../analysis/analysis.js";
import { lineCounter, type Place } from "../../project/record.js";
import { parentOf, startOf } from "../../summary/syntax.js";

const ASSERTS = /\b(?:expect|assert|should)\b/;
const GETS_PAST_TYPES = /\bas (?:any|never|unknown)\b|mock|stub/i;
const QUOTED = /(["'`])(.*?)\1/g;

/** A test may expect back what it put in past the types: by a cast, a mock, or within a text that is parsed. */
export function isFedByTest({ file }: Analysis, { node, place, value }: StringUse): boolean {
  if (place !== "assertion") return false;
  let test = parentOf(node);
  while (test && !test.type.includes("Function")) test = parentOf(test);
  const lines = file.text.slice(test ? startOf(test) : 0, startOf(node)).split("\n");
  const feeds = (line: string): boolean =>
    [...line.matchAll(QUOTED)].some(([, , text]) =>
      text === value ? GETS_PAST_TYPES.test(line) : text?.includes(value),
    );
  // `expect(keep("other")).toBe("other")`
  const isEchoed = [...(lines.at(-1) ?? "").matchAll(QUOTED)].some(([, , text]) => text === value);
  return isEchoed || lines.some((line) => !ASSERTS.test(line) && feeds(line));
}

/** To the index, `toEqual({ status: "shiped" })` writes its string. One assertion does not confirm itself or another. */
export function isOnlyAsserted({ file, evaluator }: Analysis, use: StringUse, writer: Place): boolean {
  if (use.place !== "assertion" || writer.file !== evaluator.project.currentPath) return false;
  const isItself = writer.line === lineCounter(file.text)(startOf(use.node));
  return isItself || ASSERTS.test(file.text.split("\n", writer.line).at(-1) ?? "");
}
