// ESLint 10 imports the configs of a monorepo at the same time. While one of them is importing an ES module, Node
// cannot give that module, or any that depends on it, to the `require` of a collection in another.
import { UserError } from "../../shared/user-error.js";
import { quote } from "../../shared/wording.js";

const CODES = ["ERR_REQUIRE_ESM_RACE_CONDITION", "ERR_INTERNAL_ASSERTION", "ERR_VM_MODULE_LINK_FAILURE"];

/** Each release of Node fails in its own way, some with a TypeError from inside the loader. */
export function isLoadRace(error: unknown): boolean {
  if (!(error instanceof Error)) return false;
  const { code, message, stack = "" } = error as NodeJS.ErrnoException;
  if (code !== undefined) return CODES.includes(code);
  const isInLoader = /^ +at .*/m.exec(stack)?.[0].includes("node:internal/modules/esm/") ?? false;
  return isInLoader && (error.name === "TypeError" || /not in cache|not linked/.test(message));
}

export function createLoadRaceError(specifier: string, waitFor: () => PromiseLike<unknown>): UserError {
  return new UserError(
    `Node cannot load ${specifier} yet, since another config file is importing it, or a part of it, at this moment.\n` +
      `Put "await" before collect(...) or pick(...), or add this line at the top of the file: import ${quote(specifier)};`,
    { waitFor },
  );
}
