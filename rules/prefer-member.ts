import { findRawMembers } from "../src/checks/raw-members.js";
import { replacement } from "../src/edits/rewrite.js";
import { RISKS, type Risk } from "../src/edits/risks.js";
import { applying, asReported, createRule, onlyIf, withAnalysis } from "./shared/create-rule.js";
import { COMPARISONS, createPlaceFilter, PLACES_SCHEMA, type Places } from "./shared/places.js";
import { REPLACE_MESSAGE } from "./shared/suggestions.js";
import { mention, mentionCode } from "./shared/wording.js";

const RISK_OR_NONE = [undefined, ...(Object.keys(RISKS) as Risk[])];

export default createRule<[{ places: Places }], "raw" | "rawGiven" | "rawInList" | "replace">({
  name: "prefer-member",
  meta: {
    type: "suggestion",
    docs: { description: "Require comparing with an enum's member in place of its raw string", preset: "recommended" },
    fixable: "code",
    hasSuggestions: true,
    schema: [{ type: "object", properties: { places: PLACES_SCHEMA }, additionalProperties: false }],
    defaultOptions: [{ places: COMPARISONS }],
    messages: {
      raw: "Compare with {{members}}, not with its raw string {{value}}.",
      rawGiven: "Write {{members}}, not its raw string {{value}}.",
      rawInList: "{{list}} holds the raw string {{value}}. Write {{members}} there.",
      ...REPLACE_MESSAGE,
    },
  },
  create: (context) =>
    withAnalysis(context, (analysis) => {
      const [{ places }] = context.options;
      for (const { node, value, list, place, offers, isFixable } of findRawMembers(
        analysis,
        createPlaceFilter(places),
      )) {
        const usable = list ? [] : offers.filter(({ rewrite }) => rewrite.edits);
        const [first] = usable;
        context.report({
          node: asReported(node),
          messageId: list ? "rawInList" : place ? "rawGiven" : "raw",
          data: {
            value: mention(value),
            members: offers.map(({ rewrite }) => rewrite.text).join(" or "),
            list: mentionCode(analysis, node),
          },
          fix: first ? onlyIf(isFixable, applying(replacement(analysis, node, first.rewrite))) : null,
          // The risk is costly to learn, so only a host that wants the edits asks which of these is the one.
          suggest: usable.flatMap(({ rewrite, risk }) =>
            RISK_OR_NONE.map((each) => ({
              messageId: "replace" as const,
              data: { text: rewrite.text, ...(each && { risk: each }) },
              fix: onlyIf(() => !isFixable() && risk() === each, applying(replacement(analysis, node, rewrite))),
            })),
          ),
        });
      }
    }),
});
