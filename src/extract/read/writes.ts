import type { Analysis } from "../../analysis/analysis.js";
import type { Variable } from "../../summary/scope.js";
import type { CallTerm, Term } from "../../summary/terms.js";
import type { Location } from "./facts.js";
import { isBox, type LocationResolver, type NamedLocation } from "./locations.js";

export interface Write {
  to: Location;
  /** A literal, or what may be a member of an enum or another location. */
  term: Term;
}

/** Everything that a file assigns, passes or returns, each with the location that gets it. */
export function collectWrites({ sites, summary }: Analysis, locations: LocationResolver): Write[] {
  const writes: Write[] = [];
  const seen = new Set<Term>();

  function addWrite(to: NamedLocation, term: Term): void {
    if (seen.has(term)) return;
    seen.add(term);
    switch (term.kind) {
      case "union":
        return term.parts.forEach((part) => addWrite(to, part));
      case "array":
        return term.items.forEach((item) => addWrite(locations.getElement(to), item));
      case "object":
        return addEntries(to, term.entries);
      case "defaulted":
        return addWrite(to, term.fallback);
      case "cast":
      case "shared":
      case "awaited":
      case "beforeFallback":
        return addWrite(to, term.of);
      case "function":
        return term.results?.forEach((result) => addWrite(locations.getResult(term), result));
      case "class":
        for (const [key, field] of term.fields) addVariable(locations.getProperty(locations.self, key), field);
        return;
      case "call":
        if (!isBox(term)) return void writes.push({ to, term });
        return term.args[0] && addWrite(to, term.args[0]);
      case "member":
        if (term.key === "0" && isBox(term.object)) return addWrite(to, term.object);
        return void writes.push({ to, term });
      case "literal":
      case "name":
      case "unboxed":
        writes.push({ to, term });
    }
  }

  function addEntries(to: NamedLocation, entries: { key: string | undefined; value: Term }[]): void {
    // `{ ...order, status: "paid" }` is an order.
    const spread = entries.find(({ key, value }) => key === undefined && value.kind !== "unknown");
    const object = spread ? { ...to, objectName: locations.resolve(spread.value).objectName || to.objectName } : to;
    for (const { key, value } of entries) {
      // A prop is declared as `size: { default: "small" }`.
      if (key === "default") addWrite(object, value);
      else if (key !== undefined) addWrite(locations.getProperty(object, key), value);
    }
  }

  const addVariable = (to: NamedLocation, variable: Variable): void =>
    variable.writes.forEach((term) => addWrite(to, term));
  const addArguments = (call: CallTerm): void =>
    call.args.forEach((argument, index) => addWrite(locations.getArgument(call, index), argument));

  for (const { candidates } of sites.comparisons) for (const { term } of candidates) seen.add(term);
  const variables = new Set(summary?.exports.scope.variables?.values());
  for (const { variable } of sites.references) if (variable) variables.add(variable);
  for (const variable of variables) if (!variable.isImport) addVariable(locations.resolveVariable(variable), variable);
  for (const { target, value } of sites.propertyWrites) addWrite(locations.resolve(target), value);
  for (const { call } of sites.calls) addArguments(call);
  for (const { usage } of sites.references)
    if (typeof usage === "object" && usage.kind === "call" && usage.isElement) addArguments(usage);
  for (const { subject, candidates } of sites.given)
    for (const { term } of candidates) addWrite(locations.resolve(subject.term), term);
  // An object is listed after its parts.
  for (const term of [...sites.objects.keys()].reverse()) addWrite(locations.createUnique(), term);
  return writes;
}
