import { readFileSync } from "node:fs";
import { attempt } from "./data.js";
import { once } from "./lazy.js";

/** Enough for all threads, each with its reserve for oxc and for WebAssembly. */
const AMPLE_BYTES = 100 * 2 ** 30;

/** Whether `ulimit -v` is in force. Native code that then finds no addresses left ends the process. */
export const hasAddressLimit = once((): boolean => {
  const limits = attempt(() => readFileSync("/proc/self/limits", "latin1")) ?? "";
  return Number(/^Max address space +(\d+)/m.exec(limits)?.[1]) < AMPLE_BYTES;
});
