// What the rules find in real repositories, without types or settings. None of their code is installed or run.
//
//   npm run bench:real -- CLONES [--only bugs,reports,typos] [--repos TEXT,TEXT] [--trees FOLDER] [--strict] [--list]
//                                [--bugs further-bugs.tsv]
//
// CLONES is a folder with a clone of each repository that real/*.tsv name, at OWNER/NAME, OWNER+NAME or NAME.
// --bugs names another list in real/, whose repositories are not in repos.tsv.
// --trees keeps the commits' files for the next run. --list prints each bug, report and typo that needs a look.
// Every third row of repos.tsv is kept aside from tuning, and has its own figures.
import { execFileSync } from "node:child_process";
import { tmpdir } from "node:os";
import path from "node:path";
import { parseArgs } from "node:util";
import { replayBugs } from "./real/bugs.js";
import { Clones } from "./real/clones.js";
import { labelReports } from "./real/reports.js";
import { plantTypos } from "./real/typos.js";
import { choose } from "./shared/choose.js";

const PARTS = { bugs: replayBugs, reports: labelReports, typos: plantTypos };

const { values: flags, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    only: { type: "string" },
    repos: { type: "string", default: "" },
    trees: { type: "string", default: path.join(tmpdir(), "collector-real-trees") },
    bugs: { type: "string", default: "bugs.tsv" },
    strict: { type: "boolean" },
    list: { type: "boolean" },
  },
});
if (positionals.length !== 1) {
  console.error("Name the folder that holds the clones: npm run bench:real -- CLONES");
  process.exit(2);
}
const parts = choose(flags.only, Object.keys(PARTS));
execFileSync(process.execPath, ["build.js"], { cwd: path.resolve(import.meta.dirname, "../.."), stdio: "inherit" });

const clones = new Clones(positionals[0], flags.trees, flags.repos.split(","));
const list = (...cells) => flags.list && console.log(cells.join("\t"));
for (const part of parts)
  PARTS[part]({ clones, list, bugList: flags.bugs, scanFlags: flags.strict ? ["--strict"] : [] });
if (clones.absent.size > 0) {
  console.error(`\nLeft out for want of a clone with the commit: ${[...clones.absent].join(", ")}`);
  process.exitCode = 1;
}
