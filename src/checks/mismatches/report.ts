// Turns mismatches into findings, with their messages and suggestions.
import type { Analysis } from "../../analysis/analysis.js";
import { writeValue, type Rewrite } from "../../edits/rewrite.js";
import { writeKey, writeString } from "../../edits/strings.js";
import type { PackageOrigin } from "../../project/declarations/origin.js";
import type { Mention } from "../../project/index/record.js";
import type { Package } from "../../project/packages.js";
import { getRange } from "../../summary/syntax.js";
import { suggestRewrites, type CheckOptions, type Finding, type Message } from "../finding.js";
import {
  formatList,
  formatSet,
  membership,
  mention,
  mentionCode,
  mentionOrigin,
  mentionPlace,
  mentionTie,
} from "../wording.js";
import { getMeantText, type Mismatch } from "./candidate.js";
import { blameDeclarations, reportMisspellings } from "./declarations.js";
import { findDeclaringPackage } from "./exemptions/packages.js";
import { createDisabledTest, partitionFindings } from "./partition.js";

export function checkMismatches(analysis: Analysis, options: CheckOptions): Finding[] {
  const reported = partitionFindings(analysis, options);
  const { allow } = options.rules["no-stray-string"] ?? {};
  // A report that a comment disables must stay where it is.
  const isDisabled = createDisabledTest(analysis, options.namespace);
  const movable = allow ? reported.flatMap(([rule, mismatch]) => (isDisabled(rule, mismatch) ? [] : mismatch)) : [];
  const { blamed, findings } = blameDeclarations(analysis, movable);
  const others = reported
    .filter(([, mismatch]) => !blamed.has(mismatch))
    .map(([rule, mismatch]): Finding => {
      const { node, value, use, meant, doubt = "" } = mismatch;
      const { messageId, data } = getWording(analysis, mismatch);
      const common = {
        value: (mismatch.isNumber ? value : mention(value)) + (use?.list ? `, in ${mentionCode(analysis, node)},` : ""),
        meant: formatList(meant.map(getMeantText), mention),
      };
      const suggestions = options.withEdits ? suggestRewrites(analysis, node, getRewrites(analysis, mismatch)) : [];
      return { rule, range: getRange(node), messageId, data: { ...common, ...data, doubt }, suggestions };
    });
  return [...others, ...findings, ...(allow ? reportMisspellings(analysis, allow) : [])];
}

function getRewrites(analysis: Analysis, { node, use, meant, neighbour }: Mismatch): (Rewrite | undefined)[] {
  if (use?.list) return [];
  return meant.map((right) => {
    if (!use) return writeKey(analysis, getMeantText(right), node);
    return (use.place ?? neighbour)
      ? writeString(analysis, right, node)
      : writeValue(analysis, right, node, use.site.scope);
  });
}

function getWording(
  analysis: Analysis,
  { use, key, violation, neighbour, meant, isOutside, evidence, tie }: Mismatch,
): Message {
  if (neighbour) return { messageId: "stray", data: describeNeighbour(analysis, neighbour) };
  if (violation) {
    const data = { set: violation.what, explanation: violation.explanation };
    return { messageId: meant.length > 0 ? "platformSlip" : "platform", data };
  }
  const messageId = isOutside || evidence === "tie" ? "outside" : "nearMiss";
  const describePackage = (places: { path: string }[]): string | undefined => {
    const provenance = evidence === "package" ? findDeclaringPackage(analysis, places) : undefined;
    return provenance && mentionPackage(provenance);
  };
  if (use) {
    const { set } = use;
    const declared = describePackage(set.places) ?? mentionOrigin(analysis, set.origin);
    const origin = declared + (tie ? mentionTie(analysis, use, tie) : "");
    return { messageId, data: { set: membership(analysis, set.name, use), members: formatSet(set), origin } };
  }
  const { owner, place, keys = [] } = key?.keys ?? {};
  const read = key?.access.node;
  const container = owner ?? (read?.type === "MemberExpression" ? mentionCode(analysis, read.object) : "this object");
  const origin = describePackage(place ? [place] : []) ?? mentionOrigin(analysis, place);
  return { messageId, data: { set: `a member of ${container}`, members: formatList(keys, mention), origin } };
}

const withVersion = ({ name = "", version }: Package): string => (version ? `${name} ${version}` : name);

function mentionPackage({ used, declaring }: PackageOrigin): string {
  const through = used.folder === declaring.folder ? "" : `, through ${withVersion(declaring)}`;
  return ` It is declared by ${withVersion(used)}${through}.`;
}

const getVerb = ({ role }: Mention): string =>
  role === "tested" ? "compared" : role === "listened" ? "listened for" : "written";

function describeNeighbour(
  analysis: Analysis,
  { isEmitted, mentions, example }: NonNullable<Mismatch["neighbour"]>,
): Message["data"] {
  const lack = isEmitted ? "listened for" : "written";
  const verb = getVerb(example);
  const count = mentions.filter((other) => getVerb(other) === verb).length;
  return {
    lack,
    evidence: `${verb === lack ? "," : ` ${verb}`} ${count > 1 ? `in ${count} places such as` : "at"}`,
    example: mentionPlace(analysis, { path: example.file, line: example.line }),
  };
}
