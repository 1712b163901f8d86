import type { Node } from "oxc-parser";
import type { Analysis } from "../analysis/analysis.js";
import type { Member } from "../model/enum.js";
import type { Scope } from "../summary/scope.js";
import { endOf, startOf } from "../summary/syntax.js";
import { isKept, onlyLendsTypes } from "./dropped-imports.js";
import { holdersOf } from "./holders.js";
import { addImport, importAsValue, type Edit } from "./import-edits.js";
import { isReadyAt, specifierOf } from "./readiness.js";
import { isCutOffFrom } from "./sent-functions.js";
import { accessor, quoted } from "./source-text.js";

/** How to write a value at one place. */
export interface Rewrite {
  text: string;
  /** What else must change for the text to work. Missing when nothing can make it: the name is shadowed. */
  edits: Edit[] | undefined;
  /** For a member that is in scope as a value: whether it surely exists by then. This may walk many imports. */
  isSafe?: () => boolean;
}

/** Nothing if the file cannot name the member at all. */
export function writeMember(analysis: Analysis, member: Member, at: Node, scope: Scope): Rewrite | undefined {
  const source = member.enum;
  if (source.traits.ambient === "const") return undefined;
  // `Key["__proto__"] = "p"`, as TypeScript writes an enum, stores nothing.
  const isStored = member.key !== "__proto__";
  const quote = analysis.file.text[startOf(at)];
  const spell = (name: string, keys: string[]): string =>
    name + [...keys, member.key].map((key) => accessor(key, quote)).join("");

  let blocked: Rewrite | undefined;
  let erased: Rewrite | undefined;
  for (const { variable, path } of holdersOf(analysis, scope, source)) {
    const specifier = variable.isImport && !isKept(analysis, variable) ? specifierOf(variable.writes[0]) : undefined;
    if (path.isErased || (specifier !== undefined && onlyLendsTypes(analysis, source, specifier))) continue;
    const text = spell(variable.name, path.keys);
    if (scope.find(variable.name) !== variable || !isStored || isCutOffFrom(analysis, at, variable)) {
      blocked ??= { text, edits: undefined };
    } else if (variable.isErased) {
      erased ??= { text, edits: importAsValue(analysis.file, variable.name) };
    } else {
      const isAmbient = source.traits.ambient !== undefined || variable.isAmbient;
      return { text, edits: [], isSafe: () => !isAmbient && isReadyAt(analysis, variable, at) };
    }
  }
  if (erased ?? blocked) return erased ?? blocked;
  const added = addImport(analysis, source);
  if (!added || onlyLendsTypes(analysis, source, added.specifier)) return undefined;
  const isUsable = isStored && !scope.find(added.name) && !isCutOffFrom(analysis, at, { isImport: true, readyAt: 0 });
  return { text: spell(added.name, added.keys), edits: isUsable ? added.edits : undefined };
}

/** A member if it can be written here, or else its string. */
export function writeValue(analysis: Analysis, value: Member | string, at: Node, scope: Scope): Rewrite | undefined {
  const rewrite = typeof value === "string" ? undefined : writeMember(analysis, value, at, scope);
  if (rewrite?.edits) return rewrite;
  const raw = typeof value === "string" ? value : value.value;
  return typeof raw === "string" ? { text: quoted(raw, analysis.file.text[startOf(at)]), edits: [] } : undefined;
}

/** All that it takes to put a spelling in a node's place. */
export function replacement({ file }: Analysis, node: Node, { text, edits = [] }: Rewrite): Edit[] {
  const [start, end] = [startOf(node), endOf(node)];
  // `case"red"` needs no space, and `case Color.Red` does.
  const gap = (offset: number): string => (/[\w$]/.test(file.text.charAt(offset)) ? " " : "");
  return [...edits, { range: [start, end], text: gap(start - 1) + text + gap(end) }];
}
