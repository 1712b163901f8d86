import type { Node } from "oxc-parser";
import { declarePattern } from "../patterns.js";
import { Reader, withUsage } from "../reader.js";
import type { NameTerm, Term } from "../terms.js";

export function unboxed(name: NameTerm): Term {
  name.isUnboxed = true;
  return withUsage({ kind: "unboxed", of: name }, undefined);
}

/** What is expected of the handler of an event on a built-in element. */
export const expectHandler = (tag: string, event: string): Term => ({
  kind: "syntax",
  form: { is: "attribute", tag, name: `on${event}` },
});

/** A name that a loop, a slot or a block of the template declares. */
export function declareLocal(reader: Reader, pattern: Node, value: Term): void {
  declarePattern(reader, pattern, value, ({ name }) => reader.scope.declare(name));
}
