import type { Node } from "oxc-parser";
import type { StringUse } from "../../analysis/analysis.js";
import type { Tie } from "../../analysis/ties/tie.js";
import type { Member } from "../../infer/values/enum.js";
import type { PlatformViolation } from "../../infer/values/platform-set.js";
import type { KeyList } from "../../infer/values/shape.js";
import type { FileMention } from "../../project/index/record.js";
import { classifyNearMiss, type NearMissKind } from "../../shared/near-miss.js";
import type { MemberAccess } from "../../summary/sites.js";

/** Where the value's strings were traced to. A finding that rests on one of these starts out certain. */
export const TRACED = [
  /** An enum, or a table of constants. */
  "enum",
  /** Every write to the value. */
  "flow",
  /** A standard, for a value that is known to come from the platform. */
  "platform",
  /** `settings.collector`. */
  "settings",
  /** A type, a JSDoc comment or PropTypes, which nothing enforces while the program runs. */
  "declaration",
  /** The declarations of an installed package. */
  "package",
  /** What our model of a library sees of a schema or a store. */
  "library",
] as const;

/** What is left where the origin is not known. A finding that rests on one of these is always doubtful. */
export const GUESSED = [
  /** The value is tied to an enum, though not every write to it was seen. */
  "tie",
  /** The value or the table is matched by its name alone. */
  "name",
  /** The form of the string, or the strings beside it, are those of a standard. */
  "siblings",
  /** The string is a near miss of one that the project uses. */
  "likeness",
] as const;

export type Evidence = (typeof TRACED)[number] | (typeof GUESSED)[number];

/** What a detector found, before the exemptions are applied. */
export interface Candidate {
  detector: string;
  evidence: Evidence;
  node: Node;
  /** The string or the key. */
  value: string;
  /** Whether `value` is the text of a number. */
  isNumber?: boolean;
  /** What may have been meant, the likeliest first. */
  meant: (Member | string)[];
  /** Whether a whole set rules it out. Otherwise it is only a near miss of one. */
  isOutside: boolean;
  isInTemplate: boolean;
  /** For a string: where it stands, and the set that it is checked against. */
  use?: StringUse;
  /** For a key that an enum or a table lacks. */
  key?: { access: MemberAccess; keys: KeyList };
  /** What ties the value to the enum that lacks the string. */
  tie?: Tie | undefined;
  /** Why a standard or a library rejects it. */
  violation?: PlatformViolation;
  /** For a stray string: what the project does with the one that was meant. */
  neighbour?: { isEmitted: boolean; mentions: FileMention[]; example: FileMention };
}

export interface Mismatch extends Candidate {
  /** Why it may be wrong, as a clause for the message. A certain finding has no doubt. */
  doubt: string | undefined;
}

export const getMeantText = (meant: Member | string): string =>
  typeof meant === "string" ? meant : String(meant.value);

/** How it differs from what was meant, if it is a near miss. */
export function getNearMissKind({ value, meant }: Candidate): NearMissKind | undefined {
  const kinds = meant.map((right) => classifyNearMiss(value, getMeantText(right)));
  return kinds.includes("typo") ? "typo" : kinds.find(Boolean);
}

/** Whether it would be suspect even if its set were open. */
export function isNearMiss(candidate: Candidate): boolean {
  return candidate.violation ? candidate.meant.length > 0 : (getNearMissKind(candidate) ?? "form") !== "form";
}

/** The fields that the candidates for all strings share. */
export function describeStringUse(use: StringUse): Pick<Candidate, "node" | "value" | "isInTemplate" | "use"> {
  return { node: use.node, value: use.value, isInTemplate: use.site.isInTemplate, use };
}
