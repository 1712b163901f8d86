import { displayPath } from "../shared/paths.js";
import { assertSound, loadProject } from "../collection/project/config.js";
import { takeLock } from "../collection/project/lock.js";
import { lockFileOf, writeLock } from "../collection/project/lock-file.js";
import { count } from "../collection/errors/wording.js";
import type { Run } from "./command.js";

export const run: Run = async ({ config }) => {
  const project = await loadProject(config);
  assertSound(project);
  const lock = takeLock(project);
  const file = lockFileOf(project);
  writeLock(file, lock);

  const packages = Object.keys(lock.versions).length;
  const rules = new Set(lock.entries.flatMap(({ blocks }) => blocks.flatMap((block) => Object.keys(block.rules ?? {}))))
    .size;
  return {
    json: { file: displayPath(file), packages, rules },
    lines: [`Wrote ${displayPath(file)}: ${count(packages, "package")}, ${count(rules, "rule")}.`],
  };
};
