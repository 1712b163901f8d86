// A table that is not frozen can gain keys.
import type { Analysis } from "../../../analysis/analysis.js";
import type { Term } from "../../../summary/terms.js";
import type { Candidate } from "../candidate.js";

/** `Events.RETRY = "retry"`, in any file. */
export function isKeyAssigned({ evaluator, index }: Analysis, { key, value }: Candidate): boolean {
  if (!key) return false;
  return key.keys.table ? index()?.assignsKey(value) !== false : evaluator.graph.assignsProperty(value);
}

/** `runInContext(code, sandbox)` */
export function isTablePassed({ sites, evaluator }: Analysis, { key }: Candidate): boolean {
  if (!key?.keys.table) return false;
  const { object } = key.access;
  const isTable = (given: Term): boolean =>
    given.kind === "object"
      ? given.entries.some(({ value }) => isTable(value))
      : given.kind === "name" && object.kind === "name" && given.name === object.name && given.role === undefined;
  return (
    key.keys.isHandedOn === true ||
    sites.calls.some(({ name, call }) => !evaluator.models.readers.has(name) && call.args.some(isTable))
  );
}
