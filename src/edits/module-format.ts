import type { Analysis } from "../analysis/analysis.js";
import { getModuleSystem } from "../analysis/packages.js";

/** A `script` neither imports nor exports, and may be loaded by a `<script>` tag. */
export type ModuleFormat = "module" | "commonjs" | "script";

/** With `typeof module` or `define(…)`, a file shows that it also runs where there is no `require`. */
const UMD = /\btypeof\s*\(?\s*(?:module|exports|require|define)\b|\bdefine\(\s*(?:\[|function)/;

/** The file's module system, as far as it is safe to add an import in it. */
export function getModuleFormat(analysis: Analysis): ModuleFormat {
  const { file, sites, summary } = analysis;
  const system = getModuleSystem(analysis);
  if (system !== "require") return system ? "module" : "script";
  if (/\.cjs$/i.test(file.path)) return "commonjs";
  const { isTypeScript, imports } = summary?.exports.scope.file ?? {};
  const usesGlobals = sites.references.some(
    ({ name, variable }) => !variable && /^(?:module|exports|require)$/.test(name),
  );
  return (usesGlobals || imports?.size) && !isTypeScript && !UMD.test(file.text) ? "commonjs" : "script";
}
