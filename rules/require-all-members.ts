import { findMissingMembers } from "../src/checks/missing-members.js";
import { addCases } from "../src/edits/case-edits.js";
import { applying, asReported, createRule, withAnalysis } from "./shared/create-rule.js";
import { formatList, mentionCode, mentionMember } from "./shared/wording.js";

export default createRule({
  name: "require-all-members",
  meta: {
    type: "suggestion",
    docs: { description: "Require a `switch` without `default` to have a case for every member", preset: "strict" },
    hasSuggestions: true,
    schema: [],
    messages: {
      missing: "This switch over {{set}} leaves out {{members}}. Add a case for each, or a default.",
      addCases: "Add the missing cases.",
    },
  },
  create: (context) =>
    withAnalysis(context, (analysis) => {
      for (const { node, site, set, missing } of findMissingMembers(analysis)) {
        const edits = addCases(analysis, node, site.scope, missing);
        context.report({
          node: asReported(node.discriminant),
          messageId: "missing",
          data: {
            set: set.name ?? mentionCode(analysis, node.discriminant),
            members: formatList(missing, mentionMember),
          },
          suggest: edits ? [{ messageId: "addCases", fix: applying(edits) }] : [],
        });
      }
    }),
});
