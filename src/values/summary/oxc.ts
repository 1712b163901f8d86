import type * as OxcParser from "oxc-parser";
import type * as OxcResolver from "oxc-resolver";
import { messageOf } from "../../shared/data.js";
import { once, require } from "../../shared/lazy.js";

let hasWarned = false;

/** Both need a native binding, which an install may lack. The rules then go on with what the linted file shows. */
function load(name: string): unknown {
  try {
    return require(name);
  } catch (error) {
    if (!hasWarned)
      process.emitWarning(
        `eslint-plugin-collector cannot load ${name}, so its rules do not see enums in other files or types in JSDoc. ` +
          "Install your packages again on this machine, with optional dependencies.",
        { code: "COLLECTOR_NO_BINDING", detail: messageOf(error).split("\n")[0] },
      );
    hasWarned = true;
    return undefined;
  }
}

export const availableParser = once(() => load("oxc-parser") as typeof OxcParser | undefined);
export const availableResolver = once(() => load("oxc-resolver") as typeof OxcResolver | undefined);

/** For a command that can do nothing without it. */
export const oxcParser = once(() => require("oxc-parser") as typeof OxcParser);
