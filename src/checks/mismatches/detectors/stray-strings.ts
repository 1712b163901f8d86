// Strings that nothing in the project writes, and that are a near miss of one that it uses.
import type { Analysis, StringUse } from "../../../analysis/analysis.js";
import { UNKNOWN } from "../../../infer/values/shape.js";
import { isStandardEvent } from "../../../models/platform/families/event.js";
import type { ProjectIndex } from "../../../project/index/project-index.js";
import { containsCode } from "../../../project/index/read-file.js";
import { isTestOrListener, type FileMention, type Mention } from "../../../project/index/record.js";
import { getEventRole } from "../../../project/index/roles.js";
import { getOrCreate } from "../../../shared/maps.js";
import { isMistyped, type NearMiss } from "../../../shared/near-miss.js";
import { isEnglish, normalizeWord, splitWords } from "../../../shared/words.js";
import { getParent, getRawString, getStaticKey } from "../../../summary/syntax.js";
import { describeStringUse, type Candidate } from "../candidate.js";
import { getSiblingLiterals } from "../exemptions/conditions.js";

const MIN_LENGTH = 4;
/** Shorter words may be a keystroke apart by chance. */
const LONG = 6;
/** Two variables that are both called `k` have nothing in common. */
const MIN_NAME_LENGTH = 3;
const WELL_ATTESTED = 3;
/** A longer word is unlikely to be one keystroke from another valid name. */
const MAX_JARGON = 8;
const MAX_SIBLINGS = 30;

/** Rules out most strings before the project is read: an English word such as "done" is no typo. */
const mayBeNearMiss = (text: string): boolean =>
  text.length >= MIN_LENGTH && /[a-z]{2}/i.test(text) && !isEnglish(text);

export function findStrayStrings(analysis: Analysis): Candidate[] {
  const similar = new Map<string, NearMiss[]>();
  return [...getComparedStrings(analysis), ...getEventNames(analysis)].flatMap((use) => {
    const index = mayBeNearMiss(use.value) ? analysis.index() : undefined;
    const candidates = index ? getOrCreate(similar, use.value, () => index.findSimilar(use.value)) : [];
    return (index && candidates.length > 0 && createCandidate(analysis, index, use, candidates)) || [];
  });
}

/** Where the whole set is known, or has the string, there is nothing left to guess. */
function getComparedStrings(analysis: Analysis): StringUse[] {
  return analysis
    .strings()
    .filter(
      ({ list, set, value }) => !list && !(set.isKnown && set.isClosed && set.platform.size === 0) && !set.has(value),
    );
}

function getEventNames(analysis: Analysis): StringUse[] {
  const set = analysis.toSet(UNKNOWN);
  return analysis.sites.given.flatMap((site): StringUse[] => {
    const { node, subject } = site;
    const [value, call] = [getRawString(node), getParent(node)];
    if (value === undefined || call?.type !== "CallExpression" || call.arguments[0] !== node) return [];
    const { callee } = call;
    const method =
      callee.type === "MemberExpression" ? getStaticKey(callee.property, callee.computed) : getStaticKey(callee, false);
    const isOwnEvent = method !== undefined && getEventRole(method) && !isStandardEvent(value);
    return isOwnEvent ? [{ value, node, list: undefined, subject, set, site, place: "argument" }] : [];
  });
}

function createCandidate(
  analysis: Analysis,
  index: ProjectIndex,
  use: StringUse,
  candidates: NearMiss[],
): Candidate | undefined {
  const getMentions = (text: string): FileMention[] =>
    analysis.evaluator.cached(findStrayStrings, text, () => index.places(text));
  const [own] = getMentions(use.value);
  const isEmitted = own?.role === "dispatched";
  if (!own || !getMentions(use.value).every(isEmitted ? ({ role }) => role === "dispatched" : isTestOrListener))
    return undefined;
  for (const likeness of candidates.toSorted((a, b) => Number(b.kind === "typo") - Number(a.kind === "typo"))) {
    const { meant, kind } = likeness;
    const mentions = canBeMeant(use, likeness) ? getMentions(meant) : [];
    const answering = mentions.filter((other) => isCounterpart(own, other));
    const example = answering.find((other) => isEmitted || !isTestOrListener(other)) ?? answering[0] ?? mentions[0];
    if (!example || !isAttested(own, likeness, mentions, answering)) continue;
    const isOfSameThing = isMistyped(kind)
      ? answering.length > 0 || lengthOfMistyped(use.value, meant) >= LONG
      : // Another style may be how a server, a data file or another emitter spells its own strings.
        answering.some(({ file, channel }) => containsCode(file) && channel === own.channel) &&
        !hasExternalSiblings(analysis, index, use);
    if (!isOfSameThing) continue;
    const neighbour = { isEmitted, mentions, example };
    const detector = `stray ${use.place ? "event" : "string"}, ${kind}`;
    return { ...describeStringUse(use), detector, evidence: "likeness", isOutside: false, meant: [meant], neighbour };
  }
  return undefined;
}

function canBeMeant({ value, set, site, place }: StringUse, { meant, kind }: NearMiss): boolean {
  // What was lower-cased cannot be "scrollParent".
  if ([...set.platform].some((source) => source.isOpen ?? source.check(meant))) return false;
  // `message.includes("unavailabl")` may look for a part of a string.
  if (site.form === "lookup" && meant.toLowerCase().includes(value.toLowerCase())) return false;
  if (isMistyped(kind)) return true;
  // A plural is a word of its own, but in a long name its ending is easy to forget.
  if (kind === "form") return splitWords(value).length > 1 && value.length < meant.length;
  // Programs convert case and strip separators all the time, and libraries restyle the names of the DOM.
  const isConverted = /[a-z]/.test(value) !== /[a-z]/.test(meant) || (!place && value === normalizeWord(meant));
  return (
    !isConverted &&
    !isStandardEvent(meant) &&
    splitWords(meant).length > 1 &&
    value[0] === meant[0] &&
    !/[ \d]/.test(value + meant)
  );
}

/** Whether the project's own uses show which of the two strings is the right one. */
function isAttested(own: Mention, { meant, kind }: NearMiss, mentions: Mention[], answering: Mention[]): boolean {
  const isWritten = !mentions.every(isTestOrListener);
  const isLong = lengthOfMistyped(own.text, meant) > MAX_JARGON || splitWords(meant).length > 2;
  // Outside English, either string may be the right one: "webhook" and "webbook".
  if (own.role !== "dispatched")
    return kind === "keystroke" ? isWritten && (mentions.length > 1 || isLong) : isWritten || mentions.length > 1;
  // The receiver of an event may be outside the project, so many emitters that agree on a name are evidence too.
  if (kind === "typo") return answering.length > 0 || mentions.length >= WELL_ATTESTED;
  // If the listener has an emitter of its own, it is not waiting for this event.
  return answering.length > 1 && mentions.every(isTestOrListener);
}

const lengthOfMistyped = (value: string, meant: string): number =>
  splitWords(meant).find((word) => !splitWords(value).includes(word))?.length ?? 0;

/** Whether the other mention has the same property or variable, or is the other end of the event. */
function isCounterpart({ role, names: [name = ""] }: Mention, other: Mention): boolean {
  if (role === "listened") return other.role === "dispatched";
  if (role === "dispatched") return other.role === "listened";
  return name.length >= MIN_NAME_LENGTH && other.names.some((its) => normalizeWord(its) === normalizeWord(name));
}

/** Whether the project does not write the other strings that the value is tested for, so that it comes from outside. */
function hasExternalSiblings(analysis: Analysis, index: ProjectIndex, use: StringUse): boolean {
  const others = getSiblingLiterals(analysis, use).slice(0, MAX_SIBLINGS);
  const foreign = others.filter((other) => other !== use.value && !index.writes(other));
  return foreign.length > 1 && foreign.length * 4 > others.length - 1;
}
