import type { Node } from "oxc-parser";
import type { Analysis, StringUse } from "../analysis/analysis.js";
import type { Tie } from "../analysis/ties/tie.js";
import { formatAccessor } from "../edits/source-text.js";
import type { Member } from "../infer/values/enum.js";
import type { ValueSet } from "../infer/values/value-set.js";
import { ifReadable } from "../project/files.js";
import { Lines } from "../shared/lines.js";
import { isInstalledPath, relativePath } from "../shared/paths.js";
import { getEnd, getStart } from "../summary/syntax.js";

const MAX_LISTED = 8;
const MAX_LENGTH = 60;

const truncate = (text: string): string => (text.length > MAX_LENGTH ? `${text.slice(0, MAX_LENGTH - 1)}…` : text);

export const mention = (value: string | number): string =>
  JSON.stringify(typeof value === "string" ? truncate(value) : value);

export function mentionMember(member: Member | string): string {
  if (typeof member === "string") return mention(member);
  const { name } = member.enum.traits;
  return name === undefined ? member.key : name + formatAccessor(member.key);
}

export const getCode = ({ file }: Analysis, node: Node): string => file.text.slice(getStart(node), getEnd(node));

export function mentionCode(analysis: Analysis, node: Node): string {
  return `\`${truncate(getCode(analysis, node).replace(/\s+/g, " "))}\``;
}

/** Stops early, since a set may have thousands of members. */
export function formatList<T>(items: Iterable<T>, word: (item: T) => string): string {
  const words = new Set<string>();
  for (const item of items) if (words.add(word(item)).size > MAX_LISTED) break;
  return [...words].map((text, index) => (index < MAX_LISTED ? text : "and more")).join(", ");
}

/** A numeric enum has no strings to list. */
export function formatSet(set: ValueSet): string {
  return formatList(set.strings(), mention) || formatList(set.members(), mentionMember);
}

/** What a string is not: "a member of Color". */
export function membership(analysis: Analysis, name: string | undefined, { subject, place }: StringUse): string {
  if (name !== undefined) return `a member of ${name}`;
  if (!place) return `a value of ${mentionCode(analysis, subject.node)}`;
  if (subject.term.kind === "member") return `a value of \`${subject.term.key}\``;
  return place === "assertion" ? "a value of what is tested" : `a value that this ${place} may have`;
}

/** Where a set is declared, if that is in another file. A reader may have to mend it there. */
export function mentionOrigin(analysis: Analysis, origin: ValueSet["origin"]): string {
  if (!origin || origin.path === analysis.evaluator.graph.currentPath) return "";
  const start = isInstalledPath(origin.path) ? undefined : origin.start;
  return ` It is declared in ${mentionPlace(analysis, { path: origin.path, start })}.`;
}

/** "src/color.js:3" */
export function mentionPlace(
  analysis: Analysis,
  { path, start, line }: { path: string; start?: number | undefined; line?: number },
): string {
  const { evaluator, project, file } = analysis;
  const getLines = (): Lines | undefined =>
    evaluator.cached(mentionPlace, path, () => ifReadable(() => new Lines(analysis.getText(path))));
  const number = start === undefined ? line : getLines()?.getPosition(start).line;
  return relativePath(project.files.getRealPath(file.cwd), path) + (number ? `:${number}` : "");
}

const TIE_REASONS: Record<Tie["kind"], string> = {
  origin: "has its members by its type or its origin",
  callers: "is passed a member by every caller, as",
  member: "meets a member",
  union: "has a type whose strings it names",
  name: "is named after it",
  field: "meets its members elsewhere, as",
};

/** What ties a value to an enum, and where. */
export function mentionTie(analysis: Analysis, { subject }: StringUse, { kind, place }: Tie): string {
  return ` ${mentionCode(analysis, subject.node)} ${TIE_REASONS[kind]}${place ? ` at ${mentionPlace(analysis, place)}` : ""}.`;
}

/** An enum that shares its name with one of the other side is told apart by where it is declared. */
export function mentionOwners(analysis: Analysis, { owners = new Set() }: ValueSet, others: ValueSet): string {
  const names = [...(others.owners ?? [])].map(({ traits }) => traits.name);
  const mentions = [...owners].map(({ traits: { name, place } }) =>
    place && names.includes(name)
      ? `${name ?? "the enum"} (${mentionPlace(analysis, place)})`
      : (name ?? "an unnamed enum"),
  );
  return mentions.join(" | ");
}
