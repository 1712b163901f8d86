import type { TSESLint } from "@typescript-eslint/utils";
import type { Node } from "oxc-parser";
import type { Analysis } from "../../src/values/analysis.js";
import { replacement, type Spelling } from "../../src/values/naming/spell.js";
import { applying } from "./create-rule.js";

export const REPLACE_MESSAGE = { replace: "Write {{text}}." };

export function replacements(
  analysis: Analysis,
  node: Node,
  spellings: (Spelling | undefined)[],
): TSESLint.SuggestionReportDescriptor<"replace">[] {
  const byText = new Map(
    spellings.flatMap((spelling) => (spelling?.edits ? [[spelling.text, spelling] as const] : [])),
  );
  return [...byText].map(([text, spelling]) => ({
    messageId: "replace",
    data: { text },
    fix: applying(replacement(analysis, node, spelling)),
  }));
}
