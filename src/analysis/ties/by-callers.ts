// A parameter or a prop to which every caller in the project passes a member.
import { basename } from "node:path";
import type { Enum } from "../../infer/values/enum.js";
import { MEMBER_PATH } from "../../project/index/field-uses.js";
import { isTestFile } from "../../shared/paths.js";
import { isCapitalised } from "../../summary/name-hints.js";
import type { Site } from "../../summary/sites.js";
import type { Term } from "../../summary/terms.js";
import type { Analysis } from "../analysis.js";
import { resolveEnumOfText } from "./members.js";
import type { Tie } from "./tie.js";

/** A name that occurs in more files than this probably belongs to several functions. */
const MAX_FILES = 60;
/** Up to the next comma that is outside brackets. */
const ARGUMENT = String.raw`(?:[^,()[\]{}]|\((?:[^()]|\([^()]*\))*\)|\[[^[\]]*\]|\{(?:[^{}]|\{[^{}]*\})*\})*`;
const ONLY_MEMBERS = new RegExp(String.raw`^(?:[^?]*\?\s*(${MEMBER_PATH})\s*:)?\s*(${MEMBER_PATH})$`);

export function tieByCallers(analysis: Analysis, site: Site): Tie[] {
  const calls = describeCalls(analysis, site.subject.term);
  const index = calls && analysis.index();
  // The search for all calls reads many files, so one call must be known to pass a member.
  const isPromising = index
    ?.getMemberUses(calls?.field ?? "")
    .some(([path, { operand }]) => resolveEnumOfText(analysis, path, operand));
  if (!calls || !index || !isPromising || index.isInMoreThan(calls.name, MAX_FILES)) return [];
  const passed = index
    .matches(calls.name, calls.pattern)
    .map(([path, argument = ""]) => ({ path, argument: argument.trim() }))
    // A test may pass anything.
    .filter(({ path, argument }) => !/^(?:|null|undefined)$/.test(argument) && !isTestFile(analysis.file.cwd, path));
  if (!passed.every(({ argument }) => ONLY_MEMBERS.test(argument))) return [];
  const ties = new Map<Enum, Tie>();
  for (const { path, argument } of passed) {
    const member = ONLY_MEMBERS.exec(argument)?.[2] ?? "";
    const source = resolveEnumOfText(analysis, path, member);
    if (!source) return [];
    const text = analysis.getText(path);
    const start = text.indexOf(argument, text.search(new RegExp(calls.pattern)));
    if (!ties.has(source)) ties.set(source, { kind: "callers", enum: source, place: { path, start } });
  }
  return [...ties.values()];
}

/** The name of the function that a value is passed to, and a pattern whose group is what one call passes. */
function describeCalls({ file }: Analysis, term: Term): { name: string; field: string; pattern: string } | undefined {
  const { parameter, prop } = findParameter(term);
  const isOfClass = parameter.kind === "member" && parameter.key === "props";
  if (parameter.kind !== "parameter" && !isOfClass) return undefined;
  const declared = parameter.kind === "parameter" ? (parameter.of.name ?? parameter.of.member?.key) : undefined;
  const ownName = basename(file.path).replace(/\..*/, "");
  const name = declared ?? (prop !== undefined && isCapitalised(ownName) ? ownName : undefined);
  if (name === undefined || !/^\w+$/.test(name + (prop ?? ""))) return undefined;
  if (prop !== undefined && isCapitalised(name))
    return {
      name,
      field: prop,
      pattern: String.raw`<${name}\b(?:[^<>]|=>){0,2000}?\s${prop}=\{?("[^"]*"|${ARGUMENT})`,
    };
  if (parameter.kind !== "parameter") return undefined;
  // The declaration is followed by its body or its type.
  const call = String.raw`(?<![\w$]|function\*? )${name}\((?!${ARGUMENT}(?:,${ARGUMENT}){0,9}\)(?:\s*\{|:))`;
  const key = prop === undefined ? "" : String.raw`(?:\s*\{(?:${ARGUMENT},)*?\s*${prop}:)?`;
  return { name, field: prop ?? `${name}$`, pattern: `${call}(?:${ARGUMENT},){${parameter.index}}${key}(${ARGUMENT})` };
}

/** What a value comes from, which may be a parameter, and the property that is read from that. */
export function findParameter(term: Term): { parameter: Term; prop?: string } {
  const source = findSource(term);
  return source.kind === "member" ? { parameter: findSource(source.object), prop: source.key } : { parameter: source };
}

/** Past the variables that only pass a value on. */
function findSource(term: Term, depth = 6): Term {
  const [write, another] = (term.kind === "name" && term.variable?.writes) || [];
  const inner =
    term.kind === "defaulted" ? term.of : term.kind === "annotated" ? term.otherwise : another ? undefined : write;
  return inner && depth > 0 ? findSource(inner, depth - 1) : term;
}
