import { hasMinifiedName } from "../../scan/minified.js";
import { messageOf } from "../../shared/data.js";
import { relativePath } from "../../shared/paths.js";
import { readText } from "../../shared/text-file.js";
import { realPath } from "../../values/files/resolve.js";
import { stampOf } from "../../values/files/stamp.js";
import { DECLARATION_FILE } from "../../values/summary/summarize.js";
import type { FileFacts } from "./facts.js";
import { analyse, isMadeByTool, parse } from "./open-file.js";
import { readFacts } from "./read-facts.js";

const MAX_MEGABYTES = 2;
const NOT_HAND_WRITTEN =
  /(?:^|\/)(?:vendors?|third[-_]?party|dist|coverage|_*generated_*)\/|\.(?:gen|generated|bundle)\.\w+$/;

export interface ProjectFacts {
  files: Map<string, FileFacts>;
  unread: { path: string; reason: string }[];
}

/** Reads the files that people wrote. A link is left out: its imports depend on the path by which it is loaded. */
export function readProject(root: string, paths: readonly string[], onProgress: (done: number) => void): ProjectFacts {
  const project: ProjectFacts = { files: new Map(), unread: [] };
  for (const [done, path] of paths.entries()) {
    onProgress(done);
    const isLeftOut =
      DECLARATION_FILE.test(path) || hasMinifiedName(path) || NOT_HAND_WRITTEN.test(relativePath(root, path));
    if (isLeftOut || realPath(path) !== path) continue;
    try {
      const facts = readFile(path);
      if (facts) project.files.set(path, facts);
    } catch (error) {
      project.unread.push({ path, reason: messageOf(error) });
    }
  }
  return project;
}

function readFile(path: string): FileFacts | undefined {
  const size = stampOf(path)?.size;
  if (size === undefined) throw new Error("It is not a regular file.");
  if (size > MAX_MEGABYTES * 1e6) throw new Error(`It is larger than ${MAX_MEGABYTES} MB.`);
  const text = readText(path);
  if (isMadeByTool(text)) return undefined;
  const parsed = parse(path, text);
  const facts = readFacts(analyse(path, parsed), parsed.missingParser);
  if (!facts) throw new Error("The code is nested too deeply.");
  return facts;
}
