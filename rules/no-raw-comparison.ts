import type { StringUse } from "../src/analysis/analysis.js";
import { SettingsError } from "../src/analysis/settings/validate.js";
import { getTies } from "../src/analysis/ties/index.js";
import { findRawComparisons } from "../src/checks/raw-comparisons.js";
import { getErrorMessage } from "../src/shared/data.js";
import { asReported, createRule, withAnalysis } from "./shared/create-rule.js";
import { announcing, partitionFindings } from "./shared/finding-shares.js";
import { mention, mentionCode } from "./shared/wording.js";

const REMEDY = "`eslint-collector extract` makes an enum of such strings, or declare one with collector-enum.";
const REGEXP = /^\/(.+)\/([imsuv]*)$/s;

function createMatcher(entry: string): (value: string) => boolean {
  const [, source, flags] = REGEXP.exec(entry) ?? [];
  if (source === undefined) return (value) => value === entry;
  try {
    const pattern = new RegExp(source, flags);
    return (value) => pattern.test(value);
  } catch (error) {
    throw new SettingsError("allow of no-raw-comparison", getErrorMessage(error));
  }
}

export default createRule<[{ minValues: number; allow: string[]; unions: boolean }], "raw" | "union" | "nonMember">({
  name: "no-raw-comparison",
  meta: {
    type: "suggestion",
    docs: { description: "Disallow comparing a raw string with a value whose set is not declared", preset: "strict" },
    schema: [
      {
        type: "object",
        properties: {
          minValues: {
            type: "integer",
            minimum: 1,
            description: "How many different strings a value must meet in one file.",
          },
          allow: {
            type: "array",
            items: { type: "string" },
            description: 'Strings to leave alone, or regular expressions between slashes: "/^v\\\\d+$/".',
          },
          unions: { type: "boolean", description: "Whether the project's own unions of strings count as raw." },
        },
        additionalProperties: false,
      },
    ],
    defaultOptions: [{ minValues: 1, allow: [], unions: false }],
    messages: {
      raw: `{{subject}} has no declared set, so nothing checks {{value}}. ${REMEDY}`,
      nonMember: "{{subject}} belongs to {{enum}}, which lacks {{value}}. Add a member, or give the string a constant.",
      union: `{{subject}} has a union of strings, and no enum names {{value}}. ${REMEDY}`,
    },
  },
  create(context) {
    const [{ minValues, allow, unions }] = context.options;
    const matchers = allow.map(createMatcher);
    const isAllowed = (value: string): boolean => matchers.some((matches) => matches(value));
    const listeners = withAnalysis(context, (analysis) => {
      const { errors, warnings } = partitionFindings(analysis);
      const reported = new Set([...errors, ...warnings].map(({ node }) => node));
      const isExempt = ({ node, value }: StringUse): boolean => reported.has(node) || isAllowed(value);
      for (const { node, value, subject, set, site } of findRawComparisons(analysis, minValues, { isExempt, unions })) {
        const [tie] = getTies(analysis, site);
        const lacking = tie?.enum.getMembers(value).length === 0 ? tie.enum.traits.name : undefined;
        context.report({
          node: asReported(node),
          messageId: set.isClosed && set.declares(value) ? "union" : lacking ? "nonMember" : "raw",
          data: { value: mention(value), subject: mentionCode(analysis, subject.node), enum: lacking },
        });
      }
    });
    return announcing({ raw: { id: context.id } }, listeners);
  },
});
