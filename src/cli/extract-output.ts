// What a person sees of `extract`, and its JSON.
import type { Plan } from "../extract/change/plan.js";
import { formatDiff } from "../extract/diff.js";
import { getComparisons, type Group } from "../extract/group/groups.js";
import { getSubject, type Use } from "../extract/read/facts.js";
import type { ProjectFacts } from "../extract/read/read-project.js";
import { Lines } from "../shared/lines.js";
import { getOrCreate, groupBy } from "../shared/maps.js";
import { displayPath } from "../shared/paths.js";
import { printable } from "../shared/printable.js";
import { readText } from "../shared/text-file.js";
import { count, formatList, quote, shellWord } from "../shared/wording.js";
import type { Outcome } from "./command.js";
import { indent, paint } from "./output.js";

const MAX_VALUES = 12;
const MAX_UNREAD = 10;

interface Evidence {
  name: string;
  tests: number;
  testedAt: string | null;
  writes: number;
  writtenAt: string | null;
}

const quoteAll = (values: readonly string[], most?: number): string => printable(formatList(values.map(quote), most));
const showPath = (path: string): string => printable(displayPath(path));

export function describeGroups(groups: readonly Group[]): Outcome {
  const counted = groups.map((group) => {
    const paths = getComparisons(group).map(({ path }) => path);
    return { ...group, comparisons: paths.length, files: new Set(paths).size };
  });
  const json = counted.map(({ name, values, suspects, comparisons, files, existing }) => ({
    name,
    values,
    suspects,
    comparisons,
    files,
    existing: existing?.name ?? null,
  }));
  const [first] = groups;
  if (!first) return { json, lines: ["No groups of raw strings."] };
  const blocks = counted.flatMap(({ name, values, suspects, comparisons, files, existing }) => [
    `${paint("bold", printable(name))}  ${count(comparisons, "comparison")} in ${count(files, "file")}`,
    ...indent([
      quoteAll(values, MAX_VALUES),
      ...(existing ? [paint("dim", `The enum ${printable(existing.name)} exists in ${showPath(existing.path)}.`)] : []),
      ...(suspects.length > 0 ? [paint("yellow", `Suspects: ${quoteAll(suspects)}`)] : []),
    ]),
    "",
  ]);
  return {
    json,
    lines: [
      ...blocks,
      `${count(groups.length, "group")}. To see the change for one, run: eslint-collector extract ${printable(shellWord(first.name))}`,
    ],
  };
}

export function describePlan(
  asked: string,
  group: Group | undefined,
  plan: Plan | undefined,
  isWritten: boolean,
): Outcome {
  const { target, changes = [], rewritten = [], left = [] } = plan ?? {};
  const name = target?.name ?? asked;
  const suspects = group?.suspects.filter((value) => !target?.keys.has(value)) ?? [];
  const comparisons = rewritten.filter(({ role }) => role === "test").length;
  const writes = rewritten.length - comparisons;
  const evidence = getEvidence(group?.uses ?? []);
  const alternatives = target?.alternatives?.map(displayPath) ?? [];
  const json = {
    name,
    file: target ? displayPath(target.module.path) : null,
    members: [...(target?.keys ?? [])].map(([value, key]) => ({ name: key, value })),
    comparisons,
    writes,
    changed: changes.map(({ path }) => displayPath(path)),
    left: left.map(({ path, line, value, reason }) => ({ file: displayPath(path), line, value, reason })),
    suspects,
    written: isWritten && changes.length > 0,
    ...evidence,
    alternatives,
  };
  const amount = `${count(comparisons, "comparison")} and ${count(writes, "write")}`;
  const summary = `${amount} in ${count(changes.length, "file")}, with ${printable(name)} from ${showPath(target?.module.path ?? ".")}`;
  const lines = [
    ...(alternatives.length > 0
      ? [
          paint("yellow", `No folder is imported by all users of ${printable(name)}, so some strings stay raw.`),
          `To share it, try --to with: ${printable(alternatives.map(shellWord).join(", "))}`,
          "",
        ]
      : []),
    ...(isWritten ? [] : describeEvidence(evidence, suspects)),
    ...(isWritten
      ? []
      : changes.flatMap(({ path, before, edits }) => formatDiff(displayPath(path), before, edits).map(paintDiffLine))),
    ...(isWritten || changes.length === 0 ? [] : [""]),
    ...[...groupBy(left, ({ reason }) => reason)].flatMap(([reason, some]) => [
      `Left raw, because ${printable(reason)}:`,
      ...indent(some.map(({ path, line, value }) => `${showPath(path)}:${line}  ${printable(quote(value))}`)),
    ]),
    ...(suspects.length > 0
      ? [`Suspects, left raw: ${quoteAll(suspects)}. Mend each, or make it a member with --with.`]
      : []),
    ...(plan?.advice ?? []),
    changes.length === 0
      ? `Nothing to change for ${printable(name)}.`
      : isWritten
        ? `Rewrote ${summary}.`
        : `Would rewrite ${summary}. Add --write to do so.`,
  ];
  return { json, lines };
}

/** How often each value and each subject is tested and written, with one place of each. */
function getEvidence(uses: Group["uses"]): Record<"values" | "subjects", Evidence[]> {
  const lines = new Map<string, Lines>();
  const getPlace = (use: Group["uses"][number] | undefined): string | null =>
    use
      ? `${displayPath(use.path)}:${getOrCreate(lines, use.path, () => new Lines(readText(use.path))).getPosition(use.start).line}`
      : null;
  const tally = (getName: (use: Use) => string): Evidence[] =>
    [...groupBy(uses, getName)]
      .sort(([, a], [, b]) => b.length - a.length)
      .map(([name, some]) => {
        const own = some.toSorted((a, b) => Number(a.isAuxiliary ?? false) - Number(b.isAuxiliary ?? false));
        const [tests = [], writes = []] = ["test", "write"].map((wanted) => own.filter(({ role }) => role === wanted));
        return {
          name,
          tests: tests.length,
          testedAt: getPlace(tests[0]),
          writes: writes.length,
          writtenAt: getPlace(writes[0]),
        };
      });
  return { values: tally(({ value }) => value), subjects: tally(({ location }) => getSubject(location)) };
}

function describeEvidence({ values, subjects }: ReturnType<typeof getEvidence>, suspects: string[]): string[] {
  const toRow = (label: string, { tests, testedAt, writes, writtenAt }: Evidence): string[] =>
    [label, `${tests} ${testedAt ?? ""}`, `${writes} ${writtenAt ?? ""}`].map(printable);
  const tables = [
    [
      ["Value", "Tested", "Written"],
      ...values.map((each) => toRow(quote(each.name) + (suspects.includes(each.name) ? " (suspect)" : ""), each)),
    ],
    [["Subject", "Tested", "Written"], ...subjects.map((each) => toRow(each.name, each))],
  ];
  const widths = [0, 1].map((at) => Math.max(...tables.flat().map((row) => row[at]?.length ?? 0)));
  const formatRow = (row: string[]): string =>
    row
      .map((cell, at) => cell.padEnd(widths[at] ?? 0))
      .join("  ")
      .trimEnd();
  return values.length === 0
    ? []
    : tables.flatMap(([head = [], ...rows]) => [paint("bold", formatRow(head)), ...rows.map(formatRow), ""]);
}

/** Tabs, and the carriage return at the end of a line, stay as they are, so that the diff can be applied. */
function paintDiffLine(line: string): string {
  const safe = line.replace(/[^\t\r]+|\r(?!$)/g, printable);
  const style = /^(?:---|\+\+\+) /.test(line)
    ? "bold"
    : ({ "+": "green", "-": "red", "@": "dim" } as const)[line.charAt(0)];
  return style ? paint(style, safe) : safe;
}

/** What was not read, and so may hold more strings. */
export function describeGaps({ files, unread }: ProjectFacts): string[] {
  const templates = [...groupBy(files.values(), ({ missingParser }) => missingParser)].flatMap(([parser, some]) =>
    parser
      ? [
          `Read the scripts of ${count(some.length, "component")}, but not the templates: ${parser} is not installed, or does not load.`,
        ]
      : [],
  );
  return [
    ...unread.slice(0, MAX_UNREAD).map(({ path, failure }) => `Skipped ${displayPath(path)}: ${failure}`),
    ...(unread.length > MAX_UNREAD ? [`Skipped ${count(unread.length - MAX_UNREAD, "more file")}.`] : []),
    ...templates,
  ];
}
