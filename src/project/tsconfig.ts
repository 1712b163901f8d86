import { dirname, join } from "node:path";
import { isObject } from "../shared/data.js";
import { ancestors } from "../shared/paths.js";
import { readJsonObject } from "./json.js";

/** Whether the nearest tsconfig.json tells tsc to check JavaScript. */
export function checksJavaScript(file: string): boolean {
  for (const folder of ancestors(dirname(file))) {
    const config = readJsonObject(join(folder, "tsconfig.json"));
    if (config) return isObject(config.compilerOptions) && config.compilerOptions.checkJs === true;
    if (readJsonObject(join(folder, "package.json"))) break;
  }
  return false;
}
