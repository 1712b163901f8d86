import { unique } from "../../shared/data.js";
import { groupBy } from "../../shared/maps.js";
import { displayPath, getPathKind } from "../../shared/paths.js";
import { isUserError, UserError, type Report } from "../../shared/user-error.js";
import { readUserFile } from "../../shared/user-file.js";
import { count, quote } from "../../shared/wording.js";

/** Where something is written in a collection. */
export interface EntryPlace {
  /** The file that `from` names. */
  file: string;
  /** Its position among the options of `collect`, such as `line 3` or `use[2]`. */
  position: string;
  /** The line itself, or the like of it for a typed entry or a block. */
  text: string;
}

export interface Problem extends Pick<UserError, "cause" | "waitFor"> {
  place: EntryPlace;
  message: string;
  /** A package is missing or has another version: the collection itself is written correctly. */
  isPin?: boolean;
}

/** The file and line, when the text can be found there; a string does not know where it was written. */
function locate({ file, position, text }: EntryPlace): string {
  const source = text.endsWith(";") && getPathKind(file) === "file" ? readUserFile(file) : "";
  const parts = source.split(text);
  const before = parts.length === 2 ? parts[0] : undefined;
  return before === undefined
    ? `${displayPath(file)}, ${position}`
    : `${displayPath(file)}:${String(before.split("\n").length)}`;
}

export function cite(place: EntryPlace): string {
  return `${locate(place)}: ${place.text.replaceAll(/\s+/g, " ")}`;
}

/** Nobody edits an installed collection, so its package and the entry's say enough. */
function headingOf(place: EntryPlace): string {
  const owner = /.*[\\/]node_modules[\\/]((?:@[^\\/]+[\\/])?[^\\/]+)/.exec(place.file)?.[1];
  if (owner === undefined) return cite(place);
  const text = /^\{ .*?\bpackage: "(.*?)"/.exec(place.text)?.[1] ?? place.text.replaceAll(/\s+/g, " ");
  return `In ${owner.replace("\\", "/")}: ${text}`;
}

/** Runs one step. What it reports or throws as a `UserError` is added to `problems`, and the caller goes on. */
export function attempt<T>(place: EntryPlace, problems: Problem[], step: (report: Report) => T): T | undefined {
  try {
    return step((message) => problems.push({ place, message }));
  } catch (error) {
    if (!isUserError(error)) throw error;
    const { message, cause, waitFor } = error;
    problems.push({ place, message, cause, waitFor });
    return undefined;
  }
}

/** The one error for all that is wrong with a collection. Its cause is the first error that was caught. */
export function faultOf(collection: { name?: string; problems: readonly Problem[] }): UserError {
  const cause = collection.problems.find((problem) => problem.cause !== undefined)?.cause;
  return new UserError(describeProblems(collection), cause === undefined ? {} : { cause });
}

export function describeProblems({ name, problems }: { name?: string; problems: readonly Problem[] }): string {
  const subject = name === undefined ? "The collection" : `The collection ${quote(name)}`;
  const byPlace = [...groupBy(problems, ({ place }) => headingOf(place))].map(([heading, group]) => ({
    heading,
    body: unique(group.map(({ message }) => message.replaceAll(/^(?=.)/gm, "  "))).join("\n"),
  }));
  // Lines that fail for one reason, as all those of a missing package do, share their explanation.
  const paragraphs = [...groupBy(byPlace, ({ body }) => body)].map(([body, group]) =>
    [...group.map(({ heading }) => heading), body].join("\n"),
  );
  const amount = unique(problems.map(({ message }) => message)).length;
  return [`${subject} has ${count(amount, "fault")}:`, ...paragraphs].join("\n\n");
}
