// What only ESLint can do for a scan: read a config, and find a formatter.
import { createRequire } from "node:module";
import path from "node:path";
import type * as EslintModule from "eslint";
import type { ESLint, Linter } from "eslint";
import { plugin } from "../../configs/plugin.js";
import { SettingsError, validateSettings } from "../analysis/settings/validate.js";
import { findConfigFile } from "../collection/commands/config.js";
import { formatInstallCommand } from "../collection/packages/package-manager.js";
import { getErrorMessage } from "../shared/data.js";
import { require } from "../shared/lazy.js";
import { getOrCreate } from "../shared/maps.js";
import { displayPath } from "../shared/paths.js";
import { UserError } from "../shared/user-error.js";
import { withRules, type ScanConfig } from "./config.js";
import type { Task } from "./worker.js";

/** The project's ESLint, or else the one that was installed beside this package. */
function loadEslint(option: string): typeof ESLint {
  for (const from of [createRequire(path.resolve("index.js")), require]) {
    try {
      return (from("eslint") as typeof EslintModule).ESLint;
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== "MODULE_NOT_FOUND") throw error;
    }
  }
  const command = formatInstallCommand(process.cwd(), [{ name: "eslint", range: "*" }]);
  throw new UserError(`${option} needs ESLint, which is not installed. Run: ${command}`);
}

/** Each file with what the config changes in the preset. Files that the config ignores are left out. */
export async function configuredTasks(config: string, files: readonly string[], preset: ScanConfig): Promise<Task[]> {
  const overrideConfigFile = await findConfigFile(config);
  const Eslint = loadEslint("--config");
  // ESLint has no config for a file unless some block names its kind.
  const eslint = new Eslint({ overrideConfigFile, baseConfig: { files: ["**/*.*"] } });
  const setups = new Map<Linter.Config, ScanConfig>();
  const tasks: Task[] = [];
  try {
    for (const file of files) {
      // Nor has it one for a file outside the current folder.
      const inside = /^\.\.\/|^\w:/.test(displayPath(file)) ? path.basename(file) : file;
      const computed = (await eslint.calculateConfigForFile(inside)) as Linter.Config | undefined;
      if (computed)
        tasks.push({ file, setup: getOrCreate(setups, computed, () => createScanConfig(computed, preset)) });
    }
  } catch (error) {
    if (error instanceof SettingsError) throw new UserError(error.message);
    throw new UserError(`${displayPath(overrideConfigFile)} could not be loaded: ${getErrorMessage(error)}`);
  }
  return tasks;
}

function createScanConfig({ plugins = {}, rules = {}, settings }: Linter.Config, preset: ScanConfig): ScanConfig {
  // Only valid settings are sure to be data that can be sent to a worker.
  if (settings?.collector !== undefined) validateSettings(settings.collector);
  const namespace = Object.keys(plugins).find((name) => plugins[name]?.meta?.name === plugin.meta.name);
  return withRules({ ...preset, namespace: namespace ?? preset.namespace, settings: settings?.collector }, rules);
}

export async function loadFormatter(name: string): Promise<(results: ESLint.LintResult[]) => Promise<string>> {
  const eslint = new (loadEslint("--format"))({ overrideConfigFile: true });
  // ESLint describes only the rules that it ran itself.
  eslint.getRulesMetaForResults = (results) => {
    const ids = results.flatMap(({ messages }) => messages.flatMap(({ ruleId }) => ruleId ?? []));
    return Object.fromEntries(ids.map((id) => [id, plugin.rules[path.posix.basename(id)]?.meta ?? {}]));
  };
  try {
    const formatter = await eslint.loadFormatter(name);
    return async (results) => formatter.format(results);
  } catch (error) {
    throw new UserError(`The formatter "${name}" could not be loaded. ${getErrorMessage(error)}`);
  }
}
