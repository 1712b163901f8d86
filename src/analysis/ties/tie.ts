import type { Enum } from "../../infer/values/enum.js";
import type { FlatConstant } from "../flat-constants.js";

/** A reason to take a value for one of an enum. */
export interface Tie {
  /**
   * From strong to weak:
   * - `origin`: its type, or what is written to it.
   * - `callers`: every caller or JSX parent passes a member.
   * - `member`: the file compares it with a member, or gives it one.
   * - `union`: its type is a union of strings, and the enum names them.
   * - `name`: it bears the enum's name.
   * - `field`: the same receiver and field meet the enum's members elsewhere.
   */
  kind: "origin" | "callers" | "member" | "union" | "name" | "field";
  enum: Enum;
  /** The member that shows the tie. Missing if the tie rests on a type or a name. */
  place?: { path: string; line: number } | { path: string; start: number };
  /** For constants that only a common prefix makes an enum. */
  constants?: FlatConstant[];
}
