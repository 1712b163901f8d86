import type * as Jsonc from "jsonc-parser";
import { once, require } from "../shared/lazy.js";

const jsonc = once(() => require("jsonc-parser") as typeof Jsonc);

/** JSON, with comments and trailing commas or without. Throws with the line of a mistake. */
export function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    const errors: Jsonc.ParseError[] = [];
    const value: unknown = jsonc().parse(text, errors, { allowTrailingComma: true });
    if (!errors[0]) return value;
    const problem = jsonc()
      .printParseErrorCode(errors[0].error)
      .replace(/\B(?=[A-Z])/g, " ");
    const line = text.slice(0, errors[0].offset).split(/\r\n?|\n/).length;
    throw new SyntaxError(`the file is no JSON: ${problem.toLowerCase()} at line ${line}`);
  }
}
