import path from "node:path";
import type { Tag } from "../../configs/tags/tag.js";
import { findEslintrc } from "../collection/load/eslintrc/files.js";
import { deferErrors, getCollectionInfo } from "../collection/model/origin.js";
import type { Collection } from "../collection/model/types.js";
import { usesNpm } from "../collection/packages/package-manager.js";
import { adviseOnTypescript, findTypescript7, SIDE_BY_SIDE } from "../collection/packages/typescript-7.js";
import { displayPath } from "../shared/paths.js";
import { UserError } from "../shared/user-error.js";
import type { Run } from "./command.js";
import { locateConfigFile, STANDARD, writeConfig } from "./init/config-file.js";
import { detectTags } from "./init/detect-tags.js";
import { adviseOnScripts, formatEslintrcLines } from "./init/eslintrc.js";
import { getInstallSteps, type InstallSteps } from "./init/install-steps.js";
import { suggestAdditions } from "./init/lines-to-add.js";
import { listMissingPackages } from "./init/packages-to-install.js";

export const run: Run = async ({ config }) => {
  const { file, exists } = locateConfigFile(config);
  const dir = path.dirname(file);
  const eslintrc = exists ? undefined : findEslintrc(dir);
  const tags = eslintrc === undefined ? detectTags(dir) : [];
  // By its public name, as the config will import it.
  const { default: standard } = await deferErrors(() => import(STANDARD) as Promise<{ default: Collection }>);
  const getInstallCommand = (picked: readonly Tag[]) => {
    const packages = listMissingPackages(standard, picked, dir);
    if (needsTypescript6(picked, dir)) packages.push(...SIDE_BY_SIDE);
    return packages.length > 0 ? getInstallSteps(dir, packages, getCollectionInfo(standard).dir) : null;
  };

  if (exists) {
    const addition = suggestAdditions(file, tags);
    const command = addition.isComplete ? null : getInstallCommand(addition.tags);
    const refusal = `${displayPath(file)} already exists, and init never overwrites.`;
    throw new UserError(
      [refusal, ...addition.lines, ...(command === null ? [] : ["", ...formatInstallAdvice(command)])].join("\n"),
    );
  }

  const install = getInstallCommand(tags);
  const advice = adviseOnTypescript(dir);
  const names = tags.map(({ name }) => name);
  const json = { file: displayPath(file), tags: names, install: install?.command ?? null, advice: advice ?? null };
  const needs = install === null ? ["Everything that it needs is declared already."] : formatInstallAdvice(install);
  if (eslintrc !== undefined) {
    writeConfig(file, { use: formatEslintrcLines(eslintrc) });
    return {
      json: { ...json, eslintrc: displayPath(eslintrc) },
      lines: [
        `Wrote ${displayPath(file)}, which takes over ${displayPath(eslintrc)} and adds the enum rules. Keep both files.`,
        ...needs,
        "",
        `Then run "npx eslint-collector check": it names what ESLint 8 did, and this one cannot.`,
      ],
      notes: adviseOnScripts(dir),
    };
  }
  writeConfig(file, { tags });
  return {
    json,
    lines: [
      `Wrote ${displayPath(file)} with the standard collection${tags.length > 0 ? ` and its tags ${names.join(", ")}` : ""}.`,
      ...needs,
      ...(needsTypescript6(tags, dir) ? ["", "That also puts TypeScript 6 beside 7, which those plugins need."] : []),
      ...(advice !== undefined && getCollectionInfo(standard).problems.length > 0 ? ["", advice] : []),
    ],
  };
};

function formatInstallAdvice({ command, remarks }: InstallSteps): string[] {
  return ["Install what it needs:", "", `  ${command}`, ...remarks.flatMap((remark) => ["", remark])];
}

/** pnpm gives such a plugin a typescript-eslint that sees the project's TypeScript, where npm gives it none. */
function needsTypescript6(tags: readonly Tag[], dir: string): boolean {
  return (
    !usesNpm(dir) &&
    findTypescript7(dir) !== undefined &&
    tags.some(({ loadsTypescriptEslint }) => loadsTypescriptEslint)
  );
}
