import type { Analysis } from "../../analysis/analysis.js";
import type { Variable } from "../../summary/scope.js";
import type { CallTerm, Term } from "../../summary/terms.js";
import type { Slot } from "./facts.js";
import { isBox, type Holder, type Slots } from "./slots.js";

export interface Write {
  to: Slot;
  /** A literal, or what may be a member of an enum or another slot. */
  term: Term;
}

/** Everything that a file assigns, passes or returns, each with the slot that gets it. */
export function writesOf({ sites, summary }: Analysis, slots: Slots): Write[] {
  const writes: Write[] = [];
  const seen = new Set<Term>();

  function give(to: Holder, term: Term): void {
    if (seen.has(term)) return;
    seen.add(term);
    switch (term.kind) {
      case "union":
        return term.parts.forEach((part) => give(to, part));
      case "array":
        return term.items.forEach((item) => give(slots.element(to), item));
      case "object":
        return giveEntries(to, term.entries);
      case "defaulted":
        return give(to, term.fallback);
      case "cast":
      case "shared":
      case "awaited":
      case "beforeFallback":
        return give(to, term.of);
      case "function":
        return term.results?.forEach((result) => give(slots.result(term), result));
      case "class":
        for (const [key, field] of term.fields) giveAll(slots.property(slots.self, key), field);
        return;
      case "call":
        if (!isBox(term)) return void writes.push({ to, term });
        return term.args[0] && give(to, term.args[0]);
      case "member":
        if (term.key === "0" && isBox(term.object)) return give(to, term.object);
        return void writes.push({ to, term });
      case "literal":
      case "name":
      case "unboxed":
        writes.push({ to, term });
    }
  }

  function giveEntries(to: Holder, entries: { key: string | undefined; value: Term }[]): void {
    // `{ ...order, status: "paid" }` is an order.
    const spread = entries.find(({ key, value }) => key === undefined && value.kind !== "unknown");
    const object = spread ? { ...to, title: slots.of(spread.value).title || to.title } : to;
    for (const { key, value } of entries) {
      // A prop is declared as `size: { default: "small" }`.
      if (key === "default") give(object, value);
      else if (key !== undefined) give(slots.property(object, key), value);
    }
  }

  const giveAll = (to: Holder, variable: Variable): void => variable.writes.forEach((term) => give(to, term));
  const giveArguments = (call: CallTerm): void =>
    call.args.forEach((argument, index) => give(slots.argument(call, index), argument));

  for (const { candidates } of sites.comparisons) for (const { term } of candidates) seen.add(term);
  const variables = new Set(summary?.exports.scope.variables?.values());
  for (const { variable } of sites.references) if (variable) variables.add(variable);
  for (const variable of variables) if (!variable.isImport) giveAll(slots.ofVariable(variable), variable);
  for (const { target, value } of sites.propertyWrites) give(slots.of(target), value);
  for (const { call } of sites.calls) giveArguments(call);
  for (const { usage } of sites.references)
    if (typeof usage === "object" && usage.kind === "call" && usage.isElement) giveArguments(usage);
  for (const { subject, candidates } of sites.given)
    for (const { term } of candidates) give(slots.of(subject.term), term);
  // An object is listed after its parts.
  for (const term of [...sites.objects.keys()].reverse()) give(slots.fresh(), term);
  return writes;
}
