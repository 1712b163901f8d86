// What the rules find in real repositories, without types or settings. None of their code is run.
//
//   npm run bench -- real CLONES [--set tuning|held-out|installed] [--only bugs,reports,typos,plants]
//                                [--repos TEXT,TEXT] [--against COMMIT_OR_FOLDER] [--ablate] [--trees FOLDER]
//                                [--strict] [--list]
//
// CLONES is a folder with a clone of each repository that real/*.tsv name, at OWNER/NAME, OWNER+NAME or NAME.
// --set picks the rows of those lists, by default "tuning". Only "installed" gets its dependencies, with scripts off.
// --against also prints the bugs and reports in which another build differs: a commit, or a folder with dist/cli.js.
//   For the plants, which go into the repositories of real/applications.tsv, it prints that build's figures too.
// --ablate prints instead what each detector and each exemption changes.
// --trees keeps the commits' files for the next run. --list prints each bug, each report, and each missed typo or plant.
import { tmpdir } from "node:os";
import path from "node:path";
import { parseArgs } from "node:util";
import { ablate } from "./real/ablation.js";
import { replayBugs } from "./real/bugs.js";
import { currentBuild, otherBuild } from "./real/builds.js";
import { Clones } from "./real/clones.js";
import { printRow, readList, SETS } from "./real/lists.js";
import { plantWords } from "./real/plants.js";
import { labelReports } from "./real/reports.js";
import { scannerOf } from "./real/scan.js";
import { plantTypos } from "./real/typos.js";
import { choose } from "./shared/choose.js";

const PARTS = { bugs: replayBugs, reports: labelReports, typos: plantTypos, plants: plantWords };

const { values: flags, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    set: { type: "string", default: "tuning" },
    only: { type: "string" },
    repos: { type: "string", default: "" },
    against: { type: "string" },
    ablate: { type: "boolean" },
    trees: { type: "string", default: path.join(tmpdir(), "collector-real-trees") },
    strict: { type: "boolean" },
    list: { type: "boolean" },
  },
});
if (positionals.length !== 1) {
  console.error("Name the folder that holds the clones: npm run bench -- real CLONES");
  process.exit(2);
}
const parts = choose(flags.only, Object.keys(PARTS));
const sets = choose(flags.set, SETS);
const isWanted = ({ repo, set }) => sets.includes(set) && flags.repos.split(",").some((text) => repo.includes(text));
const scanFlags = flags.strict ? ["--strict"] : [];

const clones = new Clones(positionals[0], flags.trees);
const command = currentBuild();
const commandBefore = flags.against && otherBuild(flags.against);
const run = {
  clones,
  command,
  commandBefore,
  repositories: readList("repos.tsv").filter(isWanted),
  bugs: readList("bugs.tsv").filter(isWanted),
  scan: scannerOf(command, scanFlags),
  scanBefore: commandBefore && scannerOf(commandBefore, scanFlags),
  list: (...cells) => flags.list && printRow(...cells),
};
if (run.repositories.length + run.bugs.length === 0)
  throw new Error(`No repository of the set "${flags.set}" has "${flags.repos}" in its name.`);
if (flags.ablate) await ablate(clones.projectsOf(run.repositories));
else for (const part of parts) PARTS[part](run);
if (clones.absent.size > 0) {
  console.error(`\nLeft out for want of a clone with the commit: ${[...clones.absent].join(", ")}`);
  process.exitCode = 1;
}
