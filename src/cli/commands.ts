import type { Command } from "./command.js";

export const COMMANDS: Record<string, Command> = {
  scan: {
    summary: "Run the enum rules on a folder, with no config",
    operands: ["[PATH...]"],
    switches: {
      strict: "Use the strict preset",
      quiet: "Print only the errors, and pass if there are none",
      fix: "Apply the autofixes",
      "fix-suggestions": "Apply the autofixes, and prefer-member's suggestion where there is only one",
      "no-cache": "Check every file anew, and keep nothing on disk",
    },
    options: {
      "max-warnings": ["N", "Pass with up to this many warnings"],
      since: ["REF", "Print only the reports that this git commit did not have"],
      format: ["NAME", "Print the reports as sarif, for github, or with an ESLint formatter"],
    },
    readsSources: true,
    load: () => import("./scan.js"),
  },
  extract: {
    summary: "List the groups of raw strings, or turn one of them into an enum",
    operands: ["[NAME]"],
    switches: { write: "Make the change, and do not only show it" },
    options: {
      as: ["NAME", "Give the enum this name"],
      to: ["FILE", "Declare it in this file"],
      with: ["VALUE", "Make this string a member too, such as a suspect (repeatable)"],
      without: ["VALUE", "Leave this string raw (repeatable)"],
      style: ["STYLE", "object, enum or define"],
    },
    readsSources: true,
    hasNoConfig: true,
    load: () => import("./extract.js"),
  },
  init: {
    summary: "Write a config that fits this project, and print what to install",
    load: () => import("./init.js"),
  },
  list: {
    summary: "List the collected packages, with their pins and installed versions",
    switches: { rules: "List the collection's own rules instead", all: "With --rules: the bundled rules too" },
    load: () => import("./list.js"),
  },
  explain: {
    summary: "Show which entries set a rule, and which of them count for a file",
    operands: ["RULE", "[FILE]"],
    load: () => import("./explain.js"),
  },
  check: {
    summary: "Report unmet pins, undeclared packages, deprecated rules and drift from the lock",
    options: { ignore: ["KIND", "Do not count findings of this kind; may be repeated"] },
    load: () => import("./check.js"),
  },
  lock: {
    summary: "Record versions, rules, options and scopes in eslint-collector.lock.json",
    load: () => import("./lock.js"),
  },
  deps: {
    summary: "Print the packages that a collection needs, without running it",
    operands: ["[FILE]"],
    switches: { write: "Bring package.json in line" },
    load: () => import("./deps.js"),
  },
  types: {
    summary: "Write declarations, so that an editor completes and checks rule names and options",
    operands: ["[FILE]"],
    load: () => import("./types.js"),
  },
  enums: {
    summary: "List the enums that the sources declare, and with --config those of its settings",
    operands: ["[PATH...]"],
    switches: { drift: "List the enums that look like copies and differ, or have a value twice" },
    readsSources: true,
    load: () => import("./enums.js"),
  },
};
