import type { Command } from "./command.js";
import { COMMANDS } from "./commands.js";
import { indent, table } from "./output.js";

const CONFIG_OPTION = ["-c, --config FILE", "Use this config file, not the one that ESLint would find"];
const SHARED_OPTIONS = [
  ["--json", "Print JSON"],
  ["-h, --help", "Print this help"],
];

const EXIT_CODES = "Exit code: 0 when all is well, 1 on findings, 2 when the command could not run.";

export function formatUsage(name: string, { operands = [] }: Command): string {
  return ["Usage: eslint-collector", name, ...operands, "[OPTIONS]"].join(" ");
}

export function formatOverview(): string[] {
  const commands = Object.entries(COMMANDS).map(([name, { operands = [], summary }]) => [
    [name, ...operands].join(" "),
    summary,
  ]);
  const options = [CONFIG_OPTION, ...SHARED_OPTIONS, ["-v, --version", "Print the version"]];
  return [
    ...["Usage: eslint-collector COMMAND [OPTIONS]", ""],
    ...["Commands:", ...indent(table(commands)), ""],
    ...["Options:", ...indent(table(options)), ""],
    EXIT_CODES,
  ];
}

export function formatHelp(name: string, command: Command): string[] {
  const switches = Object.entries(command.switches ?? {}).map(([key, text]) => [`--${key}`, text]);
  const valued = Object.entries(command.options ?? {}).map(([key, [value, text]]) => [`--${key} ${value}`, text]);
  const options = indent(
    table([...switches, ...valued, ...(command.hasNoConfig ? [] : [CONFIG_OPTION]), ...SHARED_OPTIONS]),
  );
  return [formatUsage(name, command), "", `${command.summary}.`, "", "Options:", ...options, "", EXIT_CODES];
}
