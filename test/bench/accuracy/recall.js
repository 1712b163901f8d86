import { rmSync } from "node:fs";
import path from "node:path";
import { linterFor, PEER_RULE } from "../shared/lint-config.js";
import { compile } from "../shared/project.js";
import { drawFaults, plant } from "./faults.js";

const NO_OVERLAP_CODES = [2367, 2678];
const RULES_FOR = {
  typo: ["collector/no-unknown-member", "collector/no-stray-string"],
  raw: ["collector/prefer-member"],
};

/** Each gives the ranges that it reports in a faulty copy. */
export const TOOLS = {
  tsc: ({ program, files }) =>
    files
      .flatMap((file) => program.getSemanticDiagnostics(file))
      .filter(({ code }) => NO_OVERLAP_CODES.includes(code))
      .map(({ file, start, length }) => ({ file: file.fileName, start, end: start + length })),
  peer: (copy) => lint(copy, [PEER_RULE], { programs: [copy.program] }),
  untyped: (copy) => lint(copy, RULES_FOR[copy.kind]),
  typed: (copy) => lint(copy, RULES_FOR[copy.kind], { programs: [copy.program] }),
};

/** The faults of one seed, each with the tools that caught it. */
export async function measureRecall(project, sites, seed, tools) {
  const results = [];
  for (const kind of Object.keys(RULES_FOR)) {
    // A folder of its own, so that no tool can answer from what it cached about another copy.
    const folder = `${project}.${kind}-${seed}`;
    const faults = plant(project, drawFaults(sites, kind, seed), folder);
    const copy = { folder, kind, ...compile(folder) };
    const reports = {};
    for (const tool of tools) reports[tool] = faults.length > 0 ? await TOOLS[tool](copy) : [];
    for (const fault of faults) {
      const file = path.join(folder, fault.file);
      const caughtBy = tools.filter((tool) => reports[tool].some((each) => each.file === file && covers(each, fault)));
      results.push({ ...fault, caughtBy });
    }
    rmSync(folder, { recursive: true });
  }
  return results;
}

/** A report counts if it overlaps the fault and starts near it: the peer reports a whole `case` clause. */
const covers = (report, fault) =>
  report.start < fault.end && fault.start < report.end && fault.start - report.start < 120;

async function lint({ folder, program }, rules, types) {
  const results = await linterFor(folder, { rules, parser: "typescript", types }).lintFiles(["src"]);
  return results.flatMap(({ filePath: file, messages }) => {
    const offset = (line, column) =>
      program.getSourceFile(file).getPositionOfLineAndCharacter(line - 1, 0) + column - 1;
    return messages
      .filter(({ ruleId }) => rules.includes(ruleId))
      .map(({ line, column, endLine, endColumn }) => ({
        file,
        start: offset(line, column),
        end: offset(endLine, endColumn),
      }));
  });
}
