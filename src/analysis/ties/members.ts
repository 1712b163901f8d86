// Which enum a path such as `List.Types.ACTIVE` names a member of.
import { basename } from "node:path";
import { withBudget } from "../../infer/values/budget.js";
import type { Enum } from "../../infer/values/enum.js";
import { getProperty } from "../../infer/values/operations.js";
import { UNKNOWN } from "../../infer/values/shape.js";
import { isUnknown, type Value } from "../../infer/values/value.js";
import { getNameStem } from "../../project/index/table-names.js";
import { isCapitalised, looksLikeMember } from "../../summary/name-hints.js";
import { getPath, getRoot } from "../../summary/term-parts.js";
import type { Term } from "../../summary/terms.js";
import type { Analysis } from "../analysis.js";
import { findEnums, findNearestEnum } from "../project-enums.js";

/** Resolving each table means parsing a file, and a name that many tables share is weak evidence. */
const MAX_NAMESAKES = 3;

/** For a term of the linted file. */
export function resolveEnum(analysis: Analysis, term: Term): Enum | undefined {
  const value = analysis.evaluate(term);
  if (!isUnknown(value)) return getEnum(value);
  const keys = [getRoot(term)?.name, ...getPath(term)];
  return looksLikeMember(term) || isCapitalised(keys.at(-1) ?? "") ? findEnumByPath(analysis, keys) : undefined;
}

/** For the text of a path in any file of the project. */
export function resolveEnumOfText(analysis: Analysis, path: string, text: string): Enum | undefined {
  const { evaluator } = analysis;
  const [root = "", ...keys] = text.split(".");
  const variable = evaluator.graph.read(path)?.exports.scope.variables?.get(root);
  const value = (variable && withBudget(() => keys.reduce(getProperty, evaluator.variable(variable)))) ?? UNKNOWN;
  return isUnknown(value) ? findEnumByPath(analysis, [root, ...keys]) : getEnum(value);
}

/** A property that anyone may assign to is open, though its member is known. */
function getEnum(value: Value): Enum | undefined {
  const [literal, another] = value.filter((atom) => atom.kind === "literal");
  const source = another ? undefined : literal?.member?.enum;
  return source?.traits.isEvident ? source : undefined;
}

/** Where no import leads to it, as for a global model or an alias that only a bundler knows: the one table of that name. */
function findEnumByPath(analysis: Analysis, path: (string | undefined)[]): Enum | undefined {
  const [key, name, owner] = path.toReversed();
  if (key === undefined || name === undefined) return undefined;
  const tables = analysis.index()?.findTablesByStem(getNameStem(name)) ?? [];
  const namesakes = tables.filter(([, other]) => other === name);
  const ofOwner = namesakes.filter(([file]) => basename(file).split(".")[0] === owner);
  const candidates = ofOwner.length > 0 ? ofOwner : namesakes;
  const enums = candidates.length > MAX_NAMESAKES ? [] : findEnums(analysis, candidates);
  return findNearestEnum(
    analysis,
    enums.filter((source) => source.members.has(key) && source.traits.isEvident),
  );
}
