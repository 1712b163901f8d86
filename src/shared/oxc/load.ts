// oxc's parser and resolver each need a native binding, which an install may lack.
import { createRequire } from "node:module";
import type * as OxcParser from "oxc-parser";
import type * as OxcResolver from "oxc-resolver";
import { getErrorMessage } from "../data.js";
import { once, require } from "../lazy.js";

export type ParseSync = (
  path: string,
  text: string,
  options: OxcParser.ParserOptions,
) => Pick<OxcParser.ParseResult, "program" | "comments" | "errors" | "module">;

interface Binding {
  parseSync(...args: Parameters<ParseSync>): Omit<ReturnType<ParseSync>, "program"> & { program: string };
}

function attempt<T>(load: () => T): T | Error {
  try {
    return load();
  } catch (error) {
    return new Error(getErrorMessage(error));
  }
}

/** An ES module, which Node 20 cannot `require` under Yarn's Plug'n'Play. */
export const parserPackage = once(() => attempt(() => require("oxc-parser") as typeof OxcParser));

/** The binding alone loads everywhere, and in a quarter of the time. */
function loadNativeParser(): ParseSync | undefined {
  const from = createRequire(require.resolve("oxc-parser/package.json"));
  const { optionalDependencies } = from("./package.json") as { optionalDependencies: object };
  for (const name of Object.keys(optionalDependencies)) {
    if (!name.includes(`-${process.platform}-${process.arch}`)) continue;
    const binding = attempt(() => from(name) as Binding);
    if (binding instanceof Error) continue;
    return (...args) => {
      // Each field is native memory until it is read.
      const { program: json, comments, errors, module } = binding.parseSync(...args);
      const program = once(() => (JSON.parse(json) as { node: OxcParser.Program }).node);
      return {
        comments,
        errors,
        module,
        get program() {
          return program();
        },
      };
    };
  }
  return undefined;
}

const parser = once((): ParseSync | Error => {
  const direct = attempt(loadNativeParser);
  if (typeof direct === "function") return direct;
  const whole = parserPackage();
  return whole instanceof Error ? whole : whole.parseSync;
});
const resolver = once(() => attempt(() => require("oxc-resolver") as typeof OxcResolver));

const REMEDY = "Install your packages again on this machine, with optional dependencies.";
const describeMissing = (name: string): string =>
  `eslint-plugin-collector cannot load ${name} with its binding for ${process.platform}-${process.arch}`;

/** For a command that can do nothing without them: what is wrong, if anything. */
export function describeMissingBinding(): string | undefined {
  const name = parser() instanceof Error ? "oxc-parser" : resolver() instanceof Error ? "oxc-resolver" : undefined;
  return name && `${describeMissing(name)}, so no file can be read. ${REMEDY}`;
}

let hasWarned = false;

/** In ESLint, the rules go on with what the linted file shows. */
function warnIfMissing<T>(name: string, loaded: T | Error): T | undefined {
  if (!(loaded instanceof Error)) return loaded;
  if (!hasWarned)
    process.emitWarning(
      `${describeMissing(name)}, so its rules do not see enums in other files or types in JSDoc. ${REMEDY}`,
      {
        code: "COLLECTOR_NO_BINDING",
      },
    );
  hasWarned = true;
  return undefined;
}

export const availableParser = once(() => warnIfMissing("oxc-parser", parser()));
export const availableResolver = once(() => warnIfMissing("oxc-resolver", resolver()));
