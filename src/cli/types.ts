import path from "node:path";
import { assertNoProblems, loadProjectConfig } from "../collection/commands/config.js";
import { writeRuleTypes } from "../collection/commands/rule-types.js";
import { displayPath, relativePath } from "../shared/paths.js";
import { UserError } from "../shared/user-error.js";
import { count, quote } from "../shared/wording.js";
import type { Run } from "./command.js";

export const run: Run = async ({ config, operands: [operand] }) => {
  if (operand !== undefined && !/\.d\.[cm]?ts$/.test(operand)) {
    throw new UserError(`${operand} is not the name of a declaration file. End it with ".d.ts".`);
  }
  const project = await loadProjectConfig(config);
  assertNoProblems(project);
  const dir = path.dirname(project.file);
  const file = path.resolve(operand ?? path.join(dir, "eslint-collector.d.ts"));
  const rules = await writeRuleTypes(project, file);
  return {
    json: { file: displayPath(file), rules },
    lines: [
      `Wrote ${displayPath(file)}: ${count(rules, "rule")}. To use it, start ${displayPath(project.file)} with:`,
      "",
      ...(/\.[cm]?js$/.test(project.file) ? ["// @ts-check"] : []),
      `/// <reference path=${quote(relativePath(dir, file))} />`,
    ],
  };
};
