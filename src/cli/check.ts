import { getEslintrcNotes } from "../collection/commands/check-eslintrc.js";
import { checkProject } from "../collection/commands/check.js";
import { assertNoProblems, loadProjectConfig } from "../collection/commands/config.js";
import { KINDS } from "../collection/commands/finding.js";
import { describeUnusedLines } from "../collection/commands/unused-lines.js";
import { groupBy } from "../shared/maps.js";
import { printable, printableLines } from "../shared/printable.js";
import { UserError } from "../shared/user-error.js";
import { count, quote, suggest } from "../shared/wording.js";
import type { Run } from "./command.js";
import { indent, paint } from "./output.js";

export const run: Run = async ({ config, lists }) => {
  const ignored = (lists.ignore ?? []).flatMap((list) => list.split(","));
  const unknown = ignored.find((word) => !KINDS.some((kind) => kind === word));
  if (unknown !== undefined)
    throw new UserError(`There is no kind of finding ${quote(unknown)}. ${suggest(unknown, KINDS)}`);
  const project = await loadProjectConfig(config);
  assertNoProblems(project, { exceptPins: true });
  const { findings: all, isLocked } = await checkProject(project);
  const findings = all.filter(({ kind }) => !ignored.includes(kind));
  // With a package missing, the lock is not compared, and a gate on drift would pass unseen.
  const isUnchecked =
    isLocked && !ignored.includes("drift") && ignored.includes("pin") && all.some(({ kind }) => kind === "pin");

  const groups = groupBy(findings, ({ kind, entry }) => (kind === "drift" ? `Since the lock, in ${entry}` : entry));
  const details = [...groups].flatMap(([title, group]) => [
    paint("bold", printable(title)),
    ...indent(group.map(({ kind, message }) => (kind === "drift" ? printable(message) : printableLines(message)))),
    "",
  ]);
  const summary =
    findings.length === 0 ? paint("green", "No findings.") : paint("red", `${count(findings.length, "finding")}.`);
  const uncounted = all.length > findings.length ? ` ${String(all.length - findings.length)} ignored.` : "";
  const advice = !isLocked
    ? ` There is no lock yet: "eslint-collector lock" makes the changes of an upgrade visible.`
    : findings.some(({ kind }) => kind === "drift")
      ? ` To accept what changed since the lock, run "eslint-collector lock".`
      : "";
  return {
    json: { findings },
    lines: [...details, summary + uncounted + advice],
    notes: [
      ...describeUnusedLines(project),
      ...getEslintrcNotes(project),
      ...(isUnchecked ? ["The config cannot be compared with the lock while a pin is unmet."] : []),
    ],
    hasFailed: isUnchecked,
    hasFindings: findings.length > 0,
  };
};
