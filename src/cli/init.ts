import path from "node:path";
import { adviseOnTypescript } from "../collection/load/typescript-7.js";
import { detailsOf, tolerating } from "../collection/model/origin.js";
import { installCommand } from "../collection/packages/package-manager.js";
import { displayPath } from "../shared/paths.js";
import { fittingTags, packagesToInstall, starterFile, writeStarter } from "./init/starter.js";
import type { Collection } from "../collection/model/types.js";
import type { Run } from "./command.js";

// By its public name, as the new config will import it.
const STANDARD = "eslint-plugin-collector/standard";

export const run: Run = async ({ config }) => {
  const file = starterFile(config);
  const dir = path.dirname(file);
  const tags = fittingTags(dir);
  const { default: standard } = await tolerating(() => import(STANDARD) as Promise<{ default: Collection }>);
  const packages = packagesToInstall(standard, tags, dir);
  const install = packages.length > 0 ? installCommand(dir, packages) : null;
  const advice = adviseOnTypescript(dir);
  writeStarter(file, tags);

  return {
    json: { file: displayPath(file), tags, install, advice: advice ?? null },
    lines: [
      `Wrote ${displayPath(file)} with the standard collection${tags.length > 0 ? ` and its tags ${tags.join(", ")}` : ""}.`,
      ...(install === null
        ? ["Everything that it needs is declared already."]
        : ["Install what it needs:", "", `  ${install}`]),
      ...(advice === undefined ? [] : ["", advice]),
      ...(advice !== undefined && detailsOf(standard).problems.length === 0
        ? ["That can wait: as installed here, the standard collection has a TypeScript 6 of its own."]
        : []),
    ],
  };
};
