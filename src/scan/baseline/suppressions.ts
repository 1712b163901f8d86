// The baseline that `eslint --suppress-all` writes: for each file and rule, how many errors are put up with.
import { parseJson } from "../../project/json.js";
import { getErrorMessage, isObject } from "../../shared/data.js";
import { groupBy } from "../../shared/maps.js";
import { displayPath, getPathKind } from "../../shared/paths.js";
import { readText } from "../../shared/text-file.js";
import { UserError } from "../../shared/user-error.js";
import type { ScanResult } from "../scan-file.js";

const FILE = "eslint-suppressions.json";

export type Suppressions = Readonly<Record<string, unknown>>;

/** From the working folder, where ESLint looks too. */
export function readSuppressions(): Suppressions {
  if (!getPathKind(FILE)) return {};
  try {
    const suppressions = parseJson(readText(FILE));
    if (!isObject(suppressions)) throw new Error("it holds no object");
    return suppressions;
  } catch (error) {
    throw new UserError(`${FILE} could not be read: ${getErrorMessage(error)}. Mend it, or write it anew with ESLint.`);
  }
}

/** As in ESLint: warnings are not suppressed, and one error too many brings all of that rule's errors back. */
export function withSuppressions(scanned: ScanResult, suppressions: Suppressions): ScanResult {
  const byRule = scanned.messages.length > 0 ? suppressions[displayPath(scanned.file)] : undefined;
  if (!isObject(byRule)) return scanned;
  const errors = scanned.messages.filter(({ severity, fatal }) => severity === 2 && !fatal);
  const covered = new Set(
    [...groupBy(errors, ({ ruleId }) => byRule[ruleId ?? ""])].flatMap(([entry, messages]) =>
      isObject(entry) && messages.length <= Number(entry.count) ? messages : [],
    ),
  );
  const suppressed = [...covered].map((message) => ({
    ...message,
    suppressions: [{ kind: "file", justification: "" }],
  }));
  return {
    ...scanned,
    messages: scanned.messages.filter((message) => !covered.has(message)),
    suppressedMessages: [...scanned.suppressedMessages, ...suppressed],
  };
}
