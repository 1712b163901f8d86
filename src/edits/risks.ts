// What may go wrong once a member stands in the place of its string.
import type { Node } from "oxc-parser";
import type { Analysis } from "../analysis/analysis.js";
import type { Enum } from "../infer/values/enum.js";
import { isInstalledPath } from "../shared/paths.js";
import type { Variable } from "../summary/scope.js";
import { traceAccessPath } from "./access-paths.js";
import { findInitializationRisk } from "./initialization.js";
import { crossesBoundary, mayBeMocked } from "./mocked-modules.js";
import { mayBeChanged } from "./mutated-enums.js";
import { mayBeSerializedElsewhere } from "./serialized-functions.js";
import { toAlternation } from "./source-text.js";

const MAX_BYTES = 2_000_000;

export const RISKS = {
  ambient: "the enum is only declared, and may not exist at run time",
  boundary: 'the enum is behind a directive such as "use client"',
  changed: "the member may be changed or undefined",
  cycle: "the import would close a cycle, or is part of one",
  early: "the code may run before the enum exists",
  mocked: "a test replaces the enum's module",
  package: "the enum is in another package, which is no dependency or does not export it",
  script: "an import would turn the script into a module",
  sent: "another file may turn the function into text",
  types: "the member's type is not that of its string, and the compiler may mind",
  unpublished: `the "files" of package.json leave the enum's module out`,
};

export type Risk = keyof typeof RISKS;

/** How a member is read: `variable.keys[0].keys[1]`. */
export interface MemberRead {
  variable: Variable;
  keys: string[];
  /** Missing for a constant that stands alone. */
  source: Enum | undefined;
}

/** This may walk many imports, and search the project. */
export function findRisk(analysis: Analysis, read: MemberRead, at: Node): Risk | undefined {
  const { variable, keys } = read;
  if (isOnlyDeclared(read) && !hasCompiledCode(analysis, read)) return "ambient";
  return (
    analysis.evaluator.cached(variable, `risk ${keys.join()}`, () => findAccessPathRisk(analysis, read)) ??
    findInitializationRisk(analysis, variable, at) ??
    (mayBeSerializedElsewhere(analysis, at, variable) ? "sent" : undefined)
  );
}

export const isOnlyDeclared = ({ variable, source }: MemberRead): boolean =>
  source?.traits.ambient !== undefined || variable.isAmbient;

/** Whether a package has the enum's code beside its declaration, as a compiler leaves it. */
function hasCompiledCode({ project: { files } }: Analysis, { source }: MemberRead): boolean {
  const { name, place } = source?.traits ?? {};
  if (name === undefined || !place || !isInstalledPath(place.path)) return false;
  const code = place.path.replace(/\.d\.([cm]?)ts$/, ".$1js");
  const isReadable = code !== place.path && (files.getSize(code) ?? Infinity) < MAX_BYTES;
  return isReadable && new RegExp(String.raw`\b${toAlternation([name])}\s*=\s*\{\}`).test(files.getText(code));
}

function findAccessPathRisk(analysis: Analysis, { variable, keys, source }: MemberRead): Risk | undefined {
  const accessPath = traceAccessPath(analysis.evaluator, variable, keys, source);
  // `{ Beta: BETA }`, where only a declaration tells of BETA, and may allow `undefined`.
  const isUnseen = accessPath?.end.kind === "module" && accessPath.steps.some(({ name }) => name !== undefined);
  if (!accessPath || isUnseen || mayBeChanged(analysis, accessPath)) return "changed";
  if (crossesBoundary(analysis, accessPath)) return "boundary";
  return mayBeMocked(analysis, accessPath, source?.traits.name ?? keys.at(-1) ?? variable.name) ? "mocked" : undefined;
}
