// What the linted file itself compares a value with, and assigns to it.
import { groupBy } from "../../shared/maps.js";
import { alternatives } from "../../infer/evaluate/variables.js";
import { Enum } from "../../infer/values/enum.js";
import type { Site } from "../../summary/sites.js";
import { startOf } from "../../summary/syntax.js";
import { rootOf } from "../../summary/term-parts.js";
import type { Term } from "../../summary/terms.js";
import type { Analysis } from "../analysis.js";
import { flatConstantsAt, getConstantText, getFamilyName } from "../flat-constants.js";
import { resolveEnum } from "./members.js";
import type { Tie } from "./tie.js";

export function tieByMembers(analysis: Analysis, site: Site): Tie[] {
  const { currentPath: path } = analysis.evaluator.graph;
  const { comparisons, assigned } = analysis.subjects().of(site);
  const compared = comparisons.flatMap(({ candidates }) => candidates.map(({ term }) => term));
  const ties = new Map<Enum, Tie>();
  for (const term of alternatives([...compared, ...assigned, ...getWrites(site.subject.term)])) {
    const source = term.kind === "member" || term.kind === "name" ? resolveEnum(analysis, term) : undefined;
    const start = rootOf(term)?.start ?? startOf(site.node);
    if (source && !ties.has(source)) ties.set(source, { kind: "member", enum: source, place: { path, start } });
  }
  return [...ties.values()];
}

function getWrites(term: Term): Term[] {
  const writes = term.kind === "name" ? (term.variable?.writes ?? []) : [];
  return writes.map((write) => (write.kind === "defaulted" ? write.fallback : write));
}

/** `job.status === JOB_STATUS_DONE` */
export function tieByConstants(analysis: Analysis, site: Site): Tie[] {
  return [...groupBy(flatConstantsAt(analysis, site), ({ beside }) => beside)].map(([beside, constants]) => {
    const name = getFamilyName(constants);
    const source = new Enum({ name, place: undefined, form: "plain", isComplete: false, isEvident: true });
    for (const constant of constants) source.add(constant.name, getConstantText(constant.value) ?? "");
    const place = { path: analysis.evaluator.graph.currentPath, start: rootOf(beside)?.start ?? startOf(site.node) };
    return { kind: "member", enum: source, place, constants };
  });
}
