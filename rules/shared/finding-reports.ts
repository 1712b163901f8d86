// How a finding is worded, as an error or as a warning.
import type { TSESLint } from "@typescript-eslint/utils";
import type { Analysis } from "../../src/analysis/analysis.js";
import { getMeantText, type Finding } from "../../src/checks/mismatches/candidate.js";
import { findDeclaringPackage } from "../../src/checks/mismatches/exemptions/packages.js";
import { writeKey } from "../../src/edits/keys.js";
import { writeValue, type Rewrite } from "../../src/edits/rewrite.js";
import { writeString } from "../../src/edits/strings.js";
import type { Mention } from "../../src/project/index/record.js";
import type { InstalledPackage, PackageOrigin } from "../../src/project/packages.js";
import { realPath } from "../../src/project/resolve/resolver.js";
import { relativePath } from "../../src/shared/paths.js";
import { asReported } from "./create-rule.js";
import { REPLACE_MESSAGE, replacements } from "./suggestions.js";
import { formatList, formatSet, membership, mention, mentionCode, mentionOrigin, mentionTie } from "./wording.js";

export const FINDING_MESSAGES = {
  outside: "{{value}} is not {{set}}. It must be one of: {{members}}.{{origin}}",
  nearMiss: "{{value}} is not {{set}}, and looks like a slip for {{meant}}.{{origin}}",
  platform: "{{value}} is not {{set}}. {{explanation}}",
  platformSlip: "{{value}} is not {{set}}. {{explanation}} Did you mean {{meant}}?",
  stray: "{{value}} is {{lack}} nowhere in this project; {{meant}} is{{evidence}} {{example}}.",
  ...REPLACE_MESSAGE,
};

const DOUBT = " This is not certain: {{doubt}}.";

/** That of a stray string shows its evidence anyway. */
export const DOUBTFUL_MESSAGES = {
  ...FINDING_MESSAGES,
  outside: FINDING_MESSAGES.outside.replace("It must be", "It should be") + DOUBT,
  nearMiss: FINDING_MESSAGES.nearMiss + DOUBT,
  platform: FINDING_MESSAGES.platform + DOUBT,
  platformSlip: FINDING_MESSAGES.platformSlip + DOUBT,
};

export type FindingMessage = keyof typeof FINDING_MESSAGES;
type Wording = { messageId: FindingMessage; data: Record<string, string> };

export function createReport(analysis: Analysis, finding: Finding): TSESLint.ReportDescriptor<FindingMessage> {
  const { node, value, use, meant, doubt = "" } = finding;
  const { messageId, data } = getWording(analysis, finding);
  const common = {
    value: mention(value) + (use?.list ? `, in ${mentionCode(analysis, node)},` : ""),
    meant: formatList(meant.map(getMeantText), mention),
  };
  return {
    node: asReported(node),
    messageId,
    data: { ...common, ...data, doubt },
  };
}

export const createSuggestions = (
  analysis: Analysis,
  finding: Finding,
): TSESLint.ReportSuggestionArray<FindingMessage> =>
  replacements(analysis, finding.node, getRewrites(analysis, finding));

function getRewrites(analysis: Analysis, { node, use, meant, neighbour }: Finding): (Rewrite | undefined)[] {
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
  { use, key, violation, neighbour, meant, isOutside, evidence, tie }: Finding,
): Wording {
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
  const holder = owner ?? (read?.type === "MemberExpression" ? mentionCode(analysis, read.object) : "this object");
  const origin = describePackage(place ? [place] : []) ?? mentionOrigin(analysis, place);
  return { messageId, data: { set: `a member of ${holder}`, members: formatList(keys, mention), origin } };
}

const withVersion = ({ name, version }: InstalledPackage): string => (version ? `${name} ${version}` : name);

function mentionPackage({ used, declaring }: PackageOrigin): string {
  const through = used.folder === declaring.folder ? "" : `, through ${withVersion(declaring)}`;
  return ` It is declared by ${withVersion(used)}${through}.`;
}

const getVerb = ({ role }: Mention): string =>
  role === "tested" ? "compared" : role === "listened" ? "listened for" : "written";

function describeNeighbour(
  { file }: Analysis,
  { isEmitted, mentions, example }: NonNullable<Finding["neighbour"]>,
): Wording["data"] {
  const lack = isEmitted ? "listened for" : "written";
  const verb = getVerb(example);
  const count = mentions.filter((other) => getVerb(other) === verb).length;
  return {
    lack,
    evidence: `${verb === lack ? "," : ` ${verb}`} ${count > 1 ? `in ${count} places such as` : "at"}`,
    example: `${relativePath(realPath(file.cwd), example.file)}:${example.line}`,
  };
}
