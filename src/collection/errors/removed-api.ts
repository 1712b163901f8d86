import type { Linter } from "eslint";
import type { Registration } from "../compose/registration.js";
import { packageNameOf } from "../compose/registry.js";
import { runningEslint } from "../load/running-eslint.js";
import { splitId } from "../model/block.js";
import type { Details } from "../model/origin.js";
import { isMadeForEslint } from "../packages/installed.js";
import { cite } from "./place.js";

/** What ESLint 9 and 10 took from `context` and `sourceCode`, and @eslint/compat puts back. */
const METHODS =
  String.raw`get(?:Source(?:Code|Lines)?|(?:Physical)?Filename|Cwd|Scope|Ancestors|DeclaredVariables|NodeByRangeIndex|` +
  String.raw`\w*Comments?\w*|\w*Tokens?\w*)|markVariableAsUsed|isSpaceBetweenTokens`;
/** The keys of `context.parserOptions` and `context.parserServices`, which are gone too. */
const KEYS = "sourceType|ecmaVersion|ecmaFeatures|program|hasFullTypeInformation|define\\w+Visitor";

const CRASH = new RegExp(
  [
    String.raw`\b(?:${METHODS}) is not a function`,
    `'(?:${KEYS})' (?:in undefined|of .*undefined)`,
    String.raw`undefined \(reading '(?:${KEYS})'\)`,
    "Rule must be an object with a `create` method",
  ].join("|"),
);

export function isRemovedApi(error: unknown): error is Error {
  return error instanceof Error && CRASH.test(error.message);
}

/** Whether nothing says that the plugin runs on this ESLint. */
export function mayBeOutdated({ installed, compat, isAltered }: Registration, dir: string): boolean {
  return !compat && !isAltered && !(installed && isMadeForEslint(installed, dir));
}

/** By ESLint's Linter class, then by namespace. For the life of the process. */
const suspects = new WeakMap<typeof Linter, Map<string, Registration>>();

/**
 * Adds the remedy to the error of a rule that crashes on an API that ESLint has removed. Wrapping the rules would make
 * the plugin another object than the user's own import, so the error is caught where it leaves ESLint's linter.
 */
export function explainCrashes({ registered, dir }: Details): void {
  const outdated = registered.filter((registration) => mayBeOutdated(registration, dir));
  const linter =
    outdated.length > 0 ? (runningEslint(dir, "lib/linter/linter.js")?.Linter as typeof Linter | undefined) : undefined;
  if (!linter) return;
  const known = suspects.get(linter) ?? watch(linter);
  for (const registration of outdated) known.set(registration.namespace, registration);
}

function watch(linter: typeof Linter): Map<string, Registration> {
  const known = new Map<string, Registration>();
  suspects.set(linter, known);
  const verify = Reflect.get(linter.prototype, "verify") as (...args: unknown[]) => Linter.LintMessage[];
  linter.prototype.verify = function (this: Linter, ...args: unknown[]) {
    try {
      return verify.apply(this, args);
    } catch (error) {
      if (isRemovedApi(error)) addRemedy(error, known);
      throw error;
    }
  };
  return known;
}

function addRemedy(error: Error & { ruleId?: string }, known: ReadonlyMap<string, Registration>): void {
  const id = error.ruleId ?? /^Error while loading rule '(.*?)':/.exec(error.message)?.[1] ?? "";
  const registration = known.get(splitId(id).namespace);
  if (!registration || error.message.includes("-compat")) return;
  const { message, stack = "" } = error;
  error.message +=
    `\n\n${id} uses an API that ESLint has removed. Upgrade ${packageNameOf(registration)}, or add -compat to this line:\n` +
    `  ${cite(registration.place)}\n`;
  // ESLint prints the stack, which has its own copy of the message.
  error.stack = stack.includes(message) ? stack.replace(message, () => error.message) : `${error.message}\n${stack}`;
}
