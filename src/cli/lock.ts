import { assertNoProblems, loadProjectConfig } from "../collection/commands/config.js";
import { getLockFile, writeLock } from "../collection/commands/lock-file.js";
import { createLock, withAllTags } from "../collection/commands/lock.js";
import { formatLocation } from "../collection/model/problem.js";
import { displayPath } from "../shared/paths.js";
import { count } from "../shared/wording.js";
import type { Run } from "./command.js";

export const run: Run = async ({ config }) => {
  const project = await loadProjectConfig(config);
  assertNoProblems(project);
  const whole = withAllTags(project);
  const lock = createLock(project, whole);
  const file = getLockFile(project);
  writeLock(file, lock);

  const packages = Object.keys(lock.versions).length;
  const rules = new Set(lock.entries.flatMap(({ blocks }) => blocks.flatMap((block) => Object.keys(block.rules ?? {}))))
    .size;
  return {
    json: { file: displayPath(file), packages, rules },
    lines: [`Wrote ${displayPath(file)}: ${count(packages, "package")}, ${count(rules, "rule")}.`],
    notes: whole.collections.flatMap(({ problems }) =>
      problems.map(({ place, message }) => `Not in the lock: ${formatLocation(place)}\n  ${message}`),
    ),
  };
};
