import type { EnumTerm } from "../../../summary/terms.js";
import { Enum, memberLiteral } from "../../values/enum.js";
import { soleAtom } from "../../values/value.js";
import { Evaluator } from "../evaluator.js";

export function typeScriptEnum(evaluator: Evaluator, term: EnumTerm): Enum {
  const ambient = term.ambient ? (term.isConst ? "const" : "declared") : undefined;
  const place = { path: term.file.path, start: term.start };
  const result = new Enum({ name: term.name, place, form: "enum", isComplete: true, isEvident: true, ambient });
  result.traits.isInlined = term.isConst;
  let next = 0;
  for (const { key, initializer } of term.members) {
    const sibling =
      initializer?.kind === "member" && initializer.object.kind === "name" && initializer.object.name === term.name
        ? result.members.get(initializer.key)
        : undefined;
    const atom = sibling ? memberLiteral(sibling, true) : initializer && soleAtom(evaluator.evaluate(initializer));
    if (atom?.kind === "literal") result.add(key, atom.value, atom.member?.enum);
    else result.add(key, initializer ? NaN : next);
    const isUnread =
      atom?.kind === "literal"
        ? Number.isNaN(atom.value) && !atom.member?.enum.traits.isComplete
        : atom?.kind !== "other";
    if (initializer && isUnread) result.traits.isComplete = false;
    next = Number(result.members.get(key)?.value) + 1;
  }
  return result;
}
