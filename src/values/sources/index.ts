import { once } from "../../shared/lazy.js";
import { builtIns } from "./built-ins.js";
import { platform } from "./platform/index.js";
import { runTimeEnums } from "./run-time-enums.js";
import type { Source } from "./source.js";
import { utilityTypes } from "./utility-types.js";
import { vueMacros } from "./vue-macros.js";
import { zod } from "./zod.js";

// Put off, since the sources and the evaluator import each other.
const sources = once(() => [builtIns, utilityTypes, zod, runTimeEnums, platform, vueMacros]);

/** The first answer of any source. */
export function fromSources<T>(ask: (source: Source) => T | undefined): T | undefined {
  for (const source of sources()) {
    const answer = ask(source);
    if (answer) return answer;
  }
  return undefined;
}
