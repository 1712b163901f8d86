import path from "node:path";
import { printByShare, readList, shareThat } from "./lists.js";
import { catches, scan } from "./scan.js";

/** Scans the commit before each fix. A bug is caught if a report on its line quotes the wrong string. */
export function replayBugs({ clones, list, bugList, scanFlags }) {
  const bugs = readList(bugList).flatMap(({ repo, commit, file, line, was, now, kind }) => {
    const tree = clones.treeOf(repo, `${commit}^`);
    if (!tree) return [];
    const isCaught = catches(scan(tree, [file], scanFlags).get(file), Number(line), was);
    list(isCaught ? "caught" : "missed", kind, `${was} > ${now}`, `${path.join(tree, file)}:${line}`);
    return [{ repo, kind, isCaught }];
  });
  const kinds = [...new Set(bugs.map(({ kind }) => kind))];
  const caught = (some) => shareThat(some, ({ isCaught }) => isCaught);
  printByShare("Real bugs caught", bugs, (some) => ({
    ...Object.fromEntries(kinds.map((kind) => [kind, caught(some.filter((bug) => bug.kind === kind))])),
    total: caught(some),
  }));
}
