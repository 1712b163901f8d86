// Every reason to drop a finding or to doubt it. `npm run bench -- real --ablate` shows what each one is worth.
import type { Analysis, StringUse } from "../../../analysis/analysis.js";
import type { NearMissKind } from "../../../shared/near-miss.js";
import { isMigration, isTestFile } from "../../../shared/paths.js";
import { GUESSED, isNearMiss, TRACED, type Candidate, type Evidence } from "../candidate.js";
import { holdsPlaceholder, isCorrected, isMappedToMember, overrulesCompiler } from "./author.js";
import { takesBothSpellings } from "./conditions.js";
import { isSharedList } from "./lists.js";
import { isAssignedInFile, isLocalCopy, mayBeOverwritten } from "./local-writes.js";
import { isGivenToValue, isKnownElsewhere, isUsedInCode, isUserDefined, isWordOfProject } from "./other-files.js";
import { isAddedToInterface, isMemberName, isUndeclaredEventEmitted } from "./packages.js";
import { isProbed } from "./probes.js";
import { isKeyAssigned, isTablePassed } from "./tables.js";
import { isAssertedAbsent, isExpectedToFail } from "./tests.js";

type ExemptionTest = (analysis: Analysis, candidate: Candidate) => boolean;

export type Exemption = {
  name: string;
  overrules: readonly Evidence[];
  /** The kinds of near miss that this exemption does not apply to. */
  spares?: readonly NearMissKind[];
  holds: ExemptionTest;
} & (
  | { effect: "erases" }
  /** `weakens` is for weak evidence: it turns an error into a warning, and drops a warning. */
  | { effect: "doubts" | "weakens"; doubt: string }
);

const ANY = [...TRACED, ...GUESSED];
const LISTED = ["enum", "flow", "declaration", "package", "library", "settings"] as const;
const NEAR_MISSES = ["typo", "keystroke", "style"] as const;
const TYPOS = ["typo"] as const;

const forStrings =
  (test: (analysis: Analysis, use: StringUse, candidate: Candidate) => boolean): ExemptionTest =>
  (analysis, candidate) =>
    candidate.use !== undefined && test(analysis, candidate.use, candidate);

const isGiven = ({ use }: Candidate): boolean => use?.place !== undefined && use.place !== "assertion";
const isInTest: ExemptionTest = ({ file }, { use }) => use?.place === "assertion" || isTestFile(file.cwd, file.path);

/** In the order in which they are asked: those that read other files come late. */
export const EXEMPTIONS: Exemption[] = [
  // `const LOG_LEVEL = "quiet"` is a setting that someone may edit, so comparing it with another string is allowed.
  { name: "setting", effect: "erases", overrules: ANY, holds: forStrings((_, { set }) => set.isSetting) },
  // `1 == "1"`
  {
    name: "converted number",
    effect: "erases",
    overrules: ANY,
    holds: forStrings((_, { site, set, value }) => site.isLoose && set.holdsNonStrings && !Number.isNaN(Number(value))),
  },
  {
    name: "placeholder",
    effect: "erases",
    overrules: LISTED,
    spares: NEAR_MISSES,
    holds: forStrings(holdsPlaceholder),
  },
  { name: "overruled compiler", effect: "erases", overrules: [...TRACED, "tie"], holds: forStrings(overrulesCompiler) },
  { name: "wider list", effect: "erases", overrules: TRACED, holds: forStrings(isSharedList) },
  { name: "both spellings", effect: "erases", overrules: ANY, holds: forStrings(takesBothSpellings) },
  { name: "corrected", effect: "erases", overrules: ANY, holds: forStrings(isCorrected) },
  {
    name: "retired value",
    effect: "erases",
    overrules: ["tie"],
    holds: forStrings(
      (analysis, use) => isMigration(analysis.file.cwd, analysis.file.path) || isMappedToMember(analysis, use),
    ),
  },
  { name: "local copy", effect: "erases", overrules: LISTED, spares: TYPOS, holds: forStrings(isLocalCopy) },
  {
    name: "assigned in the file",
    effect: "erases",
    overrules: [...TRACED, "tie"],
    holds: forStrings(isAssignedInFile),
  },
  { name: "expected to fail", effect: "erases", overrules: ANY, holds: forStrings(isExpectedToFail) },
  // With a typo in it, such an assertion passes whatever happens.
  { name: "negative assertion", effect: "erases", overrules: ANY, spares: TYPOS, holds: forStrings(isAssertedAbsent) },
  { name: "overwritten", effect: "erases", overrules: ["platform"], holds: forStrings(mayBeOverwritten) },
  // A test may give the project's own code bad input on purpose: `new User({ role: "wizard" })`.
  {
    name: "test input",
    effect: "erases",
    overrules: LISTED.filter((evidence) => evidence !== "package"),
    spares: NEAR_MISSES,
    holds: (analysis, candidate) => isGiven(candidate) && isInTest(analysis, candidate),
  },
  { name: "probed key", effect: "erases", overrules: ["enum", "package", "name"], holds: isProbed },
  { name: "assigned key", effect: "erases", overrules: ["enum", "package", "name"], holds: isKeyAssigned },
  // Another file may have added to a type, which only the checker sees.
  {
    name: "known to the checker",
    effect: "erases",
    overrules: LISTED,
    holds: forStrings((analysis, use) => !use.place && analysis.isDeclaredToChecker(use)),
  },
  { name: "coined", effect: "erases", overrules: ["platform", "siblings"], holds: forStrings(isUserDefined) },
  { name: "name of a member", effect: "erases", overrules: ["package"], holds: forStrings(isMemberName) },
  { name: "sent anyway", effect: "erases", overrules: ["package"], holds: forStrings(isUndeclaredEventEmitted) },
  { name: "added to an interface", effect: "erases", overrules: ["package"], holds: forStrings(isAddedToInterface) },
  // The user's settings always win. And the project's writes never reach a value that a package returns.
  {
    name: "used in code",
    effect: "erases",
    overrules: ["enum", "flow", "declaration", "library", "name", "likeness"],
    holds: forStrings(isUsedInCode),
  },

  { name: "given to the value", effect: "erases", overrules: ["tie"], holds: forStrings(isGivenToValue) },
  {
    name: "test",
    effect: "doubts",
    doubt: "a test or a fixture may be wrong on purpose",
    overrules: TRACED,
    spares: TYPOS,
    holds: isInTest,
  },
  {
    name: "cast",
    effect: "doubts",
    doubt: "the cast may be there to admit another value",
    overrules: ["enum"],
    spares: NEAR_MISSES,
    holds: (_, { use }) => use?.place === "cast",
  },
  {
    name: "migration",
    effect: "doubts",
    doubt: "a migration may handle a value that is retired",
    overrules: LISTED,
    holds: ({ file }) => isMigration(file.cwd, file.path),
  },
  {
    name: "open set",
    effect: "doubts",
    doubt: "it rests on a near miss, and the value may hold other strings too",
    overrules: TRACED,
    spares: TYPOS,
    holds: (_, { isOutside }) => !isOutside,
  },
  {
    name: "partly seen",
    effect: "doubts",
    doubt: "it rests on a schema or a store, and a hook, a plugin or stored data may bring other strings",
    overrules: ["library"],
    spares: TYPOS,
    holds: () => true,
  },
  {
    name: "installed package",
    effect: "doubts",
    doubt: "it rests on a package's declarations, which may leave strings out",
    overrules: ["package"],
    spares: TYPOS,
    // A package may take "Get" for "GET", but it gives only one of them.
    holds: (_, candidate) => candidate.use?.place !== undefined || !isNearMiss(candidate),
  },
  {
    name: "handed on",
    effect: "doubts",
    doubt: "the table is handed to code that may add to it",
    overrules: ["enum"],
    spares: TYPOS,
    holds: isTablePassed,
  },
  // `model.get("theme")` takes a `keyof Attributes`, and an object may have more keys than its type.
  {
    name: "keys of a type",
    effect: "doubts",
    doubt: "it rests on the keys of a type, and the object may have more",
    overrules: ["declaration"],
    spares: NEAR_MISSES,
    holds: (_, { use }) => use?.place === "argument" && use.set.places.length === 0,
  },
  {
    name: "known elsewhere",
    effect: "doubts",
    doubt: "it rests on a declaration that nothing enforces, and the project has the string elsewhere",
    overrules: ["declaration"],
    holds: forStrings(isKnownElsewhere),
  },

  {
    name: "word of the project",
    effect: "weakens",
    doubt: "the project has this word elsewhere",
    overrules: ["enum", "package", "platform", "name", "likeness"],
    holds: isWordOfProject,
  },
];
