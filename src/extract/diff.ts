import { applyEdits, type Edit } from "../edits/edit.js";

const CONTEXT = 3;

/** Lines `from` up to `to` of the old text are replaced by `added`. */
interface Block {
  from: number;
  to: number;
  added: string[];
}

const splitLines = (text: string): string[] => text.match(/[^\n]*\n|[^\n]+/g) ?? [];

/** A unified diff, as `git apply` reads it. It follows the edits, so it needs no search for what changed. */
export function formatDiff(name: string, before: string | undefined, edits: readonly Edit[]): string[] {
  const old = splitLines(before ?? "");
  const hunks: Block[][] = [];
  for (const block of getChangedBlocks(before ?? "", edits)) {
    const last = hunks.at(-1);
    if (last && block.from - (last.at(-1)?.to ?? 0) <= 2 * CONTEXT) last.push(block);
    else hunks.push([block]);
  }
  let growth = 0;
  const body = hunks.flatMap((blocks) => {
    const start = Math.max(0, (blocks[0]?.from ?? 0) - CONTEXT);
    const lines: string[] = [];
    let at = start;
    for (const { from, to, added } of blocks) {
      lines.push(
        ...markLines(" ", old.slice(at, from)),
        ...markLines("-", old.slice(from, to)),
        ...markLines("+", added),
      );
      at = to;
    }
    lines.push(...markLines(" ", old.slice(at, at + CONTEXT)));
    const [oldCount = 0, newCount = 0] = [/^[ -]/, /^[ +]/].map(
      (marks) => lines.filter((line) => marks.test(line)).length,
    );
    const header = `@@ -${oldCount === 0 ? 0 : start + 1},${oldCount} +${start + growth + 1},${newCount} @@`;
    growth += newCount - oldCount;
    return [header, ...lines];
  });
  return [before === undefined ? "--- /dev/null" : `--- a/${name}`, `+++ b/${name}`, ...body];
}

function markLines(mark: string, lines: readonly string[]): string[] {
  return lines.flatMap((line) =>
    line.endsWith("\n") ? [mark + line.slice(0, -1)] : [mark + line, "\\ No newline at end of file"],
  );
}

function getChangedBlocks(text: string, edits: readonly Edit[]): Block[] {
  const runs: { start: number; end: number; edits: Edit[] }[] = [];
  for (const edit of edits.toSorted((a, b) => a.range[0] - b.range[0])) {
    const start = edit.range[0] === 0 ? 0 : text.lastIndexOf("\n", edit.range[0] - 1) + 1;
    const end = text.indexOf("\n", edit.range[1]) + 1 || text.length;
    const last = runs.at(-1);
    if (last && start <= last.end) {
      last.end = Math.max(last.end, end);
      last.edits.push(edit);
    } else runs.push({ start, end, edits: [edit] });
  }
  return runs.map(({ start, end, edits: own }) => {
    const after = applyEdits(text.slice(0, end), own).slice(start);
    const [removed, added] = [splitLines(text.slice(start, end)), splitLines(after)];
    let from = splitLines(text.slice(0, start)).length;
    for (; removed.length > 0 && removed[0] === added[0]; from++) for (const lines of [removed, added]) lines.shift();
    while (removed.length > 0 && removed.at(-1) === added.at(-1)) for (const lines of [removed, added]) lines.pop();
    return { from, to: from + removed.length, added };
  });
}
