import { Analysis, type LintedFile } from "../analysis/analysis.js";
import type { Project } from "../project/project.js";
import { isStackOverflow } from "../shared/data.js";
import type { CheckOptions, Finding } from "./finding.js";
import { checkForeignMembers } from "./foreign-members.js";
import { checkMismatches } from "./mismatches/report.js";
import { checkMissingMembers } from "./missing-members.js";
import { checkMisuses } from "./misuses/index.js";
import { checkRawComparisons } from "./raw-comparisons.js";
import { checkRawMembers } from "./raw-members.js";

/** What the rules that are on find in one file. Nothing if it nests too deeply to be checked. Throws at bad settings. */
export function checkFile(project: Project, file: LintedFile, options: CheckOptions): Finding[] | undefined {
  try {
    const analysis = new Analysis(project, file);
    if (!analysis.summary) return undefined;
    const findings = [
      ...checkMismatches(analysis, options),
      ...checkRawMembers(analysis, options),
      ...checkForeignMembers(analysis, options),
      ...checkMissingMembers(analysis, options),
      ...checkMisuses(analysis, options),
    ];
    return [...findings, ...checkRawComparisons(analysis, options, findings)];
  } catch (error) {
    if (isStackOverflow(error)) return undefined;
    throw error;
  }
}
