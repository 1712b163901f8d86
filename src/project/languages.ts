// Which files a compiler checks.
import { dirname, join } from "node:path";
import { isObject } from "../shared/data.js";
import { ancestors } from "../shared/paths.js";
import { COMPONENT_FILE, extractScripts } from "../summary/components.js";
import { ifReadable } from "./files.js";
import type { Project } from "./project.js";

/** Whether the linted component has `lang="ts"`. Nothing for a file that is no component. */
export function isTypeScriptComponent({ files }: Project, path: string, lintedText: string): boolean | undefined {
  if (!COMPONENT_FILE.test(path)) return undefined;
  // oxlint hands over a script without its tag.
  const scripts = extractScripts(lintedText) ?? extractScripts(ifReadable(() => files.getText(path)) ?? "");
  return scripts !== undefined && scripts.lang !== "jsx";
}

/** Whether the tsconfig.json of a file's package tells tsc to check JavaScript. */
export function checksJavaScript({ files }: Project, file: string): boolean {
  for (const folder of ancestors(dirname(file))) {
    const config = files.readJson(join(folder, "tsconfig.json"));
    if (config) return isObject(config.compilerOptions) && config.compilerOptions.checkJs === true;
    if (files.readJson(join(folder, "package.json"))) break;
  }
  return false;
}
