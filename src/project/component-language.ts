import { readText } from "../shared/text-file.js";
import { COMPONENT_FILE, scriptsOf } from "../summary/components.js";
import { stampOf } from "./stamp.js";

/** Whether the linted component has `lang="ts"`. Nothing for a file that is no component. */
export function isTypeScriptComponent(path: string, lintedText: string): boolean | undefined {
  if (!COMPONENT_FILE.test(path)) return undefined;
  // oxlint hands over a script without its tag.
  const scripts = scriptsOf(lintedText) ?? (stampOf(path) && scriptsOf(readText(path)));
  return scripts !== undefined && scripts.lang !== "jsx";
}
