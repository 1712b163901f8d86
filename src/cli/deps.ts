import path from "node:path";
import { findConfigFile } from "../collection/commands/config.js";
import { getDependencies, writeDependencies, writeOverrides } from "../collection/commands/dependencies.js";
import { readWrittenEntries } from "../collection/commands/written-entries.js";
import { displayPath, getPathKind } from "../shared/paths.js";
import { UserError } from "../shared/user-error.js";
import type { Run } from "./command.js";

const OWN_COMMAND = `Under pnpm and Yarn, the users of this package get only its own commands. To give them eslint-collector, add
"bin": { "eslint-collector": "cli.mjs" } to package.json, and publish this cli.mjs:
  #!/usr/bin/env node
  import "eslint-plugin-collector/cli";`;

export const run: Run = async ({ config, operands: [operand], switches }) => {
  if (operand !== undefined && getPathKind(operand) !== "file") {
    throw new UserError(`${operand} is not a file. Name the file that calls collect().`);
  }
  const file = operand === undefined ? await findConfigFile(config) : path.resolve(operand);
  const found = readWrittenEntries(file);
  if (!found) {
    const note = `${displayPath(file)} has no call of collect(). A collection from another package declares its own dependencies.`;
    if (operand !== undefined) throw new UserError(note);
    return { json: [], lines: [], notes: [note] };
  }

  const dependencies = getDependencies(found.entries);
  const outcome = { json: dependencies, lines: dependencies.map(({ name, range }) => `${name}@${range}`) };
  if (!switches.has("write")) return outcome;

  const written = writeDependencies(found.file, dependencies);
  const notes = [
    ...written.edits.map(
      ({ section, name, range, previous }) => `${section}: ${name} ${previous ?? "(new)"} -> ${range}`,
    ),
    ...writeOverrides(found.file, found.entries).map(({ keys, value }) => `overrides: ${keys.join(" > ")} -> ${value}`),
  ];
  const verdict = notes.length > 0 ? "was updated. Run your package manager's install." : "is in line already.";
  return {
    ...outcome,
    notes: [...notes, `${displayPath(written.file)} ${verdict}`, ...(written.lacksCommand ? [OWN_COMMAND] : [])],
  };
};
