// The one place where files are read. All who ask for a file share its text, and what was made of it lives as long.
import { hash } from "node:crypto";
import { readText } from "../../shared/text-file.js";
import { isObserved, observed } from "./observed.js";
import { run } from "./run.js";
import { stampOf, type Stamp } from "./stamp.js";

/** Beyond this many characters, the texts that were read first are let go. */
const MAX_KEPT_LENGTH = 20_000_000;

/** One content of one file. Once its text is let go, only a digest can tell whether `made` still holds. */
interface Content {
  stamp: Stamp;
  /** The run in which it was read. */
  run: number;
  text: string | undefined;
  digest: string | undefined;
  /** By who made it. */
  made: Map<object, unknown>;
}

/** Keyed by path, kept for the life of the process, and checked at every use: by stamp, and failing that by text. */
const contents = new Map<string, Content>();
const withText = new Set<Content>();
let keptLength = 0;

const digestOfText = (text: string): string => hash("sha1", text, "base64url");
const digestOf = (content: Content): string => (content.digest ??= digestOfText(content.text ?? ""));

function contentOf(path: string, needs?: "text" | "digest"): Content {
  const stamp = stampOf(path);
  if (!stamp) throw Object.assign(new Error(`${path} is no file.`), { syscall: "stat" });
  const known = contents.get(path);
  const isTrusted =
    known?.stamp.version === stamp.version && (known.stamp.isSettled || (known.run === run.number && run.isStill));
  if (isTrusted && (!needs || (known.text ?? known[needs]) !== undefined)) return known;
  const text = readText(path);
  const isSame =
    known && (known.text === undefined ? known.digest && known.digest === digestOfText(text) : known.text === text);
  const content = { stamp, run: run.number, text, digest: undefined, made: isSame ? known.made : new Map() };
  if (known) letGo(known);
  for (const oldest of withText) {
    if (keptLength + text.length <= MAX_KEPT_LENGTH) break;
    if (oldest.made.size > 0) digestOf(oldest);
    letGo(oldest);
  }
  withText.add(content);
  keptLength += text.length;
  contents.set(path, content);
  return content;
}

function letGo(content: Content): void {
  withText.delete(content);
  keptLength -= content.text?.length ?? 0;
  content.text = undefined;
}

const observeText = observed("text", (path: string) => digestOf(contentOf(path, "digest")));

/** For a reader whose own answers are recorded, as the index's are. Throws if the file cannot be read. */
export const unobservedTextOf = (path: string): string => contentOf(path, "text").text ?? "";

/** Throws if the file cannot be read. */
export function textOf(path: string): string {
  if (isObserved()) observeText(path);
  return unobservedTextOf(path);
}

/** What a maker makes of the file's present text. Throws if the file cannot be read. */
export function madeOnce<T>(path: string, maker: object, make: (text: string) => T): T {
  if (isObserved()) observeText(path);
  const known = contentOf(path);
  const { made, text = "" } = known.text !== undefined || known.made.has(maker) ? known : contentOf(path, "text");
  if (!made.has(maker)) made.set(maker, make(text));
  return made.get(maker) as T;
}

/** Keeps what was made of a text, if that is the file's. */
export function offerMade(path: string, maker: object, text: string, result: unknown): void {
  const content = contentOf(path, "text");
  if (content.text === text && !content.made.has(maker)) content.made.set(maker, result);
}

/** Nothing for what is missing or is no regular file. */
export const sizeOf = observed("size", (path: string) => stampOf(path)?.size);
