import { writeMember } from "../src/values/fixes/rewrite.js";
import type { ValueSet } from "../src/values/model/value-set.js";
import { foreignMembers } from "../src/values/questions/foreign-members.js";
import { asReported, createRule, withAnalysis } from "./shared/create-rule.js";
import { REPLACE_MESSAGE, replacements } from "./shared/suggestions.js";
import { mentionCode } from "./shared/wording.js";

const ownersOf = ({ owners = new Set() }: ValueSet): string =>
  [...owners].map(({ traits }) => traits.name ?? "an unnamed enum").join(" | ");

export default createRule({
  name: "no-foreign-member",
  meta: {
    type: "problem",
    docs: { description: "Disallow comparing a value of one enum with a value of another", preset: "recommended" },
    hasSuggestions: true,
    schema: [],
    messages: {
      foreign: "{{value}} belongs to {{foreign}}, but {{subject}} holds {{own}}. Compare it with a member of {{own}}.",
      ...REPLACE_MESSAGE,
    },
  },
  create: (context) =>
    withAnalysis(context, (analysis) => {
      for (const { node, site, own, foreign, meant } of foreignMembers(analysis)) {
        context.report({
          node: asReported(node),
          messageId: "foreign",
          data: {
            value: mentionCode(analysis, node),
            subject: mentionCode(analysis, site.subject.node),
            own: ownersOf(own),
            foreign: ownersOf(foreign),
          },
          suggest: replacements(
            analysis,
            node,
            meant.map((member) => writeMember(analysis, member, node, site.scope)),
          ),
        });
      }
    }),
});
