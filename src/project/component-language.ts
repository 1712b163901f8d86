import { readText } from "../shared/text-file.js";
import { COMPONENT_FILE, extractScripts } from "../summary/components.js";
import { getStamp } from "./stamp.js";

/** Whether the linted component has `lang="ts"`. Nothing for a file that is no component. */
export function isTypeScriptComponent(path: string, lintedText: string): boolean | undefined {
  if (!COMPONENT_FILE.test(path)) return undefined;
  // oxlint hands over a script without its tag.
  const scripts = extractScripts(lintedText) ?? (getStamp(path) && extractScripts(readText(path)));
  return scripts !== undefined && scripts.lang !== "jsx";
}
