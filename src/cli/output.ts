import { stripVTControlCharacters, styleText } from "node:util";

export function paint(style: "bold" | "dim" | "green" | "red" | "yellow", text: string): string {
  return process.stdout.isTTY && process.stdout.hasColors() ? styleText(style, text) : text;
}

export function table(rows: readonly (readonly string[])[]): string[] {
  const width = (cell = "") => stripVTControlCharacters(cell).length;
  const columns = rows.reduce((most, row) => Math.max(most, row.length), 0);
  const widths = Array.from({ length: columns }, (_, column) =>
    rows.reduce((most, row) => Math.max(most, width(row[column])), 0),
  );
  return rows.map((row) =>
    row
      .map((cell, column) => cell + " ".repeat((widths[column] ?? 0) - width(cell)))
      .join("  ")
      .trimEnd(),
  );
}

export function heading(...titles: string[]): string[] {
  return titles.map((title) => paint("bold", title));
}

export function indent(lines: readonly string[]): string[] {
  return lines.flatMap((text) => text.split("\n")).map((line) => `  ${line}`);
}
