import type { Node } from "oxc-parser";
import type { Analysis } from "../analysis/analysis.js";
import type { Enum, Member } from "../model/enum.js";
import { ask } from "../model/work.js";
import type { Scope, Variable } from "../summary/scope.js";
import { endOf, startOf } from "../summary/syntax.js";
import { addImport, importAsValue, type Edit } from "./import-edits.js";
import { pathTo, type Path } from "./paths.js";
import { isReadyAt } from "./readiness.js";
import { accessor, IDENTIFIER, quoted } from "./source-text.js";

/** How to write a value at one place. */
export interface Rewrite {
  text: string;
  /** What else must change for the text to work. Missing when nothing can make it: the name is shadowed. */
  edits: Edit[] | undefined;
  /** Whether it is in scope as a value, initialised and not ambient. */
  isSafe: boolean;
}

interface Holder {
  variable: Variable;
  path: Path;
}

/** Nothing if the file cannot name the member at all. */
export function writeMember(analysis: Analysis, member: Member, at: Node, scope: Scope): Rewrite | undefined {
  const source = member.enum;
  if (source.traits.ambient === "const") return undefined;
  const quote = analysis.file.text[startOf(at)];
  const spell = (name: string, keys: string[]): string =>
    name + [...keys, member.key].map((key) => accessor(key, quote)).join("");

  let shadowed: Rewrite | undefined;
  let erased: Rewrite | undefined;
  for (let outer: Scope | undefined = scope; outer; outer = outer.parent) {
    for (const { variable, path } of holdersIn(analysis, outer, source)) {
      const text = spell(variable.name, path.keys);
      if (scope.find(variable.name) !== variable) {
        shadowed ??= { text, edits: undefined, isSafe: false };
      } else if (variable.isErased) {
        if (!path.isErased) erased ??= { text, edits: importAsValue(analysis.file, variable.name), isSafe: false };
      } else if (!path.isErased) {
        const isAmbient = source.traits.ambient !== undefined || variable.isAmbient;
        return { text, edits: [], isSafe: !isAmbient && isReadyAt(analysis, variable, at) };
      }
    }
  }
  if (erased ?? shadowed) return erased ?? shadowed;
  const added = addImport(analysis, source);
  return (
    added && {
      text: spell(added.name, added.keys),
      edits: scope.find(added.name) ? undefined : added.edits,
      isSafe: false,
    }
  );
}

/** A member if it can be written here, or else its string. */
export function writeValue(analysis: Analysis, value: Member | string, at: Node, scope: Scope): Rewrite | undefined {
  const rewrite = typeof value === "string" ? undefined : writeMember(analysis, value, at, scope);
  if (rewrite?.edits) return rewrite;
  const raw = typeof value === "string" ? value : value.value;
  return typeof raw === "string"
    ? { text: quoted(raw, analysis.file.text[startOf(at)]), edits: [], isSafe: true }
    : undefined;
}

/** All that it takes to put a spelling in a node's place. */
export function replacement({ file }: Analysis, node: Node, { text, edits = [] }: Rewrite): Edit[] {
  const [start, end] = [startOf(node), endOf(node)];
  // `case"red"` needs no space, and `case Color.Red` does.
  const gap = (offset: number): string => (/[\w$]/.test(file.text.charAt(offset)) ? " " : "");
  return [...edits, { range: [start, end], text: gap(start - 1) + text + gap(end) }];
}

/** The variables of one scope that lead to the enum, the most direct first. */
function holdersIn({ evaluator }: Analysis, scope: Scope, source: Enum): Holder[] {
  return evaluator.cached(source, scope, () => {
    const search = (variable: Variable): Holder[] => {
      const [write] = variable.writes;
      // What is asked of an `import type` is what it would give as a plain import.
      const path = ask(() =>
        pathTo(source, variable.isErased && write ? evaluator.evaluate(write) : evaluator.variable(variable)),
      );
      // What a call gives may be missing, unless it is the enum itself.
      const isSure = write?.kind !== "call" || path?.keys.length === 0;
      return path && isSure ? [{ variable, path }] : [];
    };
    const namesake = scope.variables?.get(source.traits.name ?? "");
    const direct = namesake && isSteady(namesake) ? search(namesake) : [];
    if (direct.length > 0) return direct;
    const candidates = [...(scope.variables?.values() ?? [])].filter(
      (variable) => variable !== namesake && isSteady(variable),
    );
    return candidates.flatMap(search).sort((a, b) => a.path.keys.length - b.path.keys.length);
  });
}

const HOLDING_TERMS = new Set(["enum", "namespace", "object", "class", "module", "member", "name", "call"]);

/** Whether a variable keeps its first value. A parameter's may be missing. */
function isSteady({ name, writes, isConstant }: Variable): boolean {
  return (
    IDENTIFIER.test(name) && (isConstant || writes.length === 1) && writes.some(({ kind }) => HOLDING_TERMS.has(kind))
  );
}
