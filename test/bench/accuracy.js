// Plants faults in the comparisons of real code, counts how many each tool reports, and checks the autofixes.
//
//   npm run bench -- accuracy [--dir FOLDER] [--packages A,B] [--seeds 1,2,3] [--tools tsc,peer,untyped,typed]
//                             [--only recall|fixes] [--misses]
import { parseArgs } from "node:util";
import { checkFixes } from "./accuracy/fixes.js";
import { measureRecall, TOOLS } from "./accuracy/recall.js";
import { findSites } from "./accuracy/sites.js";
import { choose } from "./shared/choose.js";
import { nameOf, projectOf } from "./shared/project.js";
import { openSandbox } from "./shared/sandbox.js";

const TYPESCRIPT_CORPUS = ["matrix-js-sdk@37.5.0", "mongodb@7.10.1"];
const CORPUS = [...TYPESCRIPT_CORPUS, "svelte@5.61.1"];

const { values: flags } = parseArgs({
  options: {
    dir: { type: "string" },
    packages: { type: "string" },
    seeds: { type: "string", default: "1,2,3" },
    tools: { type: "string" },
    only: { type: "string" },
    misses: { type: "boolean" },
  },
});
const specs = choose(flags.packages, CORPUS, nameOf);
const tools = choose(flags.tools, Object.keys(TOOLS));
const parts = choose(flags.only, ["recall", "fixes"]);
const sandbox = openSandbox(flags.dir, CORPUS);

const typescriptFaults = [];
for (const spec of specs) {
  const project = projectOf(sandbox, spec);
  const sites = findSites(project);
  const isTypeScript = TYPESCRIPT_CORPUS.includes(spec);
  if (parts.includes("recall")) {
    const faults = [];
    for (const seed of flags.seeds.split(","))
      faults.push(...(await measureRecall(project, sites, Number(seed), tools)));
    printRecall(spec, faults);
    if (flags.misses) printMisses(spec, faults);
    if (isTypeScript) typescriptFaults.push(faults);
  }
  if (parts.includes("fixes") && isTypeScript) printFixes(spec, checkFixes(project, sites));
}
if (typescriptFaults.length > 1) printRecall("The TypeScript packages together", typescriptFaults.flat());

function printRecall(title, faults) {
  const columns = [...tools, ...(tools.includes("tsc") && tools.includes("peer") ? ["tsc+peer"] : [])];
  const rows = {};
  for (const kind of ["typo", "raw"]) {
    for (const site of ["closed", "open"]) {
      const group = faults.filter((fault) => fault.kind === kind && fault.site === site);
      const cells = columns.map((column) => {
        const caught = group.filter(({ caughtBy }) => column.split("+").some((tool) => caughtBy.includes(tool))).length;
        return [column, `${caught} (${((100 * caught) / group.length).toFixed(1)}%)`];
      });
      if (group.length > 0) rows[`${kind}, ${site}`] = { planted: group.length, ...Object.fromEntries(cells) };
    }
  }
  console.log(`\n${title}: faults caught, seeds ${flags.seeds}`);
  console.table(rows);
}

function printMisses(spec, faults) {
  for (const tool of tools.filter((name) => name.endsWith("typed"))) {
    for (const { kind, site, file, line, text } of faults.filter(({ caughtBy }) => !caughtBy.includes(tool))) {
      console.log(`missed ${tool} ${kind} ${site} ${nameOf(spec)}/${file}:${line} ${text}`);
    }
  }
}

function printFixes(spec, results) {
  console.log(`\n${spec}: --fix, with a raw value in place of every named member`);
  for (const { mode, planted, fixed, harms } of results) {
    console.log(`${mode}: ${fixed} of ${planted} fixed, ${harms.length} harms`);
    for (const harm of harms) console.log(`  ${harm}`);
    if (harms.length > 0) process.exitCode = 1;
  }
}
