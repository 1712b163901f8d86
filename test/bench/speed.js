// Whole-process time and peak memory: medians of interleaved runs. Needs GNU time.
//
//   npm run bench -- [--dir FOLDER] [--runs N] [--only packages,import,scaling] [--packages A,B] [--rows A,B]
//                    [--shapes files,barrel,members,comparisons]
import { parseArgs } from "node:util";
import { choose } from "./shared/choose.js";
import { nameOf, projectOf } from "./shared/project.js";
import { openSandbox } from "./shared/sandbox.js";
import { measure } from "./speed/measure.js";
import { IMPORT_ROWS, LINT_ROWS } from "./speed/rows.js";
import { generateProject, SHAPES } from "./speed/shapes.js";

const PARSER_OF = { "matrix-js-sdk@37.5.0": "typescript", "webpack@5.113.0": "espree" };
const OXLINT = ["oxlint@1.98.0", "oxlint-tsgolint@7.0.2009"];

const { values: flags } = parseArgs({
  options: {
    dir: { type: "string" },
    runs: { type: "string", default: "5" },
    only: { type: "string" },
    packages: { type: "string" },
    rows: { type: "string" },
    shapes: { type: "string" },
  },
});
const runs = Number(flags.runs);
const parts = choose(flags.only, ["packages", "import", "scaling"]);
const specs = choose(flags.packages, Object.keys(PARSER_OF), nameOf);
const lintRows = choose(flags.rows, LINT_ROWS, ({ name }) => name);
const shapes = choose(flags.shapes, Object.keys(SHAPES));
const sandbox = openSandbox(flags.dir, [...Object.keys(PARSER_OF), ...OXLINT]);

if (parts.includes("packages")) {
  for (const spec of specs) compare(spec, lintRows, { project: projectOf(sandbox, spec), parser: PARSER_OF[spec] });
}
if (parts.includes("import")) compare("Importing", IMPORT_ROWS, { project: sandbox });
if (parts.includes("scaling")) for (const shape of shapes) scale(shape);

function commandOf(row, target) {
  return { cwd: target.project, args: row.args({ ...target, name: row.name }) };
}

function round(number) {
  return Number(number.toFixed(2));
}

function compare(title, rows, target) {
  const results = measure(
    rows.map((row) => commandOf(row, target)),
    runs,
  );
  const table = rows.map(({ name, against }, at) => {
    const { seconds, megabytes, reports } = results[at];
    const base = results[rows.findIndex((row) => row.name === against)];
    const ratios = base && { against, time: round(seconds / base.seconds), memory: round(megabytes / base.megabytes) };
    return [name, { seconds: round(seconds), MB: Math.round(megabytes), reports, ...ratios }];
  });
  console.log(`\n${title}, median of ${runs}`);
  console.table(Object.fromEntries(table));
}

/** Start-up would hide a quadratic rule, so the table also gives what the rules add to parsing alone. */
function scale(shape) {
  const sizes = [SHAPES[shape].size, SHAPES[shape].size * 10];
  const rows = choose("parse,untyped", LINT_ROWS, ({ name }) => name);
  const targets = sizes.map((size) => ({ project: generateProject(sandbox, shape, size), parser: "espree" }));
  const results = measure(
    targets.flatMap((target) => rows.map((row) => commandOf(row, target))),
    runs,
  );
  const [small, large] = [results.slice(0, 2), results.slice(2)].map(([parse, lint]) => ({
    seconds: round(lint.seconds),
    MB: Math.round(lint.megabytes),
    "added seconds": round(lint.seconds - parse.seconds),
    "added MB": Math.round(lint.megabytes - parse.megabytes),
    reports: lint.reports,
  }));
  // An added cost that is lost in the noise has no ratio.
  const measurable = Object.keys(small).filter((key) => small[key] > 0 && large[key] > 0);
  const growth = measurable.map((key) => [key, round(large[key] / small[key])]);
  console.log(`\nTen times the size in ${shape}, without types, median of ${runs}`);
  console.table({ [sizes[0]]: small, [sizes[1]]: large, growth: Object.fromEntries(growth) });
}
