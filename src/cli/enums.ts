import path from "node:path";
import { listEnums, listSettingsEnums, mayDeclareEnums, type ListedEnum } from "../analysis/inventory.js";
import { SettingsError } from "../analysis/settings/validate.js";
import { findConfigFile, importEslint } from "../collection/commands/config.js";
import { Project } from "../project/project.js";
import { getErrorMessage } from "../shared/data.js";
import { Lines } from "../shared/lines.js";
import { displayPath, getRealPath } from "../shared/paths.js";
import { printable } from "../shared/printable.js";
import { readText } from "../shared/text-file.js";
import { UserError } from "../shared/user-error.js";
import { listFiles } from "../shared/walk.js";
import type { Run } from "./command.js";
import { reportDrift, type DeclaredEnum } from "./enums-drift.js";
import { heading, table } from "./output.js";
import { sourcesAt } from "./source-files.js";

const MAX_SHOWN = 8;
const SKIPPED_FOLDER = /^(?:\..*|node_modules|dist|coverage)$/;

type Row = Omit<ListedEnum, "place"> & { file: string; line: number | null };

export const run: Run = async ({ operands, config, switches }) => {
  const isDrift = switches.has("drift");
  const files = sourcesAt(operands, mayDeclareEnums, handWrittenFilesIn);
  const notes: string[] = [];
  const project = new Project({ isSingleRun: true, usesCache: true });
  // By the real path of each file, and by offset. One file's use may make an enum of another's object.
  const declared = new Map(files.map((file) => [getRealPath(file), new Map<number, ListedEnum>()]));
  for (const file of files) {
    const enums = listEnums(project, file, process.cwd(), isDrift);
    if (!enums) notes.push(`Skipped ${displayPath(file)}: it does not parse, or is too large.`);
    for (const found of enums ?? []) {
      const { path: home = "", start = 0 } = found.place ?? {};
      if (!declared.get(home)?.has(start)) declared.get(home)?.set(start, found);
    }
  }
  const listed = files.flatMap((file): DeclaredEnum[] => {
    const enums = [...(declared.get(getRealPath(file)) ?? [])].sort(([a], [b]) => a - b);
    const lines = new Lines(enums.length > 0 ? readText(file) : "");
    return enums.map(([start, found]) => ({ ...found, file: displayPath(file), line: lines.getPosition(start).line }));
  });
  if (isDrift) return { ...reportDrift(listed), notes };
  const rows = listed.map(({ name, kind, members, file, line }): Row => ({ name, kind, members, file, line }));
  if (config !== undefined) rows.push(...(await rowsOfSettings(project, config, files)));
  const cells = rows.map(({ name, kind, file, line, members }) =>
    [name, kind, line ? `${file}:${line}` : file, shown(members)].map(printable),
  );
  return {
    json: rows,
    lines: rows.length > 0 ? table([heading("Enum", "Kind", "Declared in", "Members"), ...cells]) : ["No enums."],
    notes,
  };
};

function handWrittenFilesIn(folder: string): string[] {
  const files = listFiles(folder, (name) => SKIPPED_FOLDER.test(name));
  return files.filter((file) => !path.basename(file).includes(".min."));
}

async function rowsOfSettings(project: Project, config: string, files: string[]): Promise<Row[]> {
  const file = await findConfigFile(config);
  const ESLint = await importEslint();
  const eslint = new ESLint({ overrideConfigFile: file });
  const settings = new Map<string, unknown>();
  try {
    for (const source of files) {
      const computed = (await eslint.calculateConfigForFile(source)) as
        { settings?: { collector?: unknown } } | undefined;
      if (computed?.settings?.collector !== undefined)
        settings.set(JSON.stringify(computed.settings.collector), computed.settings.collector);
    }
    const enums = [...settings.values()].flatMap((each) => listSettingsEnums(project, each, process.cwd()));
    const rows = enums.map(({ name, kind, members }) => ({ name, kind, members, file: displayPath(file), line: null }));
    return [...new Map(rows.map((row) => [JSON.stringify(row), row])).values()];
  } catch (error) {
    const message = getErrorMessage(error);
    throw new UserError(
      error instanceof SettingsError ? message : `${displayPath(file)} could not be loaded: ${message}`,
    );
  }
}

function shown(members: Row["members"]): string {
  const words = members.slice(0, MAX_SHOWN).map(({ name, value }) => {
    const text = JSON.stringify(value);
    return name === null || name === value ? text : value === null ? name : `${name} = ${text}`;
  });
  return words.join(", ") + (members.length > MAX_SHOWN ? `, and ${members.length - MAX_SHOWN} more` : "");
}
