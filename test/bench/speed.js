// Whole-process time and peak memory: medians of interleaved runs. Needs GNU time, and for --instructions valgrind.
//
//   npm run bench -- [--dir FOLDER] [--runs N] [--instructions] [--only packages,one-file,import,scaling,million]
//                    [--packages A,B] [--rows A,B] [--shapes files,barrel,members,comparisons]
//
// speed/rows.js names the rows. A ratio is printed if the row that it is measured against is chosen too.
import { parseArgs } from "node:util";
import { choose } from "./shared/choose.js";
import { nameOf, projectOf } from "./shared/project.js";
import { openSandbox } from "./shared/sandbox.js";
import { projectOfCopies } from "./speed/large-projects.js";
import { IMPORT_ROWS, LINT_ROWS, ONE_FILE_ROWS } from "./speed/rows.js";
import { generateProject, SHAPES } from "./speed/shapes.js";
import { compare, compareSizes } from "./speed/tables.js";

// An edit to the `typical` file bears on as much of its package as one to the median file. The `hub` bears on the most.
const PACKAGES = {
  "matrix-js-sdk@37.5.0": {
    parser: "typescript",
    limits: { scan: 0.3, untyped: 1.3, hook: 1.7 },
    typical: "sliding-sync-sdk.ts",
    hub: "@types/event.ts",
  },
  "webpack@5.113.0": {
    parser: "espree",
    limits: { scan: 0.6, untyped: 1.5, hook: 2.2 },
    typical: "externals/ExternalModuleFactoryPlugin.js",
    hub: "module/Module.js",
  },
};
const OXLINT = ["oxlint@1.98.0", "oxlint-tsgolint@7.0.2009"];
const PARTS = { packages, "one-file": oneFile, import: importing, scaling, million };

const { values: flags } = parseArgs({
  options: {
    dir: { type: "string" },
    runs: { type: "string", default: "5" },
    instructions: { type: "boolean" },
    only: { type: "string" },
    packages: { type: "string" },
    rows: { type: "string" },
    shapes: { type: "string" },
  },
});
if (!/^[1-9]\d*$/.test(flags.runs)) throw new Error(`--runs must be a whole number above 0, not "${flags.runs}"`);
const options = { runs: Number(flags.runs), countsInstructions: flags.instructions };
const parts = choose(flags.only, Object.keys(PARTS));
const specs = choose(flags.packages, Object.keys(PACKAGES), nameOf);
const chosenRows = choose(flags.rows, [...LINT_ROWS, ...ONE_FILE_ROWS], ({ name }) => name);
const shapes = choose(flags.shapes, Object.keys(SHAPES));
const sandbox = openSandbox(flags.dir, [...Object.keys(PACKAGES), ...OXLINT]);

const chosenOf = (rows) => rows.filter((row) => chosenRows.includes(row));
const chosenByName = (...names) => chosenRows.filter(({ name }) => names.includes(name));
for (const part of parts) PARTS[part]();

function packages() {
  for (const spec of specs) {
    const target = { ...PACKAGES[spec], project: projectOf(sandbox, spec), sources: "src" };
    compare(spec, chosenOf(LINT_ROWS), target, options);
  }
}

function oneFile() {
  for (const spec of chosenOf(ONE_FILE_ROWS).length > 0 ? specs : []) {
    const { project, files } = projectOfCopies(sandbox, spec, { files: 5000 });
    const target = { ...PACKAGES[spec], project, sources: "src/0" };
    compare(`One of ${files} files, copies of ${spec}`, chosenOf(ONE_FILE_ROWS), target, options);
  }
}

function importing() {
  compare("Importing", IMPORT_ROWS, { project: sandbox }, options);
}

function scaling() {
  const rows = chosenByName("empty", "untyped", "scan");
  for (const shape of rows.length > 0 ? shapes : []) {
    const sizes = [SHAPES[shape].size, SHAPES[shape].size * 10];
    const targets = sizes.map((size) => ({ size, project: generateProject(sandbox, shape, size), parser: "espree" }));
    compareSizes(`Ten times the size in ${shape}`, rows, targets, options);
  }
}

function million() {
  const rows = chosenByName("scan").map((row) => ({ ...row, limits: () => ({ MB: 1024 }) }));
  for (const spec of rows.length > 0 ? specs : []) {
    const { project, lines } = projectOfCopies(sandbox, spec, { lines: 1_000_000 });
    compare(`${lines} lines, copies of ${spec}`, rows, { project }, options);
  }
}
