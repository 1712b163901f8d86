import { toList } from "../../shared/data.js";
import { UserError, type Report } from "../../shared/user-error.js";
import { quote, suggest } from "../../shared/wording.js";
import { lazy } from "../packages/libraries.js";
import { parseSpecifier, type Ranges } from "./entry.js";
import type { Statement } from "./statements.js";

const FORM = "A line is: use|no PACKAGE RANGE [SELECTOR...] [FLAG...];";

const FLAGS = new Map<string, { takes?: string; repeats?: boolean }>([
  ["-files", { takes: "a glob", repeats: true }],
  ["-ignores", { takes: "a glob", repeats: true }],
  ["-basePath", { takes: "a folder" }],
  ["-language", { takes: "a language ID" }],
  ["-as", { takes: "a namespace", repeats: true }],
  ["-tag", { takes: "a name", repeats: true }],
  ["-complete", {}],
  ["-compat", {}],
  ["-nofix", {}],
]);

type Words = Statement["words"];

/** Rewrites a line as the typed entry that it stands for. */
export function parseLine(statement: Statement, ranges: Ranges, report: Report): Record<string, unknown> {
  const [verb, name, ...words] = statement.words;
  const unclosed = statement.words.find(({ value, quoted }) => !quoted && /^!?["'“]/.test(value));
  if (unclosed) throw new UserError(`The quote that opens ${unclosed.value} is not closed. Close it on the same line.`);
  if (verb?.value !== "use" && verb?.value !== "no") {
    const hint = verb?.value.startsWith("//") ? `A comment starts with "#".` : FORM;
    throw new UserError(`A line starts with "use" or "no", not ${quote(verb?.value ?? "")}. ${hint}`);
  }
  if (!name) throw new UserError(`The package is missing. ${FORM}`);
  if (statement.runsOn) report(`The semicolon is missing. End this line with ";".`);

  const select: string[] = [];
  const hasRange = !ranges.has(parseSpecifier(name.value).name) || startsRange(words[0]?.value);
  const range = hasRange ? takeRange(words) : undefined;
  const entry: Record<string, unknown> = { package: name.value, range, no: verb.value === "no" };
  for (let word = words.shift(); word; word = words.shift()) {
    if (!isFlag(word)) {
      select.push(word.value);
      continue;
    }
    const flag = FLAGS.get(word.value);
    const key = word.value.slice(1);
    if (!flag) throw new UserError(`There is no flag ${quote(word.value)}. ${suggest(word.value, [...FLAGS.keys()])}`);
    if (!flag.takes) entry[key] = true;
    else if (!words[0] || isFlag(words[0])) report(`${word.value} needs ${flag.takes} after it.`);
    else if (flag.repeats) entry[key] = [...toList(entry[key]), words.shift()?.value];
    else if (key in entry) throw new UserError(`${word.value} is given twice. Keep one.`);
    else entry[key] = words.shift()?.value;
  }
  return { ...entry, select };
}

function isFlag({ value, quoted }: Words[number]): boolean {
  return !quoted && value.startsWith("-");
}

function startsRange(word: string | undefined): boolean {
  return word !== undefined && (/^(?:[<>=~^]|v?\d+\.)/i.test(word) || lazy.validRange()(word) !== null);
}

/** A range may run over several words, as `^9 || ^10` and `>= 1.2 <3` do. No selector or flag looks like those. */
function takeRange(words: Words): string | undefined {
  let range = words.shift()?.value;
  while (range !== undefined && words[0]) {
    const next = words[0].value;
    if (!/(?:[|<>=~^]| -)$/.test(range) && !/^(?:[|<>=~^]|-$)/.test(next)) break;
    range += ` ${next}`;
    words.shift();
  }
  return range;
}
