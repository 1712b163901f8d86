import type { TSESLint } from "@typescript-eslint/utils";
import type { Node } from "oxc-parser";
import type { Analysis } from "../../src/analysis/analysis.js";
import { replacement, type Rewrite } from "../../src/edits/rewrite.js";
import { applying } from "./create-rule.js";

export const REPLACE_MESSAGE = { replace: "Write {{text}}." };

export function replacements(
  analysis: Analysis,
  node: Node,
  rewrites: (Rewrite | undefined)[],
): TSESLint.SuggestionReportDescriptor<"replace">[] {
  const byText = new Map(rewrites.flatMap((rewrite) => (rewrite?.edits ? [[rewrite.text, rewrite] as const] : [])));
  return [...byText].map(([text, rewrite]) => ({
    messageId: "replace",
    data: { text },
    fix: applying(replacement(analysis, node, rewrite)),
  }));
}
