// The one place where files are read. All who ask for a file share its text, and what was made of it lives as long.
import { hash } from "node:crypto";
import { readText } from "../shared/text-file.js";
import { isObserved, observed } from "./observed.js";
import { run } from "./run.js";
import { getStamp, type Stamp } from "./stamp.js";

/** In characters. Beyond this, the files that have not been asked for the longest are let go. */
const MAX_WEIGHT = 48_000_000;
/** A summary takes several times the memory of its text. */
const WEIGHT_OF_MADE = 5;

interface Content {
  stamp: Stamp;
  /** The run in which it was read. */
  run: number;
  text: string;
  digest?: string;
  /** By who made it. */
  made: Map<object, unknown>;
}

/** Keyed by path, in the order of their last use. Checked at every use: by stamp, and failing that by text. */
const contents = new Map<string, Content>();
let weight = 0;

const getWeight = ({ text, made }: Content): number => text.length * (made.size > 0 ? WEIGHT_OF_MADE : 1);

/** Takes a content out and puts it back as the newest, so that its weight is counted anew. */
function renew(path: string, content: Content, change?: () => void): Content {
  letGo(path);
  change?.();
  contents.set(path, content);
  weight += getWeight(content);
  if (weight > MAX_WEIGHT)
    for (const oldest of contents.keys()) {
      if (weight <= MAX_WEIGHT * 0.9 || oldest === path) break;
      letGo(oldest);
    }
  return content;
}

function letGo(path: string): void {
  const content = contents.get(path);
  if (content && contents.delete(path)) weight -= getWeight(content);
}

function getContent(path: string, stamp = getStamp(path)): Content {
  if (!stamp) throw Object.assign(new Error(`${path} is no file.`), { syscall: "stat" });
  const known = contents.get(path);
  if (
    known?.stamp.version === stamp.version &&
    (known.stamp.isSettled || (run.isSingleRun && known.run === run.number))
  )
    return renew(path, known);
  const text = readText(path);
  return renew(path, { ...(known?.text === text ? known : { text, made: new Map() }), stamp, run: run.number });
}

const observeText = observed("text", (path: string) => {
  const content = getContent(path);
  return (content.digest ??= hash("sha1", content.text, "base64url"));
});

function getObservedContent(path: string, stamp?: Stamp): Content {
  if (isObserved()) observeText(path);
  return getContent(path, stamp);
}

/** Throws if the file cannot be read, as do the next three. */
export const getText = (path: string): string => getObservedContent(path).text;

/** For a reader whose own answers are recorded, as the index's are. */
export const getUnobservedText = (path: string): string => getContent(path).text;

/** What a maker makes of the file's present text. */
export function madeOnce<T>(path: string, stamp: Stamp, maker: object, make: (text: string) => T): T {
  const content = getObservedContent(path, stamp);
  if (!content.made.has(maker)) keep(path, content, maker, make(content.text));
  return content.made.get(maker) as T;
}

/** Keeps what was made of a text, if that is the file's. */
export function offerMade(path: string, maker: object, text: string, result: unknown): void {
  const content = getContent(path);
  if (content.text === text && !content.made.has(maker)) keep(path, content, maker, result);
}

function keep(path: string, content: Content, maker: object, result: unknown): void {
  renew(path, content, () => content.made.set(maker, result));
}

/** Nothing for what is missing or is no regular file. */
export const sizeOf = observed("size", (path: string) => getStamp(path)?.size);
