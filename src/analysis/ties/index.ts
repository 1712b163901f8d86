// The one answer to "which enum does this value belong to?"
import { areStandardValues } from "../../models/platform/standard-strings.js";
import { unique } from "../../shared/data.js";
import { isInstalledPath } from "../../shared/paths.js";
import type { Site } from "../../summary/sites.js";
import { resolveAnnotation } from "../../summary/term-parts.js";
import type { Term } from "../../summary/terms.js";
import type { Analysis, StringUse } from "../analysis.js";
import { getSubjectName, isOwnWord } from "../own-vocabulary.js";
import { countsAsEnum } from "../project-enums.js";
import { findUnionTable } from "../union-tables.js";
import { tieByCallers } from "./by-callers.js";
import { tieByField } from "./by-field.js";
import { tieByConstants, tieByMembers } from "./by-members.js";
import { tieByName } from "./by-name.js";
import type { Tie } from "./tie.js";

type TieFinder = (analysis: Analysis, site: Site) => Tie[];

const FINDERS: TieFinder[] = [
  tieByOrigin,
  tieByMembers,
  tieByConstants,
  tieByUnion,
  tieByCallers,
  tieByName,
  tieByField,
];

/** The ties of a site's subject, the strongest first. The weaker ones read other files, so take only as many as you need. */
export function* getTies(analysis: Analysis, site: Site): Generator<Tie> {
  const subject = analysis.subjects().of(site);
  // A place that is given a string shares its subject with the comparisons, but not its set.
  const key = site.subject.node === site.node ? site : subject;
  for (const find of FINDERS) yield* analysis.evaluator.cached(find, key, () => find(analysis, site));
}

/** The strongest tie whose enum has this value. A name counts only if nothing stronger ties the subject to another enum. */
export function findTieWithValue(analysis: Analysis, site: Site, value: string): Tie | undefined {
  let isTied = false;
  for (const tie of getTies(analysis, site)) {
    if (tie.enum.getMembers(value).length > 0 && !(isTied && tie.kind === "name")) return tie;
    isTied = true;
  }
  return undefined;
}

function tieByOrigin(analysis: Analysis, site: Site): Tie[] {
  const set = analysis.getSet(site.subject);
  // One caller that passes a member says nothing of the others.
  if (!set.isClosed && isPlainParameter(site.subject.term)) return [];
  const enums = unique(Array.from(set.members(), (member) => member.enum));
  return enums.filter((source) => countsAsEnum(source, set)).map((source) => ({ kind: "origin", enum: source }));
}

function isPlainParameter(term: Term): boolean {
  const { annotation, writes = [] } = (term.kind === "name" && term.variable) || {};
  return !resolveAnnotation(annotation) && writes.length === 1 && writes[0]?.kind === "parameter";
}

function tieByUnion(analysis: Analysis, site: Site): Tie[] {
  const table = findUnionTable(analysis, analysis.getSet(site.subject));
  return table ? [{ kind: "union", enum: table }] : [];
}

/** Whether a word is tested on a value that the code itself shows to be of one of the project's enums, wherever it comes from. */
export function isWordOfTiedValue(analysis: Analysis, { value, site, set }: StringUse): boolean {
  if (set.isStandard || !isOwnWord(value) || areStandardValues(getSubjectName(site), [value])) return false;
  const [tie] = getTies(analysis, site);
  return tie !== undefined && !isInstalledPath(tie.enum.traits.place?.path ?? "");
}
