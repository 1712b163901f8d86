import { writeValue } from "../src/values/fixes/rewrite.js";
import { unknownKeys } from "../src/values/questions/unknown-keys.js";
import { unknownStrings } from "../src/values/questions/unknown-strings.js";
import { FAMILIES } from "../src/values/sources/platform/families.js";
import { asReported, createRule, withAnalysis } from "./shared/create-rule.js";
import { REPLACE_MESSAGE, replacements } from "./shared/suggestions.js";
import { listOf, listOfSet, membership, mention, mentionCode } from "./shared/wording.js";

type Options = [{ platform: Record<string, boolean> }];
type MessageId = "outside" | "nearMiss" | "platform" | "platformSlip" | "replace";

export default createRule<Options, MessageId>({
  name: "no-unknown-member",
  meta: {
    type: "problem",
    docs: { description: "Disallow comparing a value with a string that it can never hold", preset: "recommended" },
    hasSuggestions: true,
    schema: [
      {
        type: "object",
        properties: {
          platform: {
            type: "object",
            description: "Which families of the platform's strings are checked.",
            properties: Object.fromEntries(
              Object.entries(FAMILIES).map(([name, { summary }]) => [name, { type: "boolean", description: summary }]),
            ),
            additionalProperties: false,
          },
        },
        additionalProperties: false,
      },
    ],
    defaultOptions: [{ platform: Object.fromEntries(Object.keys(FAMILIES).map((name) => [name, true])) }],
    messages: {
      outside: "{{value}} is not {{set}}. It must be one of: {{members}}.",
      nearMiss: "{{value}} is not {{set}}, and looks like a slip for {{meant}}.",
      platform: "{{value}} is not {{set}}. {{explanation}}",
      platformSlip: "{{value}} is not {{set}}. {{explanation}} Did you mean {{meant}}?",
      ...REPLACE_MESSAGE,
    },
  },
  create: (context) =>
    withAnalysis(context, (analysis) => {
      const [{ platform }] = context.options;
      for (const fault of unknownStrings(analysis)) {
        if (fault.kind === "platform" && platform[fault.family] === false) continue;
        const { node, set, subject, site, list, meant } = fault;
        const rewrites = list ? [] : meant.map((value) => writeValue(analysis, value, node, site.scope));
        context.report({
          node: asReported(node),
          messageId: fault.kind === "platform" && meant.length > 0 ? "platformSlip" : fault.kind,
          data: {
            value: mention(fault.value) + (list ? `, in ${mentionCode(analysis, node)},` : ""),
            set: fault.kind === "platform" ? fault.what : membership(analysis, set.name, subject.node),
            members: listOfSet(set),
            meant: listOf(meant, (value) => mention(typeof value === "string" ? value : String(value.value))),
            explanation: fault.kind === "platform" ? fault.explanation : "",
          },
          suggest: replacements(analysis, node, rewrites),
        });
      }
      for (const { node, key, vocabulary, meant, rewrites } of unknownKeys(analysis)) {
        context.report({
          node: asReported(node),
          messageId: vocabulary.isClosed ? "outside" : "nearMiss",
          data: {
            value: mention(key),
            set: `a member of ${vocabulary.owner ?? "this enum"}`,
            members: listOf(vocabulary.keys(), mention),
            meant: listOf(meant, mention),
          },
          suggest: replacements(analysis, node, rewrites),
        });
      }
    }),
});
