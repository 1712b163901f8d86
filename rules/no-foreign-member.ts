import type { Analysis } from "../src/analysis/analysis.js";
import { findForeignMembers } from "../src/checks/foreign-members.js";
import { writeMember } from "../src/edits/rewrite.js";
import type { ValueSet } from "../src/infer/values/value-set.js";
import { getText } from "../src/project/disk.js";
import { realPath } from "../src/project/resolve/resolver.js";
import { Lines } from "../src/shared/lines.js";
import { relativePath } from "../src/shared/paths.js";
import { asReported, createRule, withAnalysis } from "./shared/create-rule.js";
import { COMPARISONS, createPlaceFilter, PLACES_SCHEMA, type Places } from "./shared/places.js";
import { REPLACE_MESSAGE, replacements } from "./shared/suggestions.js";
import { mentionCode } from "./shared/wording.js";

/** An enum that shares its name with one of the other side is told apart by where it is declared. */
function mentionOwners({ file, evaluator }: Analysis, { owners = new Set() }: ValueSet, others: ValueSet): string {
  const names = [...(others.owners ?? [])].map(({ traits }) => traits.name);
  const mentions = [...owners].map(({ traits: { name, place } }) => {
    if (!place || !names.includes(name)) return name ?? "an unnamed enum";
    const text = place.path === evaluator.graph.currentPath ? file.text : getText(place.path);
    const { line } = new Lines(text).getPosition(place.start);
    return `${name ?? "the enum"} (${relativePath(realPath(file.cwd), place.path)}:${line})`;
  });
  return mentions.join(" | ");
}

export default createRule<[{ places: Places }], "foreign" | "given" | "replace">({
  name: "no-foreign-member",
  meta: {
    type: "problem",
    docs: { description: "Disallow comparing a value of one enum with a value of another", preset: "recommended" },
    hasSuggestions: true,
    schema: [{ type: "object", properties: { places: PLACES_SCHEMA }, additionalProperties: false }],
    defaultOptions: [{ places: COMPARISONS }],
    messages: {
      foreign: "{{value}} belongs to {{foreign}}, but {{subject}} holds {{own}}. Compare it with a member of {{own}}.",
      given: "{{value}} belongs to {{foreign}}, but this {{place}} takes a member of {{own}}.",
      ...REPLACE_MESSAGE,
    },
  },
  create: (context) =>
    withAnalysis(context, (analysis) => {
      const [{ places }] = context.options;
      for (const { node, site, place, own, foreign, meant } of findForeignMembers(
        analysis,
        createPlaceFilter(places),
      )) {
        context.report({
          node: asReported(node),
          messageId: place ? "given" : "foreign",
          data: {
            value: mentionCode(analysis, node),
            subject: mentionCode(analysis, site.subject.node),
            place,
            own: mentionOwners(analysis, own, foreign),
            foreign: mentionOwners(analysis, foreign, own),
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
