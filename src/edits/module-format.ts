import type { Analysis } from "../analysis/analysis.js";
import { getModuleSystem } from "../analysis/packages.js";
import { relativePath } from "../shared/paths.js";
import { getImports } from "./header.js";

/** A `script` neither imports nor exports, and may be loaded by a `<script>` tag. */
export type ModuleFormat = "module" | "commonjs" | "script";

/** With `typeof module` or `define(…)`, a file shows that it also runs where there is no `require`. */
const UMD = /\btypeof\s*\(?\s*(?:module|exports|require|define)\b|\bdefine\(\s*(?:\[|function)/;

/** The file's module system, as far as it is safe to add an import in it. */
export function getModuleFormat(analysis: Analysis): ModuleFormat {
  const { file, sites, summary } = analysis;
  const system = getModuleSystem(analysis);
  if (system !== "require") return system && !(isBareModule(analysis) && seemsGlobal(analysis)) ? "module" : "script";
  if (summary?.exports.scope.variables?.has("require")) return "script";
  if (/\.cjs$/i.test(file.path)) return "commonjs";
  const { isTypeScript, imports } = summary?.exports.scope.file ?? {};
  const usesGlobals = sites.references.some(
    ({ name, variable }) => !variable && /^(?:module|exports|require)$/.test(name),
  );
  return (usesGlobals || imports?.size) && !isTypeScript && !UMD.test(file.text) ? "commonjs" : "script";
}

/** Whether only package.json makes the file a module. A `<script>` tag pays that no heed. */
export function isBareModule({ file, summary }: Analysis): boolean {
  return !summary?.exports.usesModuleSyntax && getImports(file.program).length === 0 && /\.[jt]sx?$/i.test(file.path);
}

/** It is served as it is, or has a function that only another script could call. */
function seemsGlobal({ file, summary }: Analysis): boolean {
  const variables = [...(summary?.exports.scope.variables?.values() ?? [])];
  return (
    /(?:^|\/)(?:public|static)\//.test(relativePath(file.cwd, file.path)) ||
    variables.some(({ writes, isUsedAsValue }) => writes[0]?.kind === "function" && !isUsedAsValue)
  );
}
