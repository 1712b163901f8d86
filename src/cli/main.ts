#!/usr/bin/env node
import { parseArgs } from "node:util";
import { readOwnManifest } from "../collection/packages/installed.js";
import { printableJson, printableLines } from "../shared/printable.js";
import { isUserError, UserError } from "../shared/user-error.js";
import { quote, suggest } from "../shared/wording.js";
import { COMMANDS } from "./commands.js";
import { formatHelp, formatOverview, formatUsage } from "./help.js";

const OPTIONS = {
  config: { type: "string", short: "c" },
  json: { type: "boolean" },
  help: { type: "boolean", short: "h" },
  version: { type: "boolean", short: "v" },
} as const;

/** Known before the command is, so that a value is not taken for an operand. */
const VALUED_OPTIONS = Object.fromEntries(
  Object.values(COMMANDS).flatMap(({ options = {} }) =>
    Object.keys(options).map((key) => [key, { type: "string" } as const]),
  ),
);

function print(lines: readonly string[]): number {
  if (lines.length > 0) console.log(lines.join("\n"));
  return 0;
}

async function main(args: string[]): Promise<number> {
  // Not strict, since the options depend on the command, and we suggest a spelling for an unknown one.
  const options = { ...VALUED_OPTIONS, ...OPTIONS };
  const { values, positionals, tokens } = parseArgs({ args, options, strict: false, tokens: true });
  const wantsHelp = values.help !== undefined || positionals[0] === "help";
  const [name, ...operands] = positionals.slice(positionals[0] === "help" ? 1 : 0);
  if (values.version) return print([readOwnManifest().version]);
  if (name === undefined && wantsHelp) return print(formatOverview());
  if (name === undefined) throw new UserError(["A command is missing.", "", ...formatOverview()].join("\n"));
  const command = Object.hasOwn(COMMANDS, name) ? COMMANDS[name] : undefined;
  if (!command) throw new UserError(`There is no command ${quote(name)}. ${suggest(name, Object.keys(COMMANDS))}`);
  if (wantsHelp) return print(formatHelp(name, command));

  const known = Object.keys({ ...command.switches, ...command.options, ...OPTIONS })
    .filter((key) => key !== "config" || !command.hasNoConfig)
    .map((key) => `--${key}`);
  const given: Record<string, string> = {};
  const lists: Record<string, string[]> = {};
  for (const token of tokens) {
    if (token.kind !== "option") continue;
    const option = `--${token.name}`;
    if (!known.includes(option))
      throw new UserError(`${name} has no option ${token.rawName}. ${suggest(option, known)}`);
    const wanted = option === "--config" ? "the path of a file" : command.options?.[token.name]?.[0];
    if (wanted === undefined) {
      if (token.value !== undefined) throw new UserError(`${option} takes no value.`);
    } else if (!token.value || (!token.inlineValue && /^-(?!\d)/.test(token.value))) {
      throw new UserError(`${option} needs ${wanted} after it.`);
    } else {
      given[token.name] = token.value;
      (lists[token.name] ??= []).push(token.value);
    }
  }
  const expected = command.operands ?? [];
  const [missing, extra] = [expected[operands.length], operands[expected.length]];
  if (extra !== undefined && !expected.at(-1)?.includes("..."))
    throw new UserError(`${quote(extra)} is one word too many.\n${formatUsage(name, command)}`);
  if (missing?.startsWith("[") === false) throw new UserError(`${missing} is missing.\n${formatUsage(name, command)}`);

  const missingBinding = command.readsSources && (await import("../shared/oxc/load.js")).describeMissingBinding();
  if (missingBinding) throw new UserError(missingBinding);
  const { run } = await command.load();
  const switches = new Set(Object.keys(values));
  const outcome = await run({ operands, switches, values: given, lists, config: given.config });
  print(values.json ? [printableJson(outcome.json)] : outcome.lines);
  for (const note of outcome.notes ?? []) console.error(printableLines(note));
  if (outcome.hasFailed) return 2;
  return outcome.hasFindings ? 1 : 0;
}

try {
  process.exitCode = await main(process.argv.slice(2));
} catch (error) {
  console.error(isUserError(error) ? printableLines(error.message) : error);
  process.exitCode = 2;
}
