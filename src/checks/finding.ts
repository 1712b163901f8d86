import type { Node } from "oxc-parser";
import type { Analysis } from "../analysis/analysis.js";
import type { PlaceFilter } from "../analysis/given-strings.js";
import type { Edit } from "../edits/edit.js";
import { getRewriteEdits, type Rewrite } from "../edits/rewrite.js";
import type { Risk } from "../edits/risks.js";

export type Toggles = Partial<Record<string, boolean>>;

export type MisuseKind = "missingEntry" | "keyTest" | "reverseEntries" | "falsyMember";

/** The options of each rule, with the defaults filled in. */
export interface RuleOptions {
  "no-unknown-member": { platform: Toggles; places: Toggles };
  "prefer-member": { places: Toggles };
  "no-foreign-member": { places: Toggles };
  "no-stray-string": { allow: string[] };
  "no-misused-enum": Record<MisuseKind, boolean>;
  "require-all-members": undefined;
  "no-raw-comparison": { minValues: number; allow: string[]; unions: boolean };
}

export type RuleName = keyof RuleOptions;

export interface CheckOptions {
  /** What stands before the slash in the rules' ids, and so in the comments that disable them. */
  namespace: string;
  /** A rule that is off is missing. */
  rules: Partial<RuleOptions>;
  /** Fixes and suggestions take time to work out, and not every output shows them. */
  withEdits: boolean;
}

export interface Message {
  /** A key of the rule's table in messages.ts. */
  messageId: string;
  data: Record<string, string | undefined>;
}

export interface Suggestion extends Pick<Message, "messageId">, Partial<Pick<Message, "data">> {
  edits: Edit[];
  /** What applying it may break. */
  risk?: Risk | undefined;
}

/** One report, as plain data. */
export interface Finding extends Message {
  rule: RuleName;
  range: [start: number, end: number];
  /** Edits that leave the program as it was. */
  fix?: Edit[] | undefined;
  suggestions?: Suggestion[] | undefined;
}

export const createPlaceFilter =
  (places: Toggles): PlaceFilter =>
  (place) =>
    places[place] === true;

/** One suggestion for each different text that can be written in a node's place. */
export function suggestRewrites(analysis: Analysis, node: Node, rewrites: (Rewrite | undefined)[]): Suggestion[] {
  const byText = new Map(rewrites.flatMap((rewrite) => (rewrite?.edits ? [[rewrite.text, rewrite] as const] : [])));
  return [...byText].map(([text, rewrite]) => ({
    messageId: "replace",
    data: { text },
    edits: getRewriteEdits(analysis, node, rewrite),
  }));
}
