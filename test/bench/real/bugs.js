import path from "node:path";
import { printRow, printShares } from "./lists.js";
import { catches } from "./scan.js";

/** Scans the commit before each fix. A bug is caught if a report on its line quotes the wrong string. */
export function replayBugs({ clones, bugs, scan, scanBefore, list }) {
  const replayed = bugs.flatMap(({ repo, commit, file, line, was, now, kind }) => {
    const tree = clones.treeOf(repo, `${commit}^`);
    if (!tree) return [];
    const isCaughtBy = (scanner) => catches(scanner(tree, [file]).get(file), Number(line), was);
    const isCaught = isCaughtBy(scan);
    const cells = [kind, `${was} > ${now}`, `${path.join(tree, file)}:${line}`];
    list(isCaught ? "caught" : "missed", ...cells);
    if (scanBefore && isCaughtBy(scanBefore) !== isCaught)
      printRow(isCaught ? "missed > caught" : "caught > missed", ...cells);
    return [{ kind, isCaught }];
  });
  printShares("Real bugs caught", replayed, "kind");
}
