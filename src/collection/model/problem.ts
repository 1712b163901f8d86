import { unique } from "../../shared/data.js";
import { groupBy } from "../../shared/maps.js";
import { displayPath, getPathKind } from "../../shared/paths.js";
import { isUserError, UserError, type Report } from "../../shared/user-error.js";
import { readUserFile } from "../../shared/user-file.js";
import { count, quote } from "../../shared/wording.js";

export interface EntryLocation {
  /** The file that `from` names. */
  file: string;
  /** Its position among the options of `collect`, such as `line 3` or `use[2]`. */
  position: string;
  /** The line itself, or a summary of a typed entry or a block. */
  text: string;
}

export interface Problem extends Pick<UserError, "cause" | "waitFor"> {
  place: EntryLocation;
  message: string;
  /** A package is missing or has another version: the collection itself is written correctly. */
  isPin?: boolean;
}

/** Searches the file for the entry's text to get a line number. Falls back to its position in the options. */
function locate({ file, position, text }: EntryLocation): string {
  const source = text.endsWith(";") && getPathKind(file) === "file" ? readUserFile(file) : "";
  const parts = source.split(text);
  const before = parts.length === 2 ? parts[0] : undefined;
  return before === undefined
    ? `${displayPath(file)}, ${position}`
    : `${displayPath(file)}:${String(before.split("\n").length)}`;
}

export function formatLocation(place: EntryLocation): string {
  return `${locate(place)}: ${place.text.replaceAll(/\s+/g, " ")}`;
}

/** For an installed collection, which nobody edits, the package's name replaces the file and line. */
function formatHeading(place: EntryLocation): string {
  const owner = /.*[\\/]node_modules[\\/]((?:@[^\\/]+[\\/])?[^\\/]+)/.exec(place.file)?.[1];
  if (owner === undefined) return formatLocation(place);
  const text = /^\{ .*?\bpackage: "(.*?)"/.exec(place.text)?.[1] ?? place.text.replaceAll(/\s+/g, " ");
  return `In ${owner.replace("\\", "/")}: ${text}`;
}

/** Runs one step. What it reports or throws as a `UserError` is added to `problems`, and the caller goes on. */
export function collectProblems<T>(
  place: EntryLocation,
  problems: Problem[],
  step: (report: Report) => T,
): T | undefined {
  try {
    return step((message) => problems.push({ place, message }));
  } catch (error) {
    if (!isUserError(error)) throw error;
    const { message, cause, waitFor } = error;
    problems.push({ place, message, cause, waitFor });
    return undefined;
  }
}

/** One error that lists every problem. Its cause is the first error that was caught. */
export function createCollectionError(collection: { name?: string; problems: readonly Problem[] }): UserError {
  const cause = collection.problems.find((problem) => problem.cause !== undefined)?.cause;
  return new UserError(describeProblems(collection), cause === undefined ? {} : { cause });
}

export function describeProblems({ name, problems }: { name?: string; problems: readonly Problem[] }): string {
  const subject = name === undefined ? "The collection" : `The collection ${quote(name)}`;
  const byPlace = [...groupBy(problems, ({ place }) => formatHeading(place))].map(([heading, group]) => ({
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
