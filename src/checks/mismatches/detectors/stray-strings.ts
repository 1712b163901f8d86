// Strings that nothing in the project answers, and that are a slip for one that it uses.
import { isMistyped, type Likeness } from "../../../shared/near-miss.js";
import { entryOf } from "../../../shared/maps.js";
import { folded, isEnglish, wordsOf } from "../../../shared/words.js";
import type { Analysis, StringUse } from "../../../analysis/analysis.js";
import { UNKNOWN } from "../../../infer/values/shape.js";
import type { ProjectIndex } from "../../../project/index/index.js";
import { holdsCode } from "../../../project/index/read-file.js";
import { waitsForIt, type FileMention, type Mention } from "../../../project/index/record.js";
import { eventRoleOf } from "../../../project/index/roles.js";
import { isStandardEvent } from "../../../models/platform/families/event.js";
import { parentOf, rawString, staticKey } from "../../../summary/syntax.js";
import { aboutString, type Suspicion } from "../candidate.js";
import { companyOf } from "../exemptions/conditions.js";

const MIN_LENGTH = 4;
/** Shorter words may be a keystroke apart by chance. */
const LONG = 6;
/** Two variables that are both called `k` have nothing in common. */
const MIN_NAME_LENGTH = 3;
const WELL_ATTESTED = 3;
/** Longer words are hardly a keystroke from another name. */
const MAX_JARGON = 8;
const MAX_COMPANY = 30;

/** Rules out most strings before the project is read: "done" is no slip for anything. */
const mayBeSlip = (text: string): boolean => text.length >= MIN_LENGTH && /[a-z]{2}/i.test(text) && !isEnglish(text);

export function strayStrings(analysis: Analysis): Suspicion[] {
  const similar = new Map<string, Likeness[]>();
  return [...comparedStrings(analysis), ...eventNames(analysis)].flatMap((use) => {
    const index = mayBeSlip(use.value) ? analysis.index() : undefined;
    const candidates = index ? entryOf(similar, use.value, () => index.similarTo(use.value)) : [];
    return (index && candidates.length > 0 && suspicionOf(analysis, index, use, candidates)) || [];
  });
}

/** Where the whole set is known, or has the string, there is nothing left to guess. */
function comparedStrings(analysis: Analysis): StringUse[] {
  return analysis
    .strings()
    .filter(
      ({ list, set, value }) => !list && !(set.isKnown && set.isClosed && set.platform.size === 0) && !set.has(value),
    );
}

function eventNames(analysis: Analysis): StringUse[] {
  const set = analysis.setOfValue(UNKNOWN);
  return analysis.sites.given.flatMap((site): StringUse[] => {
    const { node, subject } = site;
    const [value, call] = [rawString(node), parentOf(node)];
    if (value === undefined || call?.type !== "CallExpression" || call.arguments[0] !== node) return [];
    const { callee } = call;
    const method =
      callee.type === "MemberExpression" ? staticKey(callee.property, callee.computed) : staticKey(callee, false);
    const isOwnEvent = method !== undefined && eventRoleOf(method) && !isStandardEvent(value);
    return isOwnEvent ? [{ value, node, list: undefined, subject, set, site, place: "argument" }] : [];
  });
}

function suspicionOf(
  analysis: Analysis,
  index: ProjectIndex,
  use: StringUse,
  candidates: Likeness[],
): Suspicion | undefined {
  const mentionsOf = (text: string): FileMention[] =>
    analysis.evaluator.cached(strayStrings, text, () => index.places(text));
  const [own] = mentionsOf(use.value);
  const isEmitted = own?.role === "dispatched";
  if (!own || !mentionsOf(use.value).every(isEmitted ? ({ role }) => role === "dispatched" : waitsForIt))
    return undefined;
  for (const likeness of candidates.toSorted((a, b) => Number(b.slip === "typo") - Number(a.slip === "typo"))) {
    const { meant, slip } = likeness;
    const mentions = canBeMeant(use, likeness) ? mentionsOf(meant) : [];
    const answering = mentions.filter((other) => answers(own, other));
    const example = answering.find((other) => isEmitted || !waitsForIt(other)) ?? answering[0] ?? mentions[0];
    if (!example || !isAttested(own, likeness, mentions, answering)) continue;
    const isOfSameThing = isMistyped(slip)
      ? answering.length > 0 || lengthOfMistyped(use.value, meant) >= LONG
      : // Another style may be how a server, a data file or another emitter spells its own strings.
        answering.some(({ file, channel }) => holdsCode(file) && channel === own.channel) &&
        !keepsForeignCompany(analysis, index, use);
    if (!isOfSameThing) continue;
    const neighbour = { isEmitted, mentions, example };
    const detector = `stray ${use.place ? "event" : "string"}, ${slip}`;
    return { ...aboutString(use), detector, evidence: "likeness", isOutside: false, meant: [meant], neighbour };
  }
  return undefined;
}

function canBeMeant({ value, set, site, place }: StringUse, { meant, slip }: Likeness): boolean {
  // What was lower-cased cannot be "scrollParent".
  if ([...set.platform].some((source) => source.isOpen ?? source.check(meant))) return false;
  // `message.includes("unavailabl")` may look for a part of a string.
  if (site.form === "lookup" && meant.toLowerCase().includes(value.toLowerCase())) return false;
  if (isMistyped(slip)) return true;
  // A plural is a word of its own, but in a long name its ending is easy to forget.
  if (slip === "form") return wordsOf(value).length > 1 && value.length < meant.length;
  // Programs convert case and strip separators all the time, and libraries restyle the names of the DOM.
  const isConverted = /[a-z]/.test(value) !== /[a-z]/.test(meant) || (!place && value === folded(meant));
  return (
    !isConverted &&
    !isStandardEvent(meant) &&
    wordsOf(meant).length > 1 &&
    value[0] === meant[0] &&
    !/[ \d]/.test(value + meant)
  );
}

/** Whether the project's own uses show which of the two strings is the right one. */
function isAttested(own: Mention, { meant, slip }: Likeness, mentions: Mention[], answering: Mention[]): boolean {
  const isWritten = !mentions.every(waitsForIt);
  const isLong = lengthOfMistyped(own.text, meant) > MAX_JARGON || wordsOf(meant).length > 2;
  // Outside English, either string may be the right one: "webhook" and "webbook".
  if (own.role !== "dispatched")
    return slip === "keystroke" ? isWritten && (mentions.length > 1 || isLong) : isWritten || mentions.length > 1;
  // What receives an event may be a store or a server, but many senders agree on a name too.
  if (slip === "typo") return answering.length > 0 || mentions.length >= WELL_ATTESTED;
  // A listener that has an emitter of its own is not waiting for this one.
  return answering.length > 1 && mentions.every(waitsForIt);
}

const lengthOfMistyped = (value: string, meant: string): number =>
  wordsOf(meant).find((word) => !wordsOf(value).includes(word))?.length ?? 0;

/** Whether the other mention has the same property or variable, or is the other end of the event. */
function answers({ role, names: [name = ""] }: Mention, other: Mention): boolean {
  if (role === "listened") return other.role === "dispatched";
  if (role === "dispatched") return other.role === "listened";
  return name.length >= MIN_NAME_LENGTH && other.names.some((its) => folded(its) === folded(name));
}

/** Whether the project does not write the other strings that the value is tested for, so that it comes from outside. */
function keepsForeignCompany(analysis: Analysis, index: ProjectIndex, use: StringUse): boolean {
  const others = companyOf(analysis, use).slice(0, MAX_COMPANY);
  const foreign = others.filter((other) => other !== use.value && !index.writes(other));
  return foreign.length > 1 && foreign.length * 4 > others.length - 1;
}
