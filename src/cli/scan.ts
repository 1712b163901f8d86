import { Fault } from "../collection/errors/fault.js";
import { resultOf } from "../scan/results.js";
import { scan } from "../scan/scan.js";
import { setupOfPreset } from "../scan/setup.js";
import { messageOf } from "../shared/data.js";
import { displayPath } from "../shared/paths.js";
import { unignoredFilesIn } from "../shared/walk.js";
import { COMPONENT_FILE } from "../values/summary/components.js";
import { SCRIPT_FILE } from "../values/summary/summarize.js";
import type { Run } from "./command.js";
import { describeFailures, describeScan, describeUnreadTemplates, showProgress } from "./scan-output.js";
import { sourcesAt } from "./source-files.js";

/** Where package managers keep other people's code, beside node_modules. */
const PACKAGES_FOLDER = /^(?:\.yarn|bower_components|jspm_packages)$/;

const isCode = (name: string): boolean => SCRIPT_FILE.test(name) || COMPONENT_FILE.test(name);
const withEslint = () => import("../scan/eslint.js");

export const run: Run = async ({ operands, switches, values, config }) => {
  if (values.format !== undefined && switches.has("json")) throw new Fault("Give --json or --format, not both.");
  const notes: string[] = [];
  const files = sourcesAt(operands, isCode, (start) =>
    unignoredFilesIn(start, {
      isWantedFile: isCode,
      isSkippedFolder: (name) => PACKAGES_FOLDER.test(name),
      onError: (folder, error) => notes.push(`Could not read the folder ${displayPath(folder)}. ${messageOf(error)}`),
    }),
  );
  const format = values.format === undefined ? undefined : await (await withEslint()).loadFormatter(values.format);
  const hasSummary = !format && !switches.has("json");
  const preset = { ...setupOfPreset(switches.has("strict") ? "strict" : "recommended"), omitsEdits: hasSummary };
  const tasks =
    config === undefined
      ? files.map((file) => ({ file, setup: preset }))
      : await (await withEslint()).configuredTasks(config, files, preset);

  const progress = showProgress(tasks.length);
  const options = { usesCache: !switches.has("no-cache"), onProgress: progress.update };
  const scanned = await scan(tasks, options).finally(progress.clear);
  const results = scanned.filter(({ status }) => status !== "minified").map(resultOf);
  return {
    json: results,
    lines: format ? [await format(results)].filter(Boolean) : describeScan(results, scanned),
    notes: [...notes, ...describeFailures(scanned), ...(hasSummary ? [] : describeUnreadTemplates(scanned))],
    hasFindings: scanned.some(({ status, messages }) => status === "checked" && messages.length > 0),
  };
};
