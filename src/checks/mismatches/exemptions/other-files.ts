// What the rest of the project does with a string. One that it both writes and tests is a value, whatever a type says.
import type { Analysis, StringUse } from "../../../analysis/analysis.js";
import { getNameWords } from "../../../analysis/ties/names.js";
import { keyRepeatsValue } from "../../../infer/values/entry-names.js";
import type { ValueSet } from "../../../infer/values/value-set.js";
import { MAX_FILES_WITH_TYPO } from "../../../project/index/project-index.js";
import { containsCode } from "../../../project/index/read-file.js";
import type { FileMention } from "../../../project/index/record.js";
import { getLastStem } from "../../../project/index/table-names.js";
import { isTestFile } from "../../../shared/paths.js";
import { normalizeWord } from "../../../shared/words.js";
import { getRoot } from "../../../summary/term-parts.js";
import type { Term } from "../../../summary/terms.js";
import { getNearMissKind, type Candidate } from "../candidate.js";

const WRITING = new Set(["written", "passed", "dispatched"]);

/** A file may have thousands of findings with one string. */
function getMentions({ evaluator, index }: Analysis, text: string): FileMention[] {
  return evaluator.cached(getMentions, text, () => index()?.places(text) ?? []);
}

const isOthersTest = ({ file: { cwd, path } }: Analysis, file: string): boolean =>
  isTestFile(cwd, file) && !isTestFile(cwd, path);

const isKeyInFile = ({ file }: Analysis, text: string): boolean =>
  /^\w+$/.test(text) && new RegExp(String.raw`[{,]\s*["']?${text}["']?:`).test(file.text);

/** Whether some code assigns a compared string to its subject, or compares or listens for a string that is passed. */
export function isUsedInCode(
  analysis: Analysis,
  use: StringUse,
  { evidence, meant, violation, neighbour }: Candidate,
): boolean {
  if (use.place === "cast") return false;
  // A schema rejects the string where it is written, so such a write is a second bug and no excuse.
  if (violation || neighbour || use.set.notes.has("validated")) return false;
  if (!use.place || use.place === "assertion") {
    // A data file may be another tool's, so it counts only where it has the set's strings too, or the set is open.
    const counts = (writer: FileMention): boolean =>
      containsCode(writer.file) ||
      !use.set.isClosed ||
      (evidence === "declaration" && standsAmongMembers(analysis, writer, use.set));
    return findWriters(analysis, use).some(counts);
  }
  const mentions = getMentions(analysis, use.value);
  const isAwaited = ({ role, file }: FileMention): boolean => role === "tested" || isOthersTest(analysis, file);
  if (mentions.some(({ role }) => role === "listened")) return true;
  if (meant.length === 0 && (mentions.some(isAwaited) || isKeyInFile(analysis, use.value))) return true;
  const writers = mentions.filter(({ role, file }) => WRITING.has(role) && containsCode(file));
  return new Set(writers.map(({ file }) => file)).size > MAX_FILES_WITH_TYPO;
}

const isOnlyWritten = ({ isClosed, value }: ValueSet): boolean =>
  isClosed && !value.some((atom) => atom.kind === "members" || (atom.kind === "literal" && atom.declared));

/** The places that may give a tested string to its subject. */
function findWriters(analysis: Analysis, { set, value, subject, list, place }: StringUse): FileMention[] {
  // Every write to a local has been seen. A component's data may be written from anywhere.
  if (isOnlyWritten(set) && getRoot(subject.term)?.name !== "this") return [];
  const { currentPath } = analysis.evaluator.graph;
  const mentions = getMentions(analysis, value);
  const all = analysis.evaluator.cached(findWriters, value, () => mentions.filter(({ role }) => WRITING.has(role)));
  // To the index, `toEqual({ status: "shiped" })` writes its string.
  const writers = place ? all.filter(({ file }) => file !== currentPath) : all;
  if (!set.isClosed || writers.length === 0) return writers;
  // In a file where another type lists the string, the write is for that type.
  const typed = new Set(mentions.flatMap(({ role, file }) => (role === "declared" ? file : [])));
  if (analysis.sites.typeStrings.has(value)) typed.add(currentPath);
  // `units: ["day", "week"]` lists what a `unit` may be.
  const names = getNames(subject.term).flatMap((name) => [normalizeWord(name), `${normalizeWord(name)}s`]);
  const reachesSubject = (writer: FileMention): boolean =>
    writer.names.some((name) => names.includes(normalizeWord(name))) ||
    (!isOnlyWritten(set) && !list && standsAmongMembers(analysis, writer, set));
  // A test may well feed a wrong string to the code.
  const counts = ({ file }: FileMention): boolean => !typed.has(file) && !isOthersTest(analysis, file);
  return writers.filter((writer) => counts(writer) && reachesSubject(writer));
}

const MAX_ASKED = 12;

/** `[{ id: "wheat" }, { id: "rye" }, { id: "spelt" }]` offers the set's strings, and one more. */
function standsAmongMembers(analysis: Analysis, writer: FileMention, set: ValueSet): boolean {
  const isSibling = ({ file, role, names }: FileMention): boolean =>
    file === writer.file && role === writer.role && names.join() === writer.names.join();
  const members = [...new Set(set.strings())].slice(0, MAX_ASKED);
  const beside = members.filter((member) => getMentions(analysis, member).some(isSibling));
  // In a file that has neither the type nor the comparison, all members must be there. Otherwise the list may be
  // another vocabulary.
  const isNear = [analysis.evaluator.graph.currentPath, set.origin?.path].includes(writer.file);
  const needed = isNear ? Math.max(Math.min(2, members.length), members.length / 2) : members.length;
  return writer.names.length > 0 && beside.length >= needed;
}

/** The names under which the subject may be written: its own, and for a parameter that of its function. */
function getNames(term: Term): string[] {
  // A ref is known by its own name.
  if (term.kind === "member")
    return term.key === "value" && term.object.kind === "name" ? getNames(term.object) : [term.key];
  if (term.kind === "cast" || term.kind === "unboxed" || term.kind === "defaulted") return getNames(term.of);
  if (term.kind === "parameter") return [term.of.name ?? ""];
  if (term.kind !== "name") return [];
  const [source] = term.variable?.writes ?? [];
  return [term.name, ...(source && source.kind !== "name" ? getNames(source) : [])];
}

/**
 * Whether the project has the string elsewhere in any role. A typo may be repeated, so for one only a write in another
 * file counts.
 */
export function isKnownElsewhere(analysis: Analysis, { value, place, list }: StringUse, candidate: Candidate): boolean {
  const { currentPath } = analysis.evaluator.graph;
  const index = analysis.index();
  if (!index) return true;
  const giving = getMentions(analysis, value).filter(({ role }) => WRITING.has(role) || role === "key");
  const kind = getNearMissKind(candidate);
  if (kind && kind !== "form") return giving.some(({ file }) => file !== currentPath);
  // The reported string may be one of the writes. If a type in this file lists it, the writes are for that type.
  const isWrittenHere = giving.length > ((place ?? list) ? 1 : 0) && !analysis.sites.typeStrings.has(value);
  return isWrittenHere || isKeyInFile(analysis, value) || index.isInOtherFile(value);
}

/** A name that no standard has may be the project's own. */
export function isUserDefined({ index, file }: Analysis, use: StringUse, { violation, isOutside }: Candidate): boolean {
  const { value, place, list } = use;
  if (violation?.isEvent && index()?.dispatches(value) !== false) return true;
  if (!violation?.mayBeUserDefined || isOutside) return false;
  // `class TimeOutError` gives its name to its errors.
  if (/^[A-Z]\w+$/.test(value) && new RegExp(`(?<!["'\`\\w])${value}(?!["'\`\\w])`).test(file.text)) return true;
  const known = index();
  if (!known) return true;
  if (violation.isEvent) return known.places(value).some(({ role }) => role === "written" || role === "dispatched");
  if (place) return known.tests(value);
  // The list itself is one place that writes it.
  return list ? known.places(value).length > 1 : known.writes(value);
}

/** For a near miss: the word is also a key, an identifier or a part of a longer string, or it can be put together. */
export function isWordOfProject({ index }: Analysis, candidate: Candidate): boolean {
  const { value, isOutside, key, neighbour, violation, use } = candidate;
  if (isOutside) return false;
  // Code that adds the key to the table must mention it somewhere.
  if (key) return index()?.definesKey(value) !== false;
  if (neighbour) return index()?.hasAsWord(value) !== false || index()?.composes(value) === true;
  // A script may set `NODE_ENV=prodution`. Events are left out, since handlers are often named after them.
  return use !== undefined && violation?.isConceivable === true && index()?.hasAsWord(value) !== false;
}

/** These say nothing of where a string goes. */
const NEUTRAL_NAME = /^(?:values?|id|key|name|payload|data|default\w*|initial\w*|[A-Z_\d]+)$/;

/** Whether the project may give the string to a tied value. It does not if each write names something else. */
export function isGivenToValue(analysis: Analysis, { value, subject }: StringUse): boolean {
  const index = analysis.index();
  if (!index || index.composes(value)) return true;
  const own = [...getNames(subject.term), getNameWords(subject.term).own.join(" ")].map(getLastStem);
  const mayReach = ({ role, names }: FileMention): boolean =>
    role !== "written" ||
    names.length === 0 ||
    NEUTRAL_NAME.test(names[0] ?? "") ||
    keyRepeatsValue(names[0] ?? "", value) ||
    names.some((name) => own.includes(getLastStem(name)));
  return getMentions(analysis, value).some(
    (mention) =>
      (WRITING.has(mention.role) || mention.role === "declared") &&
      !isOthersTest(analysis, mention.file) &&
      mayReach(mention),
  );
}
