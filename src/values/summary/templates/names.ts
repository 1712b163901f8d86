import type { Node } from "oxc-parser";
import { declarePattern } from "../patterns.js";
import { Reader, withFate } from "../reader.js";
import type { NameTerm, Term } from "../terms.js";

export function unboxed(name: NameTerm): Term {
  name.isUnboxed = true;
  return withFate({ kind: "unboxed", of: name }, undefined);
}

/** A name that a loop, a slot or a block of the template declares. */
export function declareLocal(reader: Reader, pattern: Node, value: Term): void {
  declarePattern(reader, pattern, value, ({ name }) => reader.scope.declare(name));
}
