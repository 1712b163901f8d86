// What `enums --drift` prints.
import { resolve } from "node:path";
import { findDrift, findRepeatedValues } from "../analysis/drift.js";
import type { ListedEnum } from "../analysis/inventory.js";
import { isMigration, isTestFile } from "../shared/paths.js";
import { printable } from "../shared/printable.js";
import { readText } from "../shared/text-file.js";
import type { Outcome } from "./command.js";

export type DeclaredEnum = Omit<ListedEnum, "place"> & { file: string; line: number };

/** In a comment above the declaration. With names after it, it accepts a difference from those enums alone. */
const ACCEPTANCE = /collector-allow-drift\b([\w$., ]*)/;

export function reportDrift(listed: DeclaredEnum[]): Pick<Outcome, "json" | "lines" | "hasFindings"> {
  // A test's copy may be partial, and a migration's must stay as it was.
  const cwd = process.cwd();
  const enums = listed.filter(({ file }) => !isTestFile(cwd, resolve(file)) && !isMigration(cwd, resolve(file)));
  const pairs = findDrift(enums).filter(([one, other]) => !accepts(one.of, other.of) && !accepts(other.of, one.of));
  const repeating = enums
    .map((of) => ({ of, repeats: findRepeatedValues(of, readText(of.file)) }))
    .filter(({ of, repeats }) => repeats.length > 0 && !accepts(of, of));
  const toJson = ({ name, file, line }: DeclaredEnum, lacks: unknown[]) => ({ name, file, line, lacks });
  const json = [
    ...pairs.map((sides) => ({ enums: sides.map(({ of, lacks }) => toJson(of, lacks)) })),
    ...repeating.map(({ of, repeats }) => ({ enums: [toJson(of, [])], repeats })),
  ];
  const paragraphs = [
    ...pairs.map((sides) =>
      sides.map(({ of, lacks }, at) =>
        describe(of, lacks.length > 0 ? `lacks ${formatValues(lacks, sides[1 - at]?.of)}` : "lacks nothing"),
      ),
    ),
    ...repeating.map(({ of, repeats }) => [describe(of, `has ${formatValues(repeats, undefined)} twice`)]),
  ];
  const advice = "If a difference is meant, write `// collector-allow-drift` above the enum.";
  const lines =
    json.length > 0 ? [...paragraphs.flatMap((paragraph) => [...paragraph, ""]), advice] : ["No copies differ."];
  return { json, lines, hasFindings: json.length > 0 };
}

const describe = ({ name, file, line }: DeclaredEnum, fault: string): string =>
  printable(`${name} (${file}:${line}) ${fault}`);

/** A number is shown with the name that it has in `source`. */
function formatValues(values: (string | number)[], source: DeclaredEnum | undefined): string {
  const getName = (value: number): string | null | undefined =>
    source?.members.find((member) => member.value === value)?.name;
  return values
    .map((value) =>
      typeof value === "number" && getName(value) ? `${getName(value)} = ${value}` : JSON.stringify(value),
    )
    .join(", ");
}

function accepts({ file, line }: DeclaredEnum, other: DeclaredEnum): boolean {
  const lines = readText(file)
    .split(/\r\n?|\n/)
    .slice(0, line);
  // A list or a union may start on the line before its first string.
  const isAttached = (text: string): boolean => /^\s*(?:\/\/|\/?\*)|[=[(]\s*$/.test(text);
  const above = lines.slice(lines.slice(0, -1).findLastIndex((text) => !isAttached(text)) + 1);
  const names = ACCEPTANCE.exec(above.join("\n"))?.[1]
    ?.split(/[\s,]+/)
    .filter(Boolean);
  return names !== undefined && (names.length === 0 || names.includes(other.name));
}
