// Every reason to drop a finding or to doubt it. `npm run bench:real -- --ablate` shows what each one is worth.
import type { Slip } from "../../../shared/near-miss.js";
import { isMigration, isTestFile } from "../../../shared/paths.js";
import type { Analysis, StringUse } from "../../../analysis/analysis.js";
import { GUESSED, isNearMiss, TRACED, type Evidence, type Suspicion } from "../candidate.js";
import { holdsPlaceholder, isCorrected, isMappedToMember, overrulesCompiler } from "./author.js";
import { takesBothSpellings } from "./conditions.js";
import { servesOthersToo } from "./lists.js";
import { isAssignedInFile, isLocalCopy } from "./local-writes.js";
import { isCoined, isGivenToValue, isKnownElsewhere, isUsedInCode, isWordOfProject } from "./other-files.js";
import { isAddedToInterface, isSentAnyway, namesMember } from "./packages.js";
import { isProbed } from "./probes.js";
import { isHandedOn, isKeyAssigned } from "./tables.js";
import { isExpectedToFail } from "./tests.js";

type Sign = (analysis: Analysis, suspicion: Suspicion) => boolean;

export type Veto = {
  name: string;
  overrules: readonly Evidence[];
  /** The slips that stay findings all the same. */
  spares?: readonly Slip[];
  holds: Sign;
} & (
  | { effect: "erases" }
  /** `weakens` is for a mere match of text: it makes a certain finding doubtful, and erases only a doubtful one. */
  | { effect: "doubts" | "weakens"; doubt: string }
);

const ANY = [...TRACED, ...GUESSED];
const LISTED = ["enum", "flow", "declaration", "package", "library", "settings"] as const;
const NEAR_MISSES = ["typo", "keystroke", "style"] as const;
const PLAIN_SLIP = ["typo"] as const;

const ofString =
  (sign: (analysis: Analysis, use: StringUse, suspicion: Suspicion) => boolean): Sign =>
  (analysis, suspicion) =>
    suspicion.use !== undefined && sign(analysis, suspicion.use, suspicion);

const isGiven = ({ use }: Suspicion): boolean => use?.place !== undefined && use.place !== "assertion";
const isInTest: Sign = ({ file }, { use }) => use?.place === "assertion" || isTestFile(file.cwd, file.path);

/** In the order in which they are asked: those that read other files come late. */
export const VETOES: Veto[] = [
  // `const LOG_LEVEL = "quiet"` is there to be edited.
  { name: "setting", effect: "erases", overrules: ANY, holds: ofString((_, { set }) => set.isSetting) },
  // `1 == "1"`
  {
    name: "converted number",
    effect: "erases",
    overrules: ANY,
    holds: ofString((_, { site, set, value }) => site.isLoose && set.holdsNonStrings && !Number.isNaN(Number(value))),
  },
  { name: "placeholder", effect: "erases", overrules: LISTED, spares: NEAR_MISSES, holds: ofString(holdsPlaceholder) },
  { name: "overruled compiler", effect: "erases", overrules: [...TRACED, "tie"], holds: ofString(overrulesCompiler) },
  { name: "wider list", effect: "erases", overrules: TRACED, holds: ofString(servesOthersToo) },
  { name: "both spellings", effect: "erases", overrules: ANY, holds: ofString(takesBothSpellings) },
  { name: "corrected", effect: "erases", overrules: ANY, holds: ofString(isCorrected) },
  { name: "retired value", effect: "erases", overrules: ["tie"], holds: ofString(isMappedToMember) },
  { name: "local copy", effect: "erases", overrules: LISTED, spares: PLAIN_SLIP, holds: ofString(isLocalCopy) },
  { name: "assigned in the file", effect: "erases", overrules: [...TRACED, "tie"], holds: ofString(isAssignedInFile) },
  { name: "expected to fail", effect: "erases", overrules: ANY, holds: ofString(isExpectedToFail) },
  // `new User({ role: "wizard" })` is how code is tried with bad input. An installed package is not what is tried.
  {
    name: "test input",
    effect: "erases",
    overrules: LISTED.filter((evidence) => evidence !== "package"),
    spares: NEAR_MISSES,
    holds: (analysis, suspicion) => isGiven(suspicion) && isInTest(analysis, suspicion),
  },
  { name: "probed key", effect: "erases", overrules: ["enum", "package", "name"], holds: isProbed },
  { name: "assigned key", effect: "erases", overrules: ["enum", "package", "name"], holds: isKeyAssigned },
  // Another file may have added to a type, which only the checker sees.
  {
    name: "known to the checker",
    effect: "erases",
    overrules: LISTED,
    holds: ofString((analysis, use) => !use.place && analysis.isDeclaredToChecker(use)),
  },
  { name: "coined", effect: "erases", overrules: ["platform", "company"], holds: ofString(isCoined) },
  { name: "name of a member", effect: "erases", overrules: ["package"], holds: ofString(namesMember) },
  { name: "sent anyway", effect: "erases", overrules: ["package"], holds: ofString(isSentAnyway) },
  { name: "added to an interface", effect: "erases", overrules: ["package"], holds: ofString(isAddedToInterface) },
  // The user's settings have the last word. What a project writes never reaches a value that a package gives.
  {
    name: "used in code",
    effect: "erases",
    overrules: ["enum", "flow", "declaration", "library", "name", "likeness"],
    holds: ofString(isUsedInCode),
  },

  { name: "given to the value", effect: "erases", overrules: ["tie"], holds: ofString(isGivenToValue) },
  {
    name: "test",
    effect: "doubts",
    doubt: "a test or a fixture may be wrong on purpose",
    overrules: TRACED,
    spares: PLAIN_SLIP,
    holds: isInTest,
  },
  {
    name: "migration",
    effect: "weakens",
    doubt: "a migration may handle a value that is retired",
    overrules: [...LISTED, "tie"],
    holds: ({ file }) => isMigration(file.cwd, file.path),
  },
  {
    name: "open set",
    effect: "doubts",
    doubt: "it rests on a near miss, and the value may hold other strings too",
    overrules: TRACED,
    spares: PLAIN_SLIP,
    holds: (_, { isOutside }) => !isOutside,
  },
  {
    name: "partly seen",
    effect: "doubts",
    doubt: "it rests on a schema or a store, and a hook, a plugin or stored data may bring other strings",
    overrules: ["library"],
    spares: PLAIN_SLIP,
    holds: () => true,
  },
  {
    name: "installed package",
    effect: "doubts",
    doubt: "it rests on a package's declarations, which may leave strings out",
    overrules: ["package"],
    spares: PLAIN_SLIP,
    // A package may take "Get" for "GET", but it gives only one of them.
    holds: (_, suspicion) => suspicion.use?.place !== undefined || !isNearMiss(suspicion),
  },
  {
    name: "handed on",
    effect: "doubts",
    doubt: "the table is handed to code that may add to it",
    overrules: ["enum"],
    spares: PLAIN_SLIP,
    holds: isHandedOn,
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
    holds: ofString(isKnownElsewhere),
  },

  {
    name: "word of the project",
    effect: "weakens",
    doubt: "the project has this word elsewhere",
    overrules: ["enum", "package", "platform", "name", "likeness"],
    holds: isWordOfProject,
  },
];
