// In `const filter = { role: "staff" }; User.find(filter)` the string is given to `find`, only later.
import { recordGivenString } from "./given.js";
import { memberTerm } from "./make-terms.js";
import type { Reader } from "./reader.js";
import type { Variable } from "./scope.js";
import { getOutermostTerm, getPath, pathsOverlap, type Path } from "./term-parts.js";
import type { NameTerm, Term } from "./terms.js";

const WRITTEN_OUT = new Set(["object", "array", "literal", "union"]);
/** More calls with one variable seldom expect anything new. */
const MAX_CALLS = 4;

/** Notes the raw strings that a variable takes to a call, as if they were written there. Names must be resolved. */
export function recordIndirectArguments(reader: Reader): void {
  if (!reader.sites) return;
  const mentions = new Map<Variable | undefined, NameTerm[]>();
  for (const { variable, expected } of reader.references)
    if (variable && isArgument(expected) && hasLiteralInitializer(variable)) mentions.set(variable, []);
  if (mentions.size === 0) return;
  for (const mention of reader.references) mentions.get(mention.variable)?.push(mention);
  reader.isInTemplate = false;
  for (const [variable, uses] of mentions)
    if (variable?.writes[0]) recordIndirectArgument(reader, variable.writes[0], uses);
}

const isArgument = (expected: Term | undefined): expected is Term =>
  expected !== undefined && getOutermostTerm(expected).kind === "expected";

const hasLiteralInitializer = ({ writes, annotation }: Variable): boolean =>
  !annotation && writes.length === 1 && WRITTEN_OUT.has(writes[0]?.kind ?? "");

function recordIndirectArgument(reader: Reader, initial: Term, uses: NameTerm[]): void {
  const assignments = uses.flatMap(({ path, usage, start }) =>
    typeof usage === "object" && usage.kind === "assigned"
      ? [{ path: getPath(path), value: usage.value, at: start }]
      : [],
  );
  // A string that the code looks at first may never reach the call.
  const inspected = uses.flatMap(({ path, usage, role }) => {
    const isAssigned = typeof usage === "object" && usage.kind === "assigned";
    return (path ? !isAssigned : role === "read" && initial.kind !== "object") ? [getPath(path)] : [];
  });

  function recordAccess(term: Term, expected: Term, path: Path, hidden: Path[]): void {
    if (term.kind === "union") for (const part of term.parts) recordAccess(part, expected, path, hidden);
    else if (term.kind === "array")
      for (const item of term.items)
        recordAccess(item, { kind: "element", of: expected }, [...path, undefined], hidden);
    else if (term.kind === "object")
      for (const { key, value } of term.entries) {
        if (key !== undefined) recordAccess(value, memberTerm(expected, key), [...path, key], hidden);
      }
    else {
      const written = reader.sites?.strings.get(term);
      // `const CHANGED = "changed"` names an event or a key of the project's own.
      if (written && expected.kind !== "expected" && !hidden.some((other) => pathsOverlap(other, path)))
        recordGivenString(reader, written.node, term, expected, "argument", written.scope);
    }
  }

  const calls = uses.filter(({ expected }) => isArgument(expected)).slice(0, MAX_CALLS);
  for (const { expected, start } of calls) {
    if (!expected) continue;
    recordAccess(initial, expected, [], [...inspected, ...assignments.map(({ path }) => path)]);
    for (const { path, value, at } of assignments) {
      const keys = path.filter((key) => key !== undefined);
      if (keys.length === path.length && at < start)
        recordAccess(value, keys.reduce(memberTerm, expected), path, inspected);
    }
  }
}
