import type { ProjectSearch } from "../../infer/values/project-search.js";
import type { Lazy } from "../../shared/lazy.js";
import type { Family, Violation } from "./description.js";

/** What can be seen of a string whose subject has no known origin. */
export interface Clues {
  /** `given`: it is passed to a function, or assigned. */
  role: "compared" | "listened" | "given";
  /** The property or variable that it is compared with or given to, or what listens: `video.on`, `$().on`. */
  name: string;
  /** The other strings that the file compares with the same subject, or listens for on the same object. */
  siblings: Lazy<string[]>;
  /** Whether the project writes a string, and could have given it to the subject. Costly, so it is asked last. */
  isWritten: (value: string) => boolean;
  search: ProjectSearch;
}

export interface Recogniser {
  /** Reports a string whose form or sibling literals show that it was meant to be one of this family's. */
  recognise?(value: string, clues: Clues): Violation | undefined;
}

export type RecognisableFamily = Family & Recogniser;

/** Whether at least `count` of its sibling literals are known, and at least half of them. */
export function hasKnownSiblings({ siblings }: Clues, isKnown: (value: string) => boolean, count = 1): boolean {
  const known = siblings().filter(isKnown).length;
  return known >= count && known * 2 >= siblings().length;
}
