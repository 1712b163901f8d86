import { createRequire } from "node:module";
import path from "node:path";
import { getErrorMessage, isPromise } from "../../shared/data.js";
import { displayPath, isInstalledPath } from "../../shared/paths.js";
import { isUserError, UserError } from "../../shared/user-error.js";
import { quote } from "../../shared/wording.js";
import { findEnclosingPackage } from "../packages/installed.js";
import { adviseUpgrade } from "../packages/too-old.js";
import { refuseTypescript7, suggestTypescript7Remedy } from "../packages/typescript-7.js";
import { finishLoading, importNamespace } from "./es-module.js";
import { createLoadRaceError, isLoadRace } from "./race.js";

/** The files being imported, outermost first. It is per module because a nested `collect()` runs inside the import. */
const loading: string[] = [];

/** Imports synchronously. Node keeps one instance of a file for `require` and `import`, so the user gets the same. */
export function importSync(file: string, specifier: string, importer: string): unknown {
  refuseTypescript7(file);
  const chain = loading.at(-1) === importer ? loading : [...loading, importer];
  if (chain.includes(file)) throw createCycleError([...chain.slice(chain.indexOf(file)), file]);
  const depth = loading.length;
  loading.splice(0, depth, ...chain, file);
  try {
    return importNamespace(file) ?? createRequire(file)(file);
  } catch (error) {
    if (isLoadRace(error)) throw createLoadRaceError(specifier, () => finishLoading(file));
    throw explainFailure(error, file, specifier, importer);
  } finally {
    loading.length = depth;
  }
}

function createCycleError(files: readonly string[]): UserError {
  const cycle = files.map(displayPath).join(" > ");
  return new UserError(`These collections form a cycle: ${cycle}. Move what they share into a collection of its own.`);
}

function explainFailure(error: unknown, file: string, specifier: string, importer: string): UserError {
  const { code, name } = (error ?? {}) as Partial<NodeJS.ErrnoException>;
  if (isUserError(error)) return error;
  if (code === "ERR_REQUIRE_CYCLE_MODULE") return createCycleError(loading);
  const asValue = `{ package: ${quote(specifier)}, range: "*", value: await import(${quote(specifier)}) }`;
  if (code === "ERR_REQUIRE_ASYNC_MODULE") {
    return new UserError(
      `${specifier} uses top-level await, but a collection is built at once. Pass it in: ${asValue}`,
    );
  }
  if (process.versions.pnp && code === "ERR_MODULE_NOT_FOUND") {
    // Before Node 24, require() of an ES module passes by Yarn's loader. One that is imported already is found.
    return new UserError(
      `Under Yarn Plug'n'Play, this Node cannot load the ES module ${specifier} synchronously. Use Node 24, ` +
        `or put this line at the top of the file that builds or picks the collection: import ${quote(specifier)};`,
    );
  }
  const remedy =
    suggestTypescript7Remedy(error, path.dirname(file)) ??
    (isInstalledPath(file)
      ? adviseUpgrade(
          findEnclosingPackage(path.dirname(file))?.manifest.name ?? specifier,
          error,
          path.dirname(importer),
        )
      : undefined) ??
    (code === "ERR_REQUIRE_ESM" || (/\.[cm]?ts$/.test(file) && name === "SyntaxError")
      ? `This Node cannot load it synchronously. Pass it in: ${asValue}`
      : `Mend or reinstall ${displayPath(file)}.`);
  return new UserError(
    `${specifier} could not be loaded: ${getErrorMessage(error).split("\nRequire stack")[0] ?? ""}\n${remedy}`,
    { cause: error },
  );
}

/** Calls a function from the user or a package. If it throws or returns a promise, that becomes a `UserError`. */
export function callSync(subject: string, call: () => unknown, remedy: string): unknown {
  try {
    return refusePromise(call(), subject, remedy);
  } catch (error) {
    throw isUserError(error)
      ? error
      : new UserError(`${subject} threw an error: ${getErrorMessage(error)}`, { cause: error });
  }
}

export function refusePromise(value: unknown, subject: string, remedy: string): unknown {
  if (!isPromise(value)) return value;
  // Nobody will await it, and an unhandled rejection would hide our error.
  value.then(undefined, () => undefined);
  throw new UserError(`${subject} gives a promise, but a collection is built at once. ${remedy}`);
}
