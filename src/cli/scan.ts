import type { ESLint } from "eslint";
import { readSuppressions, withSuppressions } from "../scan/baseline/suppressions.js";
import { getPresetConfig } from "../scan/config.js";
import { toLintResult } from "../scan/results.js";
import { isCode, type ScanResult } from "../scan/scan-file.js";
import { scan } from "../scan/scan.js";
import type { Task } from "../scan/worker.js";
import { getErrorMessage } from "../shared/data.js";
import { displayPath } from "../shared/paths.js";
import { UserError } from "../shared/user-error.js";
import { listUnignoredFiles } from "../shared/walk.js";
import { count, quote } from "../shared/wording.js";
import type { Run } from "./command.js";
import { formatForGitHub } from "./formats/github.js";
import { formatAsSarif } from "./formats/sarif.js";
import { describeFailures, describeScan, describeUnreadTemplates, showProgress } from "./scan-output.js";
import { sourcesAt } from "./source-files.js";

type Format = (results: ESLint.LintResult[], hasFailed: boolean) => string | Promise<string>;

const FORMATS = new Map<string, Format>([
  ["github", formatForGitHub],
  ["sarif", formatAsSarif],
]);

/** Where package managers keep other people's code, beside node_modules. */
const PACKAGES_FOLDER = /^(?:\.yarn|bower_components|jspm_packages)$/;
const YARNS_LOADER = /^\.pnp\./;

const withEslint = () => import("../scan/eslint.js");
const withFixes = () => import("../scan/fix/fix-files.js");
const withGit = () => import("../scan/baseline/since.js");

export const run: Run = async ({ operands, switches, values, config }) => {
  if (values.format !== undefined && switches.has("json")) throw new UserError("Give --json or --format, not both.");
  const isQuiet = switches.has("quiet");
  const maxWarnings = maxWarningsOf(values["max-warnings"]);
  const { files, otherFiles, notes } = filesToScan(operands);
  const format =
    values.format && (FORMATS.get(values.format) ?? (await (await withEslint()).loadFormatter(values.format)));
  const hasSummary = !format && !switches.has("json");
  const showsEdits = !hasSummary && !FORMATS.has(values.format ?? "");
  const preset = { ...getPresetConfig(switches.has("strict") ? "strict" : "recommended"), omitsEdits: !showsEdits };
  const tasks =
    config === undefined
      ? files.map((file) => ({ file, setup: preset }))
      : await (await withEslint()).configuredTasks(config, files, preset);
  const check = await checkerOf(tasks, values.since, !switches.has("no-cache"));

  const first = await check();
  const takesSuggestions = switches.has("fix-suggestions");
  const fixes = takesSuggestions || switches.has("fix");
  const fixed = fixes ? await (await withFixes()).fixFiles(tasks, first.scanned, { takesSuggestions }) : undefined;
  const { scanned, known } = fixed?.changed.length ? await check() : first;

  const reports = scanned.flatMap(({ status, messages }) => (status === "checked" ? messages : []));
  const warnings = reports.filter(({ severity }) => severity === 1).length;
  const hasTooMany = warnings > (maxWarnings ?? (isQuiet ? Infinity : 0));
  const hasFailed = fixed?.hasFailed === true || scanned.some(({ status }) => status === "crashed");
  const shown = scanned.filter(({ status }) => status !== "minified");
  const results = (isQuiet ? shown.flatMap(errorsOnly) : shown).map(toLintResult);

  notes.push(...describeFailures(scanned), ...(fixed?.notes ?? []));
  const lastLines = [...describeUnreadTemplates(scanned), ...(fixed?.lines ?? [])];
  if (!hasSummary) notes.push(...lastLines);
  if (hasTooMany && maxWarnings !== undefined)
    notes.push(`Found ${count(warnings, "warning")}, and --max-warnings allows ${maxWarnings}.`);
  const leftOut = { otherFiles, known, warnings: isQuiet ? warnings : 0 };
  return {
    json: results,
    lines: format
      ? [await format(results, hasFailed)].filter(Boolean)
      : [...describeScan(results, scanned, leftOut), ...lastLines],
    notes,
    hasFindings: hasTooMany || reports.length > warnings,
    hasFailed,
  };
};

/** As in ESLint, -1 sets no limit. */
function maxWarningsOf(given: string | undefined): number | undefined {
  if (given === undefined) return undefined;
  if (!/^(?:\d+|-1)$/.test(given)) throw new UserError(`--max-warnings needs a whole number, not ${quote(given)}.`);
  return given === "-1" ? Infinity : Number(given);
}

function filesToScan(operands: string[]): { files: string[]; otherFiles: number; notes: string[] } {
  const notes: string[] = [];
  const others = new Set<string>();
  const walk = (start: string) =>
    listUnignoredFiles(start, {
      isWantedFile: (name) => isCode(name) && !YARNS_LOADER.test(name),
      isSkippedFolder: (name) => PACKAGES_FOLDER.test(name),
      onError: (folder, error) =>
        notes.push(`Could not read the folder ${displayPath(folder)}. ${getErrorMessage(error)}`),
    });
  const files = sourcesAt(operands, isCode, walk, (file) => others.add(file));
  return { files, otherFiles: others.size, notes };
}

/** Reads the baselines first, so that a fault in one costs no scan. The check tells how many reports they took away. */
async function checkerOf(tasks: readonly Task[], since: string | undefined, usesCache: boolean) {
  const suppressions = readSuppressions();
  const revision = since === undefined ? undefined : (await withGit()).resolveRevision(since, tasks);
  const countOf = (files: ScanResult[]): number => files.reduce((sum, { messages }) => sum + messages.length, 0);
  return async (): Promise<{ scanned: ScanResult[]; known: number }> => {
    const progress = showProgress(tasks.length);
    const all = await scan(tasks, { usesCache, onProgress: progress.update }).finally(progress.clear);
    const unsuppressed = all.map((each) => withSuppressions(each, suppressions));
    const scanned = revision ? await (await withGit()).keepNewReports(revision, tasks, unsuppressed) : unsuppressed;
    return { scanned, known: countOf(all) - countOf(scanned) };
  };
}

/** Like ESLint's `--quiet`, it also drops the files without errors. */
function errorsOnly(scanned: ScanResult): ScanResult[] {
  const isError = ({ severity }: { severity: number }): boolean => severity === 2;
  const messages = scanned.messages.filter(isError);
  return messages.length > 0
    ? [{ ...scanned, messages, suppressedMessages: scanned.suppressedMessages.filter(isError) }]
    : [];
}
