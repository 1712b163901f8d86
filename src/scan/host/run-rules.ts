import type { Linter, Rule } from "eslint";
import type { Program } from "oxc-parser";
import { plugin } from "../../../configs/plugin.js";
import { isObject } from "../../shared/data.js";
import { once } from "../../shared/lazy.js";
import { Lines } from "../../shared/lines.js";
import { ParseError, TOO_DEEP } from "../../shared/oxc/parse.js";
import type { ScanConfig } from "../config.js";
import type { SourceCode } from "../parse/source-code.js";
import { messageFor, type Report } from "./messages.js";

/** Our rules listen for nothing else, so no tree has to be walked for them. */
type Listeners = Partial<Record<"Program" | "Program:exit", (program: Program) => void>>;

/** Does for the plugin's rules what ESLint does: gives each a context, and turns its reports into messages. */
export function runRules(filename: string, sourceCode: SourceCode, setup: ScanConfig): Linter.LintMessage[] {
  const { cwd, namespace, settings, omitsEdits } = setup;
  const lines = once(() => new Lines(sourceCode.text));
  const found: Linter.LintMessage[] = [];
  const listeners = Object.entries(setup.rules).flatMap(([name, [severity, ...given]]): Listeners[] => {
    const rule = plugin.rules[name];
    if (!rule || severity === 0) return [];
    const reporter = { ruleId: `${namespace}/${name}`, severity, messages: rule.meta?.messages ?? {} };
    const options = withDefaults(rule.meta?.defaultOptions ?? [], given);
    const report = (report: Report): number =>
      found.push(messageFor(omitsEdits ? { ...report, fix: null, suggest: null } : report, reporter, lines()));
    const context = {
      id: reporter.ruleId,
      filename,
      cwd,
      sourceCode,
      settings: { collector: settings },
      options,
      report,
      onTooDeep,
    };
    return [rule.create(context as unknown as Rule.RuleContext) as Listeners];
  });
  for (const each of listeners) each.Program?.(sourceCode.ast);
  for (const each of listeners) each["Program:exit"]?.(sourceCode.ast);
  return found.sort((a, b) => a.line - b.line || a.column - b.column);
}

/** ESLint has no way to call a file unchecked, so there the rules print a warning instead. */
function onTooDeep(): never {
  throw new ParseError(TOO_DEEP);
}

function withDefaults(defaults: readonly unknown[], given: readonly unknown[]): unknown[] {
  return [...defaults.map((option, at) => merged(option, given[at])), ...given.slice(defaults.length)];
}

function merged(fallback: unknown, given: unknown): unknown {
  if (given === undefined) return fallback;
  if (!isObject(fallback) || !isObject(given)) return given;
  const entries = Object.entries(given).map(([key, value]) => [key, merged(fallback[key], value)] as const);
  return { ...fallback, ...Object.fromEntries(entries) };
}
