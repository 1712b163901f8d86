// Runs `recommended` over published code, and joins its reports to their labels.
//
//   npm run bench -- precision [--dir FOLDER] [--corpus tuning|held-out] [--packages A,B] [--modes untyped,typed]
//                              [--jobs N] [--out FILE] [--from FILE] [--size]
//
// --from scores the reports of an earlier run again, without linting. --size only counts the corpus's lines.
// The held-out corpus is for measuring: a rule that is mended on its reports makes its figures worthless.
import { readFileSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { parseArgs } from "node:util";
import { printScore } from "./precision/score.js";
import { lintAll } from "./precision/lint-all.js";
import { preparePackage } from "./precision/prepare-package.js";
import { choose } from "./shared/choose.js";
import { nameOf } from "./shared/project.js";
import { openSandbox } from "./shared/sandbox.js";

const { values: flags } = parseArgs({
  options: {
    dir: { type: "string" },
    corpus: { type: "string", default: "tuning" },
    packages: { type: "string" },
    modes: { type: "string" },
    jobs: { type: "string", default: "1" },
    out: { type: "string" },
    from: { type: "string" },
    size: { type: "boolean" },
  },
});
const readJson = (file) => JSON.parse(readFileSync(file, "utf8"));
const dataOf = (kind, corpus) => readJson(path.join(import.meta.dirname, "precision", kind, `${corpus}.json`));

if (flags.size) {
  const rows = prepare().map(({ spec, files, lines }) => ({ package: spec, files: files.length, lines }));
  console.table(rows);
  console.log(`${rows.reduce((sum, { lines }) => sum + lines, 0)} lines`);
} else {
  const run = flags.from ? readJson(flags.from) : await lint();
  printScore(run, dataOf("labels", run.corpus));
  if (run.failures.some(({ kind }) => kind === "crash")) process.exitCode = 1;
}

function prepare() {
  const [name] = choose(flags.corpus, ["tuning", "held-out"]);
  const corpus = dataOf("corpora", name);
  const specs = choose(flags.packages, Object.keys(corpus), nameOf);
  const sandbox = openSandbox(flags.dir, Object.keys(corpus));
  return specs.map((spec) => preparePackage(sandbox, spec, corpus[spec]));
}

async function lint() {
  const modes = choose(flags.modes, ["untyped", "typed"]);
  const packages = prepare();
  const lines = packages.reduce((sum, each) => sum + each.lines, 0);
  const run = { corpus: flags.corpus, modes, lines, ...(await lintAll(packages, modes, Number(flags.jobs))) };
  // It quotes third-party code, so it stays out of the repository.
  const out = flags.out ?? path.join(flags.dir ?? tmpdir(), `reports-${flags.corpus}.json`);
  writeFileSync(out, JSON.stringify(run, null, 2));
  console.error(`Wrote ${out}`);
  return run;
}
