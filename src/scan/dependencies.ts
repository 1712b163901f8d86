import { hash } from "node:crypto";
import { getImportList } from "../project/import-lists.js";
import { callIndex, openIndex } from "../project/index/index.js";
import { readUntracked } from "../project/index/indexed-file.js";
import type { ProjectIndex } from "../project/index/project-index.js";
import { findParser, loadParser } from "../project/parse-source.js";
import type { Project } from "../project/project.js";
import type { Query, QueryName } from "../project/tracker.js";
import { getOrCreate } from "../shared/maps.js";
import type { LoadStyle } from "../summary/terms.js";

/** What a file's reports rest on: each query that was put to the disk, as JSON, and a digest of its answer. */
export type Dependencies = [query: string, answer: string][];

export function getDigest(answer: unknown): string {
  const text = JSON.stringify(answer ?? null);
  return text.length <= 30 ? text : hash("sha1", text, "base64url");
}

export function withDependencies<T>({ tracker }: Project, action: () => T): { result: T; dependencies: Dependencies } {
  const answers = new Map<string, string>();
  const result = tracker.record((query, answer) => {
    const key = JSON.stringify(query);
    const digest = getDigest(answer);
    // Two answers to one query mean that the disk has changed meanwhile. No later answer equals "".
    answers.set(key, (answers.get(key) ?? digest) === digest ? digest : "");
  }, action);
  return { result, dependencies: [...answers] };
}

/** Gives a function that repeats a recorded query, and returns the digest of today's answer. */
export function createRepeater(project: Project): (query: string) => string {
  const { files, resolver } = project;
  // The queries of one file come together.
  let last: { path: string; index: ProjectIndex | undefined } | undefined;
  const queries: Record<QueryName, (...args: never) => unknown> = {
    text: (path: string) => files.getDigest(path),
    size: (path: string) => files.getSize(path),
    "real path": (path: string) => files.getRealPath(path),
    folder: (folder: string, suffix: string) => files.listFolder(folder, suffix),
    import: (specifier: string, importer: string, style: LoadStyle) => resolver.resolve(specifier, importer, style),
    "import list": (path: string) => getImportList(project, path),
    parser: (folder: string, name: string) => findParser(project, folder, name),
    "parser loads": (folder: string, name: string) => loadParser(project, folder, name) !== undefined,
    index(path: string, cwd: string | null, method?: keyof ProjectIndex, ...args: unknown[]) {
      if (last?.path !== path)
        last = { path, index: openIndex(project, path, readUntracked(project, path), cwd ?? undefined) };
      return last.index ? method === undefined || callIndex(last.index, method, args) : method && "too large";
    },
  };
  const digests = new Map<string, string>();
  return (query) =>
    getOrCreate(digests, query, () => {
      const [name, ...args] = JSON.parse(query) as Query;
      try {
        return getDigest(queries[name](...(args as never)));
      } catch (error) {
        return getDigest({ error: String(error) });
      }
    });
}
