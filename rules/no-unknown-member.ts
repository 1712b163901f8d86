import { IDENTIFIER, quoted } from "../src/values/naming/paths.js";
import { spellValue } from "../src/values/naming/spell.js";
import { unknownKeys } from "../src/values/questions/unknown-keys.js";
import { unknownStrings } from "../src/values/questions/unknown-strings.js";
import { asReported, createRule, withAnalysis } from "./shared/create-rule.js";
import { replacements } from "./shared/suggestions.js";
import { listOf, listOfSet, mention, mentionCode, nameOfSet } from "./shared/wording.js";

export default createRule({
  name: "no-unknown-member",
  meta: {
    type: "problem",
    docs: { description: "Disallow comparing a value with a string that it can never hold", preset: "recommended" },
    hasSuggestions: true,
    schema: [],
    messages: {
      outside: "{{value}} is not a member of {{set}}. It must be one of: {{members}}.",
      nearMiss: "{{value}} is not a member of {{set}}, and looks like a slip for {{meant}}.",
      platform: "{{explanation}}",
      replace: "Write {{text}}.",
    },
  },
  create: (context) =>
    withAnalysis(context, (analysis) => {
      for (const fault of unknownStrings(analysis)) {
        const { node, set, subject, comparison, list, meant } = fault;
        const spellings = list ? [] : meant.map((value) => spellValue(analysis, value, node, comparison.scope));
        context.report({
          node: asReported(node),
          messageId: fault.kind,
          data: {
            value: mention(fault.value) + (list ? `, in ${mentionCode(analysis, node)},` : ""),
            set: nameOfSet(analysis, set, subject.node),
            members: listOfSet(set),
            meant: listOf(meant, (value) => mention(typeof value === "string" ? value : String(value.value))),
            explanation: fault.kind === "platform" ? fault.explanation : "",
          },
          suggest: replacements(analysis, node, spellings),
        });
      }
      for (const { node, key, vocabulary, meant } of unknownKeys(analysis)) {
        const writable = meant.filter((name) => node.computed || IDENTIFIER.test(name));
        const spellings = writable.map((name) => ({
          text: node.computed ? quoted(name) : name,
          edits: [],
          isSafe: true,
        }));
        context.report({
          node: asReported(node.property),
          messageId: vocabulary.isClosed ? "outside" : "nearMiss",
          data: {
            value: mention(key),
            set: vocabulary.owner ?? mentionCode(analysis, node.object),
            members: listOf(vocabulary.keys(), mention),
            meant: listOf(meant, mention),
          },
          suggest: replacements(analysis, node.property, spellings),
        });
      }
    }),
});
