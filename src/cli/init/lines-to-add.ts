import type { Tag } from "../../../configs/tags/tag.js";
import { kindOfPath } from "../../shared/paths.js";
import { readText } from "../../shared/text-file.js";
import { importLine, pickCall, PLUGIN, STANDARD } from "./config-file.js";

const SPECIFIER = /(?:\bfrom|\bimport|\brequire)\s*\(?\s*["']([^"']+)["']/g;

/** What a config may import and still bring no rules. */
const HELPERS = /^(?:node:.*|fs|path|url|globals|eslint|eslint\/config)$/;

/** What to add to a config that is there, and the tags whose packages that needs. The config is read, never run. */
export function linesToAdd(file: string, tags: readonly Tag[]): { lines: string[]; tags: readonly Tag[] } {
  const text = kindOfPath(file) === "file" ? readText(file) : "";
  const imported = [...text.matchAll(SPECIFIER)].map(([, specifier = ""]) => specifier);
  const isCommonJs = file.endsWith(".cjs") || /^\s*module\.exports\s*=/m.test(text);
  const importing = (name: string, specifier: string) => ["", `  ${importLine(name, specifier, isCommonJs)}`, ""];

  if (text.includes(STANDARD)) {
    const missing = tags.map(({ name }) => `:${name}`).filter((tag) => !text.includes(tag) && !text.includes(":all"));
    if (missing.length === 0) return { lines: ["It has the standard collection, with every tag that fits."], tags };
    const lines = [
      `It has the standard collection, but not ${missing.join(", ")}. With this import:`,
      ...importing("standard", STANDARD),
      "these are all the tags that fit the project:",
      "",
      `  ${pickCall(tags)}`,
    ];
    return { lines, tags };
  }
  if (imported.includes(PLUGIN)) return { lines: [`It uses ${PLUGIN} already.`], tags: [] };

  if (imported.every((specifier) => HELPERS.test(specifier))) {
    const lines = [
      "To add the standard collection, put this line at the top of that file:",
      ...importing("standard", STANDARD),
      "and this one first in the list that it exports:",
      "",
      `  ...${pickCall(tags)},`,
    ];
    return { lines, tags };
  }
  // Beside other presets, the standard collection could register a second copy of a plugin, which ESLint refuses.
  const lines = [
    `It has presets of its own. To replace them with ${STANDARD}, move it away and run init again.`,
    "To keep them and add the enum rules, put this line at the top of that file:",
    ...importing("collector", PLUGIN),
    "and this one last in the list that it exports:",
    "",
    "  collector.configs.recommended,",
  ];
  return { lines, tags: [] };
}
