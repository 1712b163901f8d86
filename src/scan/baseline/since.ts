// `--since REF`: scans the tree at REF too, and takes away the reports that it had.
import path from "node:path";
import type { Linter } from "eslint";
import { Lines } from "../../shared/lines.js";
import { groupBy } from "../../shared/maps.js";
import { getPathKind, getRealPath, isInside } from "../../shared/paths.js";
import { isUserError, UserError } from "../../shared/user-error.js";
import { quote } from "../../shared/wording.js";
import { getSource } from "../results.js";
import { isCode, type ScanResult } from "../scan-file.js";
import { scan } from "../scan.js";
import type { Task } from "../worker.js";
import { findRepositoryRoot, isBeforeFirstCommit, resolveTree } from "./git.js";
import { OldTree } from "./old-tree.js";

export interface Revision {
  top: string;
  /** Nothing before the first commit, where every report is new. */
  tree: string | undefined;
}

/** A report without its position and its wording, since both change with other code. */
interface Fingerprint {
  message: Linter.LintMessage;
  /** Empty for a file that only one of the trees has. It may have been renamed. */
  file: string;
  code: string;
  line: string;
}

const inRealFolder = (file: string): string => path.join(getRealPath(path.dirname(file)), path.basename(file));

/** In the repository around the working folder, unless the files lie elsewhere. */
export function resolveRevision(ref: string, [first]: readonly Task[]): Revision {
  let top = findRepositoryRoot(process.cwd());
  if (first && (top instanceof Error || !isInside(getRealPath(top), inRealFolder(first.file))))
    top = findRepositoryRoot(path.dirname(first.file));
  if (top instanceof Error) throw new UserError(`--since needs a git repository. ${top.message}`);
  const tree = resolveTree(top, ref);
  if (tree === undefined && !isBeforeFirstCommit(top, ref))
    throw new UserError(`--since: git knows no commit ${quote(ref)}. If this is a shallow clone, fetch it first.`);
  return { top: getRealPath(top), tree };
}

export async function keepNewReports(
  { top, tree }: Revision,
  tasks: readonly Task[],
  scanned: ScanResult[],
): Promise<ScanResult[]> {
  const reported = scanned.filter(({ status, messages }) => status === "checked" && messages.length > 0);
  if (reported.length === 0 || tree === undefined) return scanned;
  const old = new OldTree(top);
  try {
    old.write(tree);
    const now = reported.flatMap((each) => {
      const file = inRealFolder(each.file);
      return getFingerprints(each, old.has(file) ? file : "");
    });
    const files = new Set(reported.map(({ file }) => file));
    const known = matchReports(
      now,
      await scanOldTree(
        old,
        tasks.filter(({ file }) => files.has(file)),
      ),
    );
    return scanned.map((each) => ({ ...each, messages: each.messages.filter((message) => !known.has(message)) }));
  } finally {
    old.remove();
  }
}

/** Only the files that have reports now are scanned, and those that are gone if one of them is new. */
async function scanOldTree(old: OldTree, reported: Task[]): Promise<Fingerprint[]> {
  const tasks = reported.map(({ file, setup }) => ({ file: inRealFolder(file), setup }));
  const added = tasks.find(({ file }) => !old.has(file));
  const gone = added ? [...old.files].filter((file) => isCode(file) && !getPathKind(file)) : [];
  const kept = tasks.filter(({ file }) => old.has(file));
  const copies = [...kept, ...gone.flatMap((file) => (added ? { ...added, file } : []))].map(({ file, setup }) => ({
    file: old.getCopyPath(file),
    setup: { ...setup, cwd: old.getCopyPath(getRealPath(setup.cwd)), omitsEdits: true },
  }));
  const scanned = await scan(copies, { usesCache: false }).catch((error: unknown) => {
    if (!isUserError(error)) throw error;
    // The settings name something that the old tree lacks.
    const bare = copies.map(({ file, setup }) => ({ file, setup: { ...setup, settings: undefined } }));
    return scan(bare, { usesCache: false });
  });
  const originals = new Map(kept.map(({ file }) => [old.getCopyPath(file), file]));
  return scanned.flatMap((each) =>
    each.status === "checked" ? getFingerprints(each, originals.get(each.file) ?? "") : [],
  );
}

function getFingerprints({ file: source, messages }: ScanResult, file: string): Fingerprint[] {
  const lines = new Lines(messages.length > 0 ? (getSource(source) ?? "") : "");
  return messages.map((message) => {
    const line = lines.getLineText(message.line);
    const code = line.slice(
      message.column - 1,
      message.endLine === message.line ? (message.endColumn ?? 0) - 1 : undefined,
    );
    return { message, file, code: code.replaceAll(/["'`\s]/g, ""), line: line.trim() };
  });
}

/** Each old report excuses one new one: first on a line that is unchanged, then on one that was edited. */
function matchReports(now: Fingerprint[], before: Fingerprint[]): Set<Linter.LintMessage> {
  const paired = new Set<Linter.LintMessage>();
  const loosely = ({ file, message, code }: Fingerprint): string => [file, message.ruleId, code].join("\0");
  for (const keyOf of [(trace: Fingerprint) => `${loosely(trace)}\0${trace.line}`, loosely]) {
    const isFree = ({ message }: Fingerprint): boolean => !paired.has(message);
    const free = groupBy(before.filter(isFree), keyOf);
    for (const trace of now.filter(isFree)) {
      const old = free.get(keyOf(trace))?.pop();
      if (old) paired.add(old.message).add(trace.message);
    }
  }
  return paired;
}
