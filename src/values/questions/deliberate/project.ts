// A string that the project both writes and tests is a value, whatever a type says.
import { folded } from "../../../shared/words.js";
import { isTestFile } from "../../../shared/paths.js";
import { Analysis, type StringUse } from "../../analysis/analysis.js";
import { ValueSet } from "../../model/value-set.js";
import { holdsCode } from "../../project/read-file.js";
import type { Place } from "../../project/record.js";
import { MAX_FILES_OF_SLIP } from "../../project/strays.js";
import { rootOf } from "../../summary/term-parts.js";
import type { Term } from "../../summary/terms.js";
import { isOnlyAsserted } from "./test-input.js";

const WRITING = new Set(["written", "passed", "dispatched"]);

export function isConfirmedByProject(analysis: Analysis, use: StringUse, isSlip: boolean): boolean {
  const { set, place, subject } = use;
  // The user's config has the last word.
  if (set.isClosed && analysis.evaluator.declaredSets?.named(set.name ?? "") === set.value) return false;
  // A schema refuses the string where it is written, so that is one more mistake.
  if ((isSlip || set.isClosed) && set.notes.has("validated")) return false;
  if (place !== undefined && place !== "assertion")
    return isAwaited(analysis, use.value, isSlip) || isWidespread(analysis, use.value);
  // Every write to a local has been seen. A component's data may be written from anywhere.
  return (!isOnlyWritten(set) || rootOf(subject.term)?.name === "this") && isWritten(analysis, use);
}

const isOnlyWritten = ({ isClosed, value }: ValueSet): boolean =>
  isClosed && !value.some((atom) => atom.kind === "members" || (atom.kind === "literal" && atom.declared));

const isOthersTest = ({ file: { cwd, path } }: Analysis, file: string): boolean =>
  isTestFile(cwd, file) && !isTestFile(cwd, path);

/** A file may have thousands of faults with one string. */
function placesOf({ evaluator, index }: Analysis, text: string): Place[] {
  return evaluator.cached(placesOf, text, () => index()?.places(text) ?? []);
}

/** For a string that is passed or assigned: whether some code listens for it, tests for it or has an entry for it. */
function isAwaited(analysis: Analysis, text: string, isSlip: boolean): boolean {
  if (!isSlip && /^\w+$/.test(text) && new RegExp(`[{,]\\s*["']?${text}["']?:`).test(analysis.file.text)) return true;
  const isExpected = ({ role, file }: Place): boolean => role === "tested" || isOthersTest(analysis, file);
  return placesOf(analysis, text).some((other) => other.role === "listened" || (!isSlip && isExpected(other)));
}

/** Where several files write a string that a type lacks, the type is the odd one out. */
function isWidespread(analysis: Analysis, text: string): boolean {
  const writers = placesOf(analysis, text).filter(({ role, file }) => WRITING.has(role) && holdsCode(file));
  return new Set(writers.map(({ file }) => file)).size > MAX_FILES_OF_SLIP;
}

/** For a string that is tested: whether the project may give it to the subject. */
function isWritten(analysis: Analysis, use: StringUse): boolean {
  const { set, value, subject, list } = use;
  const places = placesOf(analysis, value);
  const allWriters = analysis.evaluator.cached(isWritten, value, () => places.filter(({ role }) => WRITING.has(role)));
  const writers = allWriters.filter((writer) => !isOnlyAsserted(analysis, use, writer));
  if (!set.isClosed || writers.length === 0) return writers.length > 0;
  // Where a type lists the string, it is written for that other type.
  const typed = new Set(places.flatMap(({ role, file }) => (role === "declared" ? file : [])));
  if (analysis.sites.typeStrings.has(value)) typed.add(analysis.evaluator.project.currentPath);
  // `units: ["day", "week"]` lists what a `unit` may be.
  const names = namesOf(subject.term).flatMap((name) => [folded(name), `${folded(name)}s`]);
  const reachesSubject = (writer: Place): boolean =>
    writer.names.some((name) => names.includes(folded(name))) ||
    (!isOnlyWritten(set) && !list && standsAmongMembers(analysis, writer, set));
  // A test may well feed a wrong string to the code.
  const isEvidence = ({ file }: Place): boolean => !typed.has(file) && !isOthersTest(analysis, file);
  return writers.some((writer) => isEvidence(writer) && reachesSubject(writer));
}

const MAX_ASKED = 12;

/** `[{ id: "wheat" }, { id: "rye" }, { id: "spelt" }]` offers the set's strings, and one more. */
function standsAmongMembers(analysis: Analysis, writer: Place, set: ValueSet): boolean {
  const isBeside = ({ file, role, names }: Place): boolean =>
    file === writer.file && role === writer.role && names.join() === writer.names.join();
  const members = [...new Set(set.strings())].slice(0, MAX_ASKED);
  const beside = members.filter((member) => placesOf(analysis, member).some(isBeside));
  // Far from the type and from the test, a list that lacks a member may have another string in its place.
  const isNear = [analysis.evaluator.project.currentPath, set.origin?.path].includes(writer.file);
  const needed = isNear ? Math.max(Math.min(2, members.length), members.length / 2) : members.length;
  return writer.names.length > 0 && beside.length >= needed;
}

/** The names under which the subject may be written: its own, and for a parameter that of its function. */
function namesOf(term: Term): string[] {
  // A ref is known by its own name.
  if (term.kind === "member")
    return term.key === "value" && term.object.kind === "name" ? namesOf(term.object) : [term.key];
  if (term.kind === "cast" || term.kind === "unboxed" || term.kind === "defaulted") return namesOf(term.of);
  if (term.kind === "parameter") return [term.of.name ?? ""];
  if (term.kind !== "name") return [];
  const [source] = term.variable?.writes ?? [];
  return [term.name, ...(source && source.kind !== "name" ? namesOf(source) : [])];
}
