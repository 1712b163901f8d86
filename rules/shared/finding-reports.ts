// How a finding is worded, as an error or as a warning.
import type { TSESLint } from "@typescript-eslint/utils";
import { relativePath } from "../../src/shared/paths.js";
import type { Analysis } from "../../src/analysis/analysis.js";
import type { InstalledPackage, Provenance } from "../../src/project/packages.js";
import { realPath } from "../../src/project/resolve/resolver.js";
import { textOf, type Finding } from "../../src/checks/mismatches/candidate.js";
import { packageBehind } from "../../src/checks/mismatches/exemptions/packages.js";
import { writeKey } from "../../src/edits/keys.js";
import { writeValue, type Rewrite } from "../../src/edits/rewrite.js";
import { writeString } from "../../src/edits/strings.js";
import type { Mention } from "../../src/project/index/record.js";
import { asReported } from "./create-rule.js";
import { REPLACE_MESSAGE, replacements } from "./suggestions.js";
import { listOf, listOfSet, membership, mention, mentionCode, mentionOrigin, mentionTie } from "./wording.js";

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

export function reportOf(analysis: Analysis, finding: Finding): TSESLint.ReportDescriptor<FindingMessage> {
  const { node, value, use, meant, doubt = "" } = finding;
  const { messageId, data } = wordingOf(analysis, finding);
  const common = {
    value: mention(value) + (use?.list ? `, in ${mentionCode(analysis, node)},` : ""),
    meant: listOf(meant.map(textOf), mention),
  };
  return {
    node: asReported(node),
    messageId,
    data: { ...common, ...data, doubt },
  };
}

export const suggestionsFor = (analysis: Analysis, finding: Finding): TSESLint.ReportSuggestionArray<FindingMessage> =>
  replacements(analysis, finding.node, rewritesOf(analysis, finding));

function rewritesOf(analysis: Analysis, { node, use, meant, neighbour }: Finding): (Rewrite | undefined)[] {
  if (use?.list) return [];
  return meant.map((right) => {
    if (!use) return writeKey(analysis, textOf(right), node);
    return (use.place ?? neighbour)
      ? writeString(analysis, right, node)
      : writeValue(analysis, right, node, use.site.scope);
  });
}

function wordingOf(
  analysis: Analysis,
  { use, key, fault, neighbour, meant, isOutside, evidence, tie }: Finding,
): Wording {
  if (neighbour) return { messageId: "stray", data: ofNeighbour(analysis, neighbour) };
  if (fault) {
    const data = { set: fault.what, explanation: fault.explanation };
    return { messageId: meant.length > 0 ? "platformSlip" : "platform", data };
  }
  const messageId = isOutside || evidence === "tie" ? "outside" : "nearMiss";
  const packageAt = (places: { path: string }[]): string | undefined => {
    const provenance = evidence === "package" ? packageBehind(analysis, places) : undefined;
    return provenance && mentionPackage(provenance);
  };
  if (use) {
    const { set } = use;
    const declared = packageAt(set.places) ?? mentionOrigin(analysis, set.origin);
    const origin = declared + (tie ? mentionTie(analysis, use, tie) : "");
    return { messageId, data: { set: membership(analysis, set.name, use), members: listOfSet(set), origin } };
  }
  const { owner, place, keys = [] } = key?.keys ?? {};
  const read = key?.access.node;
  const holder = owner ?? (read?.type === "MemberExpression" ? mentionCode(analysis, read.object) : "this object");
  const origin = packageAt(place ? [place] : []) ?? mentionOrigin(analysis, place);
  return { messageId, data: { set: `a member of ${holder}`, members: listOf(keys, mention), origin } };
}

const withVersion = ({ name, version }: InstalledPackage): string => (version ? `${name} ${version}` : name);

function mentionPackage({ used, declaring }: Provenance): string {
  const through = used.folder === declaring.folder ? "" : `, through ${withVersion(declaring)}`;
  return ` It is declared by ${withVersion(used)}${through}.`;
}

const verbOf = ({ role }: Mention): string =>
  role === "tested" ? "compared" : role === "listened" ? "listened for" : "written";

function ofNeighbour(
  { file }: Analysis,
  { isEmitted, mentions, example }: NonNullable<Finding["neighbour"]>,
): Wording["data"] {
  const lack = isEmitted ? "listened for" : "written";
  const verb = verbOf(example);
  const count = mentions.filter((other) => verbOf(other) === verb).length;
  return {
    lack,
    evidence: `${verb === lack ? "," : ` ${verb}`} ${count > 1 ? `in ${count} places such as` : "at"}`,
    example: `${relativePath(realPath(file.cwd), example.file)}:${example.line}`,
  };
}
