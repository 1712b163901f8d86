import { readdirSync, writeFileSync } from "node:fs";
import path from "node:path";
import type { Tag } from "../../../configs/tags/tag.js";
import { isConfigFile } from "../../collection/model/scope.js";
import { findEnclosingPackage, SELF } from "../../collection/packages/installed.js";
import { getErrorMessage } from "../../shared/data.js";
import { displayPath, getPathKind } from "../../shared/paths.js";
import { UserError } from "../../shared/user-error.js";
import { quote } from "../../shared/wording.js";

export const STANDARD = `${SELF}/standard`;

/** The existing config, which a new one would overwrite or shadow. If there is none, the path for the new one. */
export function locateConfigFile(given: string | undefined): { file: string; exists: boolean } {
  const dir = path.dirname(path.resolve(given ?? "eslint.config.js"));
  if (getPathKind(dir) !== "folder")
    throw new UserError(`The folder ${displayPath(dir)} does not exist. Create it first.`);
  const isTaken = (name: string) => (given === undefined ? isConfigFile(name) : name === path.basename(given));
  const taken = readdirSync(dir).find(isTaken);
  if (taken !== undefined) return { file: path.join(dir, taken), exists: true };
  return {
    file: path.resolve(given ?? (isModuleScope(dir) ? "eslint.config.js" : "eslint.config.mjs")),
    exists: false,
  };
}

function isModuleScope(dir: string): boolean {
  return findEnclosingPackage(dir)?.manifest.type === "module";
}

export function formatImport(name: string, specifier: string, isCommonJs: boolean): string {
  return isCommonJs ? `const ${name} = require(${quote(specifier)});` : `import ${name} from ${quote(specifier)};`;
}

export function formatPickCall(tags: readonly Tag[]): string {
  const words = [":default", ...tags.map(({ name }) => `:${name}`), ...tags.flatMap(({ selectors = [] }) => selectors)];
  return `standard.pick(${words.map(quote).join(", ")})`;
}

/** Writes the standard collection with these tags, or a collection with this `use`. */
export function writeConfig(file: string, content: { tags: readonly Tag[] } | { use: string }): void {
  const isCommonJs = file.endsWith(".cjs") || (file.endsWith(".js") && !isModuleScope(path.dirname(file)));
  const exporting = isCommonJs ? "module.exports =" : "export default";
  const from = isCommonJs ? "__filename" : "import.meta.url";
  const text =
    "tags" in content
      ? `${formatImport("standard", STANDARD, isCommonJs)}\n\n${exporting} ${formatPickCall(content.tags)};\n`
      : `${formatImport("{ collect }", SELF, isCommonJs)}\n\n${exporting} collect({\n  from: ${from},\n  use: ${content.use},\n});\n`;
  try {
    writeFileSync(file, text, { flag: "wx" });
  } catch (error) {
    throw new UserError(`Cannot write ${displayPath(file)}: ${getErrorMessage(error)}`);
  }
}
