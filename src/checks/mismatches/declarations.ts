// Where the code passes a string that only a comment or a type leaves out, the declaration is the likely fault.
import type { Analysis } from "../../analysis/analysis.js";
import type { ValueSet } from "../../infer/values/value-set.js";
import { ifReadable } from "../../project/files.js";
import type { FileMention } from "../../project/index/record.js";
import { groupBy } from "../../shared/maps.js";
import { classifyNearMiss } from "../../shared/near-miss.js";
import { isEnglish, splitWords } from "../../shared/words.js";
import { TYPESCRIPT_FILE } from "../../summary/summarize.js";
import { getRange, getStart } from "../../summary/syntax.js";
import type { Finding } from "../finding.js";
import { formatSet, mention, mentionOrigin, mentionPlace } from "../wording.js";
import { getMeantText, isNearMiss, type Mismatch } from "./candidate.js";
import { isKnownElsewhere } from "./exemptions/other-files.js";

type Range = Finding["range"];

interface Misspelling {
  range: Range;
  declared: string;
  /** A place that passes the right spelling. */
  use: FileMention;
}

const DOC_TYPE = /@(?:param|arg|argument|property|prop|typedef|type|returns?)\s*\{[^{}\n]*["'][^{}\n]*\}/g;
/** The documented function or property is named within this many characters. */
const REACH = 600;

/** The strings of a file's JSDoc types that no code has, while it passes the English word that they misspell. */
function findMisspellings(analysis: Analysis, path: string): Misspelling[] {
  return analysis.evaluator.cached(findMisspellings, path, () => {
    const text = TYPESCRIPT_FILE.test(path) ? "" : (ifReadable(() => analysis.getText(path)) ?? "");
    return [...text.matchAll(DOC_TYPE)].flatMap(({ 0: type, index: offset }) =>
      [...type.matchAll(/["']([\w-]+)["']/g)].flatMap(({ 0: quoted, 1: declared = "", index: at }): Misspelling[] => {
        const index = splitWords(declared).every(isEnglish) ? undefined : analysis.index();
        if (!index) return [];
        const nearby = new Set(text.slice(offset, offset + REACH).match(/[\w$]+/g));
        const use = index
          .findSimilar(declared)
          .flatMap(({ meant, kind }) => (kind === "typo" && !type.includes(meant) ? index.places(meant) : []))
          .find(({ role, names }) => role !== "tested" && names.some((name) => nearby.has(name)));
        return use && !index.writes(declared) && !index.tests(declared)
          ? [{ range: [offset + at, offset + at + quoted.length], declared, use }]
          : [];
      }),
    );
  });
}

export function reportMisspellings(analysis: Analysis, allowed: string[]): Finding[] {
  return findMisspellings(analysis, analysis.evaluator.graph.currentPath)
    .filter(({ declared }) => !allowed.includes(declared))
    .map(({ range, declared, use }) => {
      const example = mentionPlace(analysis, { path: use.file, line: use.line });
      const edits = [{ range: [range[0] + 1, range[1] - 1] as Range, text: use.text }];
      const suggestions = [{ messageId: "replace", data: { text: mention(use.text) }, edits }];
      const data = { declared: mention(declared), value: mention(use.text), example };
      return { rule: "no-stray-string", range, messageId: "misspeltDeclaration", data, suggestions };
    });
}

/** Replaces the mismatches that a declaration is to blame for with one finding for each declaration and string. */
export function blameDeclarations(
  analysis: Analysis,
  mismatches: Mismatch[],
): { blamed: Set<Mismatch>; findings: Finding[] } {
  const blamed = new Set<Mismatch>();
  const declared = mismatches.filter(
    ({ evidence, use, isOutside }) =>
      evidence === "declaration" && isOutside && use?.set.origin && !use.list && use.place !== "assertion",
  );
  const groups = groupBy(declared, ({ use, value }) =>
    JSON.stringify([use?.set.origin, use && formatSet(use.set), value]),
  );
  const findings = [...groups.values()].flatMap((group): Finding[] => {
    const [{ use, value, node }] = group;
    const origin = use?.set.origin;
    if (!use || !origin) return [];
    const isReported = findMisspellings(analysis, origin.path).some(
      (found) => found.use.text === value && use.set.has(found.declared),
    );
    const passes = group.filter((each) => each.use?.place).length;
    const isTypo = (text: string): boolean => classifyNearMiss(text, value) === "typo";
    const isMisspelt = passes > 0 && group[0].meant.map(getMeantText).some(isTypo);
    const isStale = !isNearMiss(group[0]) && (passes > 1 || isKnownElsewhere(analysis, use, group[0]) || isMisspelt);
    if (isReported || isStale) for (const mismatch of group) blamed.add(mismatch);
    if (isReported || !isStale) return [];
    const isHere = origin.path === analysis.evaluator.graph.currentPath;
    const range = (isHere && (passes > 1 || isMisspelt) && findDeclaration(analysis, use.set)) || getRange(node);
    const example = mentionPlace(analysis, { path: analysis.evaluator.graph.currentPath, start: getStart(node) });
    const data = {
      set: use.set.name ?? formatSet(use.set),
      value: mention(value),
      example,
      origin: mentionOrigin(analysis, origin),
    };
    return [{ rule: "no-stray-string", range, messageId: "staleDeclaration", data }];
  });
  return { blamed, findings };
}

/** The first string of a type, or the JSDoc type that lists the set. */
function findDeclaration({ file: { text } }: Analysis, set: ValueSet): Range | undefined {
  const strings = [...set.strings()];
  const start = set.origin?.start;
  if (start !== undefined) return [start, start + (strings[0]?.length ?? 0) + 2];
  const type = [...text.matchAll(DOC_TYPE)].find(([written]) => strings.every((each) => written.includes(each)));
  return type && [type.index, type.index + type[0].length];
}
