// The one place where files are read. What was parsed from a text is kept with it, and goes when the file changes.
import { hash } from "node:crypto";
import { readdirSync, statSync } from "node:fs";
import { attempt, isObject } from "../shared/data.js";
import { getOrCreate } from "../shared/maps.js";
import { getRealPath } from "../shared/paths.js";
import { readText } from "../shared/text-file.js";
import { parseJson } from "./json.js";
import type { DependencyTracker } from "./tracker.js";

/** In characters. Beyond this, the least recently used files are evicted. */
const MAX_WEIGHT = 48_000_000;
/** A summary takes several times the memory of its text. */
const PARSED_WEIGHT = 5;
const CLOCK_TICK_MS = 2000;

export interface Stamp {
  /** Changes whenever the file does. */
  version: string;
  size: number;
  isFile: boolean;
  /** False for a file that was written so recently that another write might not change its time. */
  isSettled: boolean;
}

/** One way to parse files. The extra arguments must be the same at every call. */
export interface FileParser<T, Args extends unknown[] = []> {
  parse(path: string, text: string, ...args: Args): T;
  getMaxBytes?(path: string): number;
}

interface Content {
  stamp: Stamp;
  text: string;
  digest?: string;
  parsed: Map<object, unknown>;
}

const getWeight = ({ text, parsed }: Content): number => text.length * (parsed.size > 0 ? PARSED_WEIGHT : 1);

export class Files {
  readonly #stamps = new Map<string, Stamp | null>();
  readonly #realPaths = new Map<string, string>();
  /** In the order of their last use. */
  readonly #contents = new Map<string, Content>();
  #weight = 0;

  constructor(private readonly tracker: DependencyTracker) {}

  /** Until this is called, each path is looked at once. */
  forgetStamps(): void {
    this.#stamps.clear();
    this.#realPaths.clear();
  }

  /** Of a file or a folder. */
  getStamp(path: string): Stamp | undefined {
    return getOrCreate(this.#stamps, path, () => readStamp(path)) ?? undefined;
  }

  exists(path: string): boolean {
    return this.getStamp(path) !== undefined;
  }

  /** Nothing for what is missing or is no regular file. */
  getSize(path: string): number | undefined {
    const stamp = this.getStamp(path);
    return this.tracker.track(["size", path], () => (stamp?.isFile ? stamp.size : undefined));
  }

  getRealPath(path: string): string {
    return this.tracker.track(["real path", path], () => getOrCreate(this.#realPaths, path, () => getRealPath(path)));
  }

  /** The names that end in a suffix. None for a folder that cannot be read. */
  listFolder(folder: string, suffix: string): string[] {
    return this.tracker.track(["folder", folder, suffix], () =>
      (this.exists(folder) ? (attempt(() => readdirSync(folder)) ?? []) : []).filter((name) => name.endsWith(suffix)),
    );
  }

  /** Throws if the file cannot be read. */
  getText(path: string): string {
    if (this.tracker.isRecording) this.getDigest(path);
    return this.#getContent(path).text;
  }

  getDigest(path: string): string {
    return this.tracker.track(["text", path], () => {
      const content = this.#getContent(path);
      return (content.digest ??= hash("sha1", content.text, "base64url"));
    });
  }

  /** Nothing for a file that is missing or too large. Throws if it cannot be read. */
  memoizeByFile<T, Args extends unknown[]>(parser: FileParser<T, Args>, path: string, ...args: Args): T | undefined {
    if (!this.#accepts(parser, path)) return void this.getSize(path);
    const text = this.getText(path);
    const content = this.#getContent(path);
    if (!content.parsed.has(parser)) this.#store(path, content, parser, parser.parse(path, text, ...args));
    return content.parsed.get(parser) as T;
  }

  /** Keeps what was parsed from a text, if that is the file's text. */
  offer<T, Args extends unknown[]>(parser: FileParser<T, Args>, path: string, text: string, result: T): void {
    const content = this.#accepts(parser, path) ? ifReadable(() => this.#getContent(path)) : undefined;
    if (content?.text === text && !content.parsed.has(parser)) this.#store(path, content, parser, result);
  }

  /** Nothing for a file that is missing, cannot be read or holds no object. */
  readJson(path: string): Record<string, unknown> | undefined {
    const value = attempt(() => this.memoizeByFile(JSON_PARSER, path));
    return isObject(value) ? value : undefined;
  }

  #accepts(parser: Pick<FileParser<unknown>, "getMaxBytes">, path: string): boolean {
    const stamp = this.getStamp(path);
    return stamp?.isFile === true && stamp.size <= (parser.getMaxBytes?.(path) ?? Infinity);
  }

  #getContent(path: string): Content {
    const stamp = this.getStamp(path);
    if (!stamp?.isFile) throw Object.assign(new Error(`${path} is no file.`), { syscall: "stat" });
    const known = this.#evict(path);
    if (known && (known.stamp === stamp || (known.stamp.isSettled && known.stamp.version === stamp.version)))
      return this.#add(path, known);
    const text = readText(path);
    return this.#add(path, { ...(known?.text === text ? known : { text, parsed: new Map() }), stamp });
  }

  #store(path: string, content: Content, parser: object, result: unknown): void {
    this.#evict(path);
    content.parsed.set(parser, result);
    this.#add(path, content);
  }

  #add(path: string, content: Content): Content {
    this.#weight += getWeight(content);
    if (this.#weight > MAX_WEIGHT)
      for (const oldest of this.#contents.keys()) if (this.#weight > MAX_WEIGHT * 0.9) this.#evict(oldest);
    this.#contents.set(path, content);
    return content;
  }

  #evict(path: string): Content | undefined {
    const content = this.#contents.get(path);
    if (content && this.#contents.delete(path)) this.#weight -= getWeight(content);
    return content;
  }
}

const JSON_PARSER: FileParser<unknown> = { parse: (_, text) => parseJson(text) };

function readStamp(path: string): Stamp | null {
  const stats = attempt(() => statSync(path, { throwIfNoEntry: false }));
  if (!stats) return null;
  const { ino, size, mtimeMs, ctimeMs } = stats;
  const isSettled = Date.now() - ctimeMs > CLOCK_TICK_MS;
  return { version: `${ino} ${size} ${mtimeMs} ${ctimeMs}`, size, isFile: stats.isFile(), isSettled };
}

/** Nothing if the action fails for want of a file. Any other error is a bug, and is thrown. */
export function ifReadable<T>(action: () => T): T | undefined {
  try {
    return action();
  } catch (error) {
    if (error instanceof Error && "syscall" in error) return undefined;
    throw error;
  }
}
