import path from "node:path";
import type { Tag } from "../../../configs/tags/tag.js";
import { getImportedPackage, readImports } from "../../collection/load/imports.js";
import { resolveLocal, resolvePackage } from "../../collection/load/resolve.js";
import { findPackage, getDeclaredNames, SELF } from "../../collection/packages/installed.js";
import { formatImport, formatPickCall, STANDARD } from "./config-file.js";

/** A line or an entry with this package, the standard collection, or the plugin's default export. */
const ENUM_RULES = new RegExp(
  String.raw`(?:\buse\s+|package:\s*["'])${SELF}(?![\w-])|${STANDARD}|` +
    String.raw`(?:import\s+\w+\s*(?:,\s*\{[^}]*\}\s*)?from|\w\s*=\s*require\()\s*["']${SELF}["']`,
);
const NAMED = /(?:\buse\s+|package:\s*["'])([@\w./-]+)/g;

/** What a config may import and still bring no rules. */
const HELPERS = /^(?:node:.*|fs|path|url|globals|eslint|eslint\/config)$/;

/** What to add to a config that is there, and the tags whose packages that needs. The config is read, never run. */
export function suggestAdditions(
  file: string,
  tags: readonly Tag[],
): { lines: string[]; tags: readonly Tag[]; isComplete?: boolean } {
  const { text, specifiers: imported } = readImports(file);
  const isCommonJs = file.endsWith(".cjs") || /^\s*module\.exports\s*=/m.test(text);
  const importing = (name: string, specifier: string) => ["", `  ${formatImport(name, specifier, isCommonJs)}`, ""];

  if (text.includes(STANDARD)) {
    const missing = tags.map(({ name }) => `:${name}`).filter((tag) => !text.includes(tag) && !text.includes(":all"));
    if (missing.length === 0) return { lines: ["It has the standard collection, with every tag that fits."], tags };
    const lines = [
      `It has the standard collection, but not ${missing.join(", ")}. With this import:`,
      ...importing("standard", STANDARD),
      "these are all the tags that fit the project:",
      "",
      `  ${formatPickCall(tags)}`,
    ];
    return { lines, tags };
  }
  const source = findEnumRulesSource(file, new Set([file]));
  if (source !== undefined)
    return { lines: [`It has the enum rules already, through ${source}.`], tags: [], isComplete: true };
  if (imported.includes(SELF)) return { lines: [`It uses ${SELF} already.`], tags: [] };

  if (imported.every((specifier) => HELPERS.test(specifier))) {
    const lines = [
      "To add the standard collection, put this line at the top of that file:",
      ...importing("standard", STANDARD),
      "and this one first in the list that it exports:",
      "",
      `  ...${formatPickCall(tags)},`,
    ];
    return { lines, tags };
  }
  // Beside other presets, the standard collection could register a second copy of a plugin, which ESLint refuses.
  const lines = [
    `It has presets of its own. To replace them with ${STANDARD}, move it away and run init again.`,
    "To keep them and add the enum rules, put this line at the top of that file:",
    ...importing("collector", SELF),
    "and this one last in the list that it exports:",
    "",
    "  collector.configs.recommended,",
  ];
  return { lines, tags: [] };
}

/** The import or collected package through which a file gets the enum rules, directly or not. */
function findEnumRulesSource(file: string, seen: Set<string>): string | undefined {
  const { text, specifiers } = readImports(file);
  return [...specifiers, ...[...text.matchAll(NAMED)].map(([, name = ""]) => name)].find((specifier) => {
    const target = resolveConfigImport(specifier, path.dirname(file));
    if (target === undefined || seen.has(target)) return false;
    seen.add(target);
    return ENUM_RULES.test(readImports(target).text) || findEnumRulesSource(target, seen) !== undefined;
  });
}

/** A package is followed only if it depends on this one, or on a shared config that might. */
function resolveConfigImport(specifier: string, dir: string): string | undefined {
  try {
    if (specifier.startsWith(".")) return resolveLocal(specifier, dir);
    const name = getImportedPackage(specifier);
    const found = name === undefined || name === SELF ? undefined : findPackage(name, dir);
    const isCandidate = getDeclaredNames(found?.manifest).some(
      (other) => other === SELF || other.includes("eslint-config"),
    );
    return isCandidate ? resolvePackage(specifier, dir) : undefined;
  } catch {
    // ESLint will say what is wrong with the import.
    return undefined;
  }
}
