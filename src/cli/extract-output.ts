// What a person sees of `extract`, and its JSON.
import type { Plan } from "../extract/change/plan.js";
import { formatDiff } from "../extract/diff.js";
import type { Group } from "../extract/group/groups.js";
import type { ProjectFacts } from "../extract/read/read-project.js";
import { groupBy } from "../shared/maps.js";
import { displayPath } from "../shared/paths.js";
import { printable } from "../shared/printable.js";
import { count, formatList, quote, shellWord } from "../shared/wording.js";
import type { Outcome } from "./command.js";
import { indent, paint } from "./output.js";

const MAX_VALUES = 12;
const MAX_UNREAD = 10;

const quoteAll = (values: readonly string[], most?: number): string => printable(formatList(values.map(quote), most));
const showPath = (path: string): string => printable(displayPath(path));

export function describeGroups(groups: readonly Group[]): Outcome {
  const json = groups.map(({ name, values, suspects, comparisons, files, existing }) => ({
    name,
    values,
    suspects,
    comparisons,
    files,
    existing: existing?.name ?? null,
  }));
  const [first] = groups;
  if (!first) return { json, lines: ["No groups of raw strings."] };
  const blocks = groups.flatMap(({ name, values, suspects, comparisons, files, existing }) => [
    `${paint("bold", printable(name))}  ${count(comparisons, "comparison")} in ${count(files, "file")}`,
    ...indent([
      quoteAll(values, MAX_VALUES),
      ...(existing ? [paint("dim", `The enum ${printable(existing.name)} exists in ${showPath(existing.path)}.`)] : []),
      ...(suspects.length > 0 ? [paint("yellow", `Suspects, tested but written nowhere: ${quoteAll(suspects)}`)] : []),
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
  };
  const amount = `${count(comparisons, "comparison")} and ${count(writes, "write")}`;
  const summary = `${amount} in ${count(changes.length, "file")}, with ${printable(name)} from ${showPath(target?.module.path ?? ".")}`;
  const lines = [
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
