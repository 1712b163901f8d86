import { groupBy } from "../shared/maps.js";
import { checkProject } from "../collection/project/check.js";
import { assertSound, loadProject } from "../collection/project/config.js";
import { silentLines } from "../collection/project/silent-lines.js";
import { count } from "../collection/errors/wording.js";
import type { Run } from "./command.js";
import { indent, paint } from "./output.js";

export const run: Run = async ({ config }) => {
  const project = await loadProject(config);
  assertSound(project, { exceptPins: true });
  const { findings, isLocked } = await checkProject(project);

  const groups = groupBy(findings, ({ kind, entry }) => (kind === "drift" ? `Since the lock, in ${entry}` : entry));
  const details = [...groups].flatMap(([title, group]) => [
    paint("bold", title),
    ...indent(group.map(({ message }) => message)),
    "",
  ]);
  const summary =
    findings.length === 0 ? paint("green", "No findings.") : paint("red", `${count(findings.length, "finding")}.`);
  const advice = !isLocked
    ? ` There is no lock yet: "eslint-collector lock" makes the changes of an upgrade visible.`
    : findings.some(({ kind }) => kind === "drift")
      ? ` To accept what changed since the lock, run "eslint-collector lock".`
      : "";
  return {
    json: { findings },
    lines: [...details, summary + advice],
    notes: silentLines(project),
    hasFindings: findings.length > 0,
  };
};
