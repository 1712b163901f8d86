import { spawnSync } from "node:child_process";
import { attempt } from "../../shared/data.js";
import { UserError } from "../../shared/user-error.js";

const BLOBS_AT_ONCE = 500;
/** Git sets these for a hook. They would make it take any folder for the top of the hook's repository. */
const HOOK_VARIABLES = { GIT_DIR: undefined, GIT_COMMON_DIR: undefined, GIT_INDEX_FILE: undefined };

export interface TreeEntry {
  /** From the top of the repository, with forward slashes. */
  path: string;
  kind: "file" | "link" | "submodule";
  id: string;
  size: number;
}

/** Runs only commands that read. Nothing is fetched, locked or refreshed, and no filter or monitor is started. */
function git(cwd: string, args: string[], input?: string): Buffer | Error {
  const env = {
    ...process.env,
    ...(!process.env.GIT_WORK_TREE && HOOK_VARIABLES),
    GIT_OPTIONAL_LOCKS: "0",
    GIT_NO_LAZY_FETCH: "1",
  };
  const ran = spawnSync("git", ["-c", "core.fsmonitor=", ...args], { cwd, env, input, maxBuffer: Infinity });
  if (ran.error && !ran.stderr) throw new UserError(`--since needs git, which could not be run: ${ran.error.message}`);
  return ran.status === 0 ? ran.stdout : new Error(ran.stderr.toString().trim());
}

function runGit(cwd: string, args: string[], input?: string): Buffer {
  const output = git(cwd, args, input);
  if (output instanceof Error) throw new UserError(`--since could not read the repository. ${output.message}`);
  return output;
}

const toLine = (output: Buffer): string => output.toString().replace(/\r?\n$/, "");
const toRecords = (output: Buffer): string[] => output.toString().split("\0").slice(0, -1);

export function findRepositoryRoot(folder: string): string | Error {
  const output = git(folder, ["rev-parse", "--show-toplevel"]);
  return output instanceof Error ? output : toLine(output);
}

export function resolveTree(top: string, ref: string): string | undefined {
  const commit = ref.startsWith("-") ? undefined : git(top, ["rev-parse", "--verify", "--quiet", ref]);
  if (!commit || commit instanceof Error) return undefined;
  const tree = git(top, ["rev-parse", "--verify", "--quiet", `${toLine(commit)}^{tree}`]);
  return tree instanceof Error ? undefined : toLine(tree);
}

/** Whether the ref names what came before the first commit. A shallow clone only seems to begin where it does. */
export function isBeforeFirstCommit(top: string, ref: string): boolean {
  if (ref === "HEAD") return true;
  const child = /^(.+)(?:\^1?|~1?)$/.exec(ref)?.[1];
  if (child === undefined || resolveTree(top, child) === undefined) return false;
  return !/^parent /m.test(runGit(top, ["cat-file", "commit", child]).toString().split("\n\n")[0] ?? "");
}

export function isTracked(file: string): boolean {
  return attempt(() => runGit(".", ["--literal-pathspecs", "ls-files", "--error-unmatch", "--", file])) !== undefined;
}

export function listTree(top: string, tree: string): TreeEntry[] {
  return toRecords(runGit(top, ["ls-tree", "-r", "-l", "-z", tree])).map((record) => {
    const tab = record.indexOf("\t");
    const [mode, , id = "", size] = record.slice(0, tab).split(/ +/);
    const kind = mode === "120000" ? "link" : mode === "160000" ? "submodule" : "file";
    return { path: record.slice(tab + 1), kind, id, size: Number(size) || 0 };
  });
}

export function* readBlobs(top: string, entries: readonly TreeEntry[]): Generator<[TreeEntry, Buffer]> {
  for (let from = 0; from < entries.length; from += BLOBS_AT_ONCE) {
    const batch = entries.slice(from, from + BLOBS_AT_ONCE);
    const output = runGit(top, ["cat-file", "--batch"], batch.map(({ id }) => `${id}\n`).join(""));
    let at = 0;
    for (const entry of batch) {
      const start = output.indexOf("\n", at) + 1;
      if (!output.toString("latin1", at, start).includes(" blob "))
        throw new UserError(`--since needs the old ${entry.path}, which this clone lacks. Clone without --filter.`);
      yield [entry, output.subarray(start, start + entry.size)];
      at = start + entry.size + 1;
    }
  }
}

/** What the work tree has and git ignores. A folder ends with a slash. */
export function listIgnoredPaths(top: string): string[] {
  return toRecords(runGit(top, ["ls-files", "-z", "--others", "--ignored", "--exclude-standard", "--directory"]));
}
