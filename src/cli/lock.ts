import { assertSound, loadProject } from "../collection/commands/config.js";
import { lockFileOf, writeLock } from "../collection/commands/lock-file.js";
import { takeLock, withAllTags } from "../collection/commands/lock.js";
import { cite } from "../collection/model/problem.js";
import { displayPath } from "../shared/paths.js";
import { count } from "../shared/wording.js";
import type { Run } from "./command.js";

export const run: Run = async ({ config }) => {
  const project = await loadProject(config);
  assertSound(project);
  const whole = withAllTags(project);
  const lock = takeLock(project, whole);
  const file = lockFileOf(project);
  writeLock(file, lock);

  const packages = Object.keys(lock.versions).length;
  const rules = new Set(lock.entries.flatMap(({ blocks }) => blocks.flatMap((block) => Object.keys(block.rules ?? {}))))
    .size;
  return {
    json: { file: displayPath(file), packages, rules },
    lines: [`Wrote ${displayPath(file)}: ${count(packages, "package")}, ${count(rules, "rule")}.`],
    notes: whole.collections.flatMap(({ problems }) =>
      problems.map(({ place, message }) => `Not in the lock: ${cite(place)}\n  ${message}`),
    ),
  };
};
