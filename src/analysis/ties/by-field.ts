// `card.kind`, where other code compares `card.kind` with the members of one enum, and with nearly nothing else.
import type { FieldUse } from "../../project/index/field-uses.js";
import { getNameStem } from "../../project/index/table-names.js";
import { groupBy } from "../../shared/maps.js";
import type { Site } from "../../summary/sites.js";
import type { Analysis } from "../analysis.js";
import { getTestedStrings } from "../own-vocabulary.js";
import { resolveEnumOfText } from "./members.js";
import { fitsTestedStrings, getNameWords, isGeneralName, isGeneralReceiver, mayBeTiedByName } from "./names.js";
import type { Tie } from "./tie.js";

/** Resolving each table means parsing a file. */
const MAX_TABLES = 4;
/** For each use with something else, there must be this many with the enum. */
const MAJORITY = 4;
/** For a general name such as `item.type`. */
const MANY_FILES = 4;

export function tieByField(analysis: Analysis, site: Site): Tie[] {
  const { owner, own } = getNameWords(site.subject.term);
  const field = own.join("");
  const index = field === "" || (own.length === 1 && owner.length === 0) ? undefined : analysis.index();
  if (!index?.getMemberUses(field).length || !mayBeTiedByName(analysis, site)) return [];
  const receiver = owner.at(-1);
  const isGeneral = isGeneralName(own) && isGeneralReceiver(receiver);
  const onReceiver = receiver === undefined ? [] : index.getFieldUses(field, getNameStem(receiver));
  const ties = tieByUses(analysis, site, onReceiver, isGeneral ? MANY_FILES : 1);
  // A field of several words, such as `viewMode`, is the same thing on any receiver.
  return ties.length === 0 && own.length > 1 && !isGeneralName(own)
    ? tieByUses(analysis, site, index.getFieldUses(field), 1)
    : ties;
}

function tieByUses(analysis: Analysis, site: Site, uses: [path: string, FieldUse][], minFiles: number): Tie[] {
  const isRaw = ([, { operand }]: [string, FieldUse]): boolean => /^["']/.test(operand);
  const tables = groupBy(
    uses.filter((use) => !isRaw(use)),
    ([, { operand }]) => operand.split(".").at(-2),
  );
  const ties = [...tables.values()]
    .sort((a, b) => b.length - a.length)
    .slice(0, MAX_TABLES)
    .flatMap((group) => {
      const [[path, { operand, line }]] = group;
      const source = resolveEnumOfText(analysis, path, operand);
      const isWidespread = new Set(group.map(([file]) => file)).size >= minFiles;
      return source && isWidespread ? [{ source, count: group.length, place: { path, line } }] : [];
    });
  const tested = new Set(getTestedStrings(analysis, site));
  const strings = uses.filter(isRaw).map(([, { operand }]) => operand.slice(1, -1));
  const others = strings.filter(
    (text) => !tested.has(text) && !ties.some(({ source }) => source.getMembers(text).length > 0),
  );
  const members = ties.reduce((sum, { count }) => sum + count, 0);
  const unresolved = uses.length - strings.length - members;
  if ((others.length + unresolved) * MAJORITY > uses.length - others.length - unresolved) return [];
  return ties
    .filter(({ source }) => fitsTestedStrings(analysis, site, source))
    .map(({ source, place }) => ({ kind: "field", enum: source, place }));
}
