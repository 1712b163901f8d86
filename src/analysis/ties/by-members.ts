// What the linted file itself compares a value with, and assigns to it.
import { flattenUnions } from "../../infer/evaluate/variables.js";
import { Enum } from "../../infer/values/enum.js";
import { groupBy } from "../../shared/maps.js";
import type { Site } from "../../summary/sites.js";
import { getStart } from "../../summary/syntax.js";
import { getRoot } from "../../summary/term-parts.js";
import type { Term } from "../../summary/terms.js";
import type { Analysis } from "../analysis.js";
import { getConstantText, getFamilyName, getFlatConstants } from "../flat-constants.js";
import { resolveEnum } from "./members.js";
import type { Tie } from "./tie.js";

export function tieByMembers(analysis: Analysis, site: Site): Tie[] {
  const { currentPath: path } = analysis.evaluator.graph;
  const { comparisons, assigned } = analysis.subjects().of(site);
  const compared = comparisons.flatMap(({ candidates }) => candidates.map(({ term }) => term));
  const ties = new Map<Enum, Tie>();
  for (const term of flattenUnions([...compared, ...assigned, ...getWrites(site.subject.term)])) {
    const source = term.kind === "member" || term.kind === "name" ? resolveEnum(analysis, term) : undefined;
    const start = getRoot(term)?.start ?? getStart(site.node);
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
  return [...groupBy(getFlatConstants(analysis, site), ({ beside }) => beside)].map(([beside, constants]) => {
    const name = getFamilyName(constants);
    const source = new Enum({ name, place: undefined, form: "plain", isComplete: false, isEvident: true });
    for (const constant of constants) source.add(constant.name, getConstantText(constant.value) ?? "");
    const place = { path: analysis.evaluator.graph.currentPath, start: getRoot(beside)?.start ?? getStart(site.node) };
    return { kind: "member", enum: source, place, constants };
  });
}
