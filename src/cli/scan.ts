import { Fault } from "../collection/errors/fault.js";
import { describeGaps, describeScan, showProgress } from "../scan/display.js";
import { scanAll } from "../scan/pool.js";
import { resultOf } from "../scan/results.js";
import type { Scanned } from "../scan/scan-file.js";
import { setupOfPreset } from "../scan/setup.js";
import type { Task } from "../scan/worker.js";
import { messageOf } from "../shared/data.js";
import type { Run } from "./command.js";
import { codeAt } from "./source-files.js";

const withEslint = () => import("../scan/eslint.js");

export const run: Run = async ({ operands, switches, values, config }) => {
  if (values.format !== undefined && switches.has("json")) throw new Fault("Give --json or --format, not both.");
  const files = codeAt(operands);
  const format = values.format === undefined ? undefined : await (await withEslint()).loadFormatter(values.format);
  const preset = setupOfPreset(switches.has("strict") ? "strict" : "recommended");
  const tasks =
    config === undefined
      ? files.map((file) => ({ file, setup: preset }))
      : await (await withEslint()).configuredTasks(config, files, preset);

  const scanned = await scan(tasks);
  const results = scanned.filter(({ status }) => status !== "minified").map(resultOf);
  return {
    json: results,
    lines: format ? [await format(results)].filter(Boolean) : describeScan(results, scanned),
    notes: describeGaps(scanned),
    hasFindings: scanned.some(({ status, messages }) => status === "checked" && messages.length > 0),
  };
};

async function scan(tasks: readonly Task[]): Promise<Scanned[]> {
  const progress = showProgress(tasks.length);
  const scanned: Scanned[] = [];
  try {
    await scanAll(tasks, (results) => progress.update(scanned.push(...results)));
  } catch (error) {
    // By its text, since an error from a worker has lost its class.
    throw messageOf(error).includes("settings.collector") ? new Fault(messageOf(error)) : error;
  } finally {
    progress.clear();
  }
  return scanned.sort((a, b) => (a.file < b.file ? -1 : 1));
}
