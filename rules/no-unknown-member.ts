import type { JSONSchema } from "@typescript-eslint/utils";
import { writeValue } from "../src/values/fixes/rewrite.js";
import { writeString } from "../src/values/fixes/strings.js";
import { platformKeys } from "../src/values/questions/platform-keys.js";
import { unknownKeys } from "../src/values/questions/unknown-keys.js";
import { unknownStrings } from "../src/values/questions/unknown-strings.js";
import { FAMILIES } from "../src/values/sources/platform/families.js";
import { asReported, createRule, withAnalysis } from "./shared/create-rule.js";
import { REPLACE_MESSAGE, replacements } from "./shared/suggestions.js";
import { listOf, listOfSet, membership, mention, mentionCode, mentionOrigin } from "./shared/wording.js";

/** The kinds of place, beside comparisons in scripts, that an option turns off. */
const PLACES = {
  argument: "An argument of a call.",
  assignment: "The right side of an assignment or a declaration.",
  return: "What a function returns.",
  default: "The default of a parameter or a destructured property.",
  attribute: "An attribute of a component, in JSX or a template.",
  key: "A key that a table of constants lacks.",
  filter: "A value in the filter of a query.",
  assertion: "The expected value of a test's assertion.",
  template: "Anything in a template of Vue or Svelte.",
};
const FAMILY_SUMMARIES = Object.fromEntries(Object.entries(FAMILIES).map(([name, { summary }]) => [name, summary]));

function togglesOf(description: string, summaries: Record<string, string>): JSONSchema.JSONSchema4 {
  const toggles = Object.entries(summaries).map(
    ([name, summary]) => [name, { type: "boolean", description: summary }] as const,
  );
  return { type: "object", description, properties: Object.fromEntries(toggles), additionalProperties: false };
}

const allOn = (summaries: object): Toggles => Object.fromEntries(Object.keys(summaries).map((name) => [name, true]));

type Toggles = Record<string, boolean>;
type Options = [{ platform: Toggles; places: Toggles }];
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
          platform: togglesOf("Which families of the platform's strings are checked.", FAMILY_SUMMARIES),
          places: togglesOf("Which kinds of place are checked, beside comparisons.", PLACES),
        },
        additionalProperties: false,
      },
    ],
    defaultOptions: [{ platform: allOn(FAMILIES), places: allOn(PLACES) }],
    messages: {
      outside: "{{value}} is not {{set}}. It must be one of: {{members}}.{{origin}}",
      nearMiss: "{{value}} is not {{set}}, and looks like a slip for {{meant}}.{{origin}}",
      platform: "{{value}} is not {{set}}. {{explanation}}",
      platformSlip: "{{value}} is not {{set}}. {{explanation}} Did you mean {{meant}}?",
      ...REPLACE_MESSAGE,
    },
  },
  create: (context) =>
    withAnalysis(context, (analysis) => {
      const [{ platform, places }] = context.options;
      const isOff = (place: string | undefined, isInTemplate: boolean): boolean =>
        places[place ?? ""] === false || (isInTemplate && places.template === false);
      for (const fault of unknownStrings(analysis)) {
        if (fault.kind === "platform" && platform[fault.family] === false) continue;
        const { node, set, site, list, meant } = fault;
        if (isOff(fault.place, site.isInTemplate)) continue;
        const rewrites = list
          ? []
          : meant.map((value) =>
              fault.place ? writeString(analysis, value, node) : writeValue(analysis, value, node, site.scope),
            );
        context.report({
          node: asReported(node),
          messageId: fault.kind === "platform" && meant.length > 0 ? "platformSlip" : fault.kind,
          data: {
            value: mention(fault.value) + (list ? `, in ${mentionCode(analysis, node)},` : ""),
            set: fault.kind === "platform" ? fault.what : membership(analysis, set.name, fault),
            origin: mentionOrigin(analysis, set.origin),
            members: listOfSet(set),
            meant: listOf(meant, (value) => mention(typeof value === "string" ? value : String(value.value))),
            explanation: fault.kind === "platform" ? fault.explanation : "",
          },
          suggest: replacements(analysis, node, rewrites),
        });
      }
      for (const { node, key, fault, options, isInTemplate, rewrites } of platformKeys(analysis)) {
        if (options.some((option) => platform[option] === false) || isOff(undefined, isInTemplate)) continue;
        const { what, explanation, suggestions } = fault;
        context.report({
          node: asReported(node),
          messageId: suggestions.length > 0 ? "platformSlip" : "platform",
          data: { value: mention(key), set: what, explanation, meant: listOf(suggestions, mention) },
          suggest: replacements(analysis, node, rewrites),
        });
      }
      for (const { node, access, key, vocabulary, isClosed, meant, rewrites } of unknownKeys(analysis)) {
        if (isOff(vocabulary.table && "key", access.isInTemplate)) continue;
        context.report({
          node: asReported(node),
          messageId: isClosed ? "outside" : "nearMiss",
          data: {
            value: mention(key),
            set: `a member of ${vocabulary.owner ?? (access.node.type === "MemberExpression" ? mentionCode(analysis, access.node.object) : "this object")}`,
            origin: mentionOrigin(analysis, vocabulary.place),
            members: listOf(vocabulary.keys, mention),
            meant: listOf(meant, mention),
          },
          suggest: replacements(analysis, node, rewrites),
        });
      }
    }),
});
