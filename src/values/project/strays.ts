// Weighs whether a string of the linted file is a slip for one that the project knows. docs/rules/no-stray-string.md
// gives the points.
import { unique } from "../../shared/data.js";
import { folded } from "../../shared/words.js";
import type { IndexedFile } from "./indexed-file.js";
import { likeness } from "./likeness.js";
import type { ProjectFiles } from "./project-files.js";
import { holdsCode, isNameLike } from "./read-file.js";
import { waitsForIt, type Mention, type Place, type Role } from "./record.js";
import { wordsOf } from "./words.js";

const ENOUGH_POINTS = 4;
/** A string that more files agree on is no slip. */
export const MAX_FILES_OF_SLIP = 3;
/** Two variables that are both called `k` have nothing in common. */
const MIN_NAME_LENGTH = 3;
/** With less, two strings of unrelated things may be alike by chance. */
const PLAIN_TYPO = 3;
const MAX_SIBLINGS = 30;
const WELL_ATTESTED = 3;

/** The string that was probably meant, and the evidence for it. */
export interface Slip {
  meant: string;
  /** What the counted places do with it. */
  role: "written" | "tested" | "listened";
  count: number;
  file: string;
  line: number;
}

const isEvent = ({ role }: Mention): boolean => role === "listened" || role === "dispatched";

export function slipOf(files: ProjectFiles, text: string): Slip | undefined {
  const holders = isNameLike(text) && !files.isHeldByMoreThan(text, MAX_FILES_OF_SLIP) ? files.holding(text) : [];
  if (holders.length === 0) return undefined;
  const similar = files.similarTo(text);
  // Only now are files read closely, and only those that hold the string.
  const [use] = similar.length > 0 ? files.linted.mentionsOf(text) : [];
  if (!use || !isUnanswered(use, files.places(text))) return undefined;
  const [best] = similar
    .map((meant) => ({ meant, points: pointsFor(files, use, meant) - Number(holders.length === MAX_FILES_OF_SLIP) }))
    .filter(({ points }) => points >= ENOUGH_POINTS)
    .sort((a, b) => b.points - a.points);
  if (!best || files.composes(text) || files.containing(text).some((file) => hasOtherUse(file, text))) return undefined;
  return evidenceFor(best.meant, use, files.places(best.meant));
}

function pointsFor(files: ProjectFiles, use: Mention, meant: string): number {
  const ofDifference = likeness(use.text, meant, (word) => files.isWord(word));
  if (ofDifference === undefined) return 0;
  // Programs strip case and separators before they compare: "createdat".
  if (!isEvent(use) && use.text === folded(meant) && wordsOf(meant).length > 1) return 0;
  const places = files.places(meant);
  const isPlainTypo = ofDifference >= PLAIN_TYPO;
  const answering = places.filter((place) => answers(use, place));
  // Data files keep the styles of other programs.
  if (!isPlainTypo && !answering.some(({ file }) => holdsCode(file))) return 0;
  // A value from outside may well have a style of its own, but it is seldom misspelt.
  const ofOrigin = familiarity(files, use, meant);
  if (!isPlainTypo && ofOrigin < 0) return 0;
  // So may a library's emitter, which has nothing to do with the project's.
  const isOtherChannel = isEvent(use) && answering.every(({ channel }) => channel !== use.channel);
  if (!isPlainTypo && isOtherChannel && ofOrigin < 1) return 0;
  return ofDifference + attestation(use, places) + ofOrigin;
}

/** Whether the project only waits for the string, or only sends it as an event. */
function isUnanswered(use: Mention, places: Place[]): boolean {
  return places.every(use.role === "dispatched" ? ({ role }) => role === "dispatched" : waitsForIt);
}

/** Whether it also stands as a key, an identifier or a part of a longer string. Comments do not count. */
function hasOtherUse(file: IndexedFile, text: string): boolean {
  const inCode = file.offsetsOf(text).filter((at) => !/(?:^|\s)\/[/*]|^\s*\*/.test(file.lineBefore(at)));
  return inCode.length > file.mentionsOf(text).length;
}

/** The name of what is compared or listened to. */
function subjectOf(mention: Mention): string | undefined {
  const name = isEvent(mention) ? mention.channel : mention.names[0];
  return name !== undefined && name.length >= MIN_NAME_LENGTH ? name : undefined;
}

/** Whether the place has the use's property or variable, or is the other end of its event. */
function answers(use: Mention, place: Place): boolean {
  if (isEvent(use)) return isEvent(place) && place.role !== use.role;
  const name = subjectOf(use);
  return name !== undefined && place.names.some((other) => folded(other) === folded(name));
}

/** How sure it is that the neighbour is a value of this very thing. */
function attestation(use: Mention, places: Place[]): number {
  const answering = places.filter((place) => answers(use, place));
  if (use.role === "dispatched") {
    // One listener does not show which end is wrong, and one that has its own emitter is not waiting for this one.
    const isWaiting = answering.length > 1 && places.every(waitsForIt);
    // What receives it may be a store or a server, but many senders agree on a name too.
    const isCommon = places.filter(({ role }) => role === "dispatched").length >= WELL_ATTESTED;
    return answering.length > 0 || isCommon ? 1 + Number(isWaiting) : -Infinity;
  }
  // Platforms run words together, as in "loadend", and their events are emitted elsewhere.
  if (isEvent(use) && answering.length === 0 && /^[a-z]+$/.test(use.text)) return -Infinity;
  // Forty translations of one key are one piece of evidence.
  const inCode = places.filter(({ file }) => holdsCode(file)).length;
  const ofCount = Number(inCode + Number(inCode < places.length) >= WELL_ATTESTED);
  if (places.every(waitsForIt)) return places.length > 1 ? ofCount + Number(answering.length > 0) - 1 : -Infinity;
  return ofCount + (answering.length > 0 ? 2 : 0);
}

/** Whether the other strings that the file holds against the same thing are the project's own, or come from outside. */
function familiarity(files: ProjectFiles, use: Mention, meant: string): number {
  if (use.role === "dispatched" || subjectOf(use) === undefined) return 0;
  const otherSlips = files.similarTo(meant);
  const others = files.linted.record.mentions.filter(
    (other) => other.role === use.role && subjectOf(other) === subjectOf(use) && !otherSlips.includes(other.text),
  );
  const texts = unique(others.map(({ text }) => text)).slice(0, MAX_SIBLINGS);
  if (texts.length < 2) return 0;
  const isOwn = (other: Mention): boolean => (isEvent(use) ? other.role === "dispatched" : !waitsForIt(other));
  const own = texts.filter((text) => files.holding(text).some((file) => file.mentionsOf(text).some(isOwn))).length;
  const foreign = texts.length - own;
  return foreign * 4 <= texts.length ? Number(own >= 3) : -Number(foreign > 1);
}

function evidenceFor(meant: string, use: Mention, places: Place[]): Slip | undefined {
  const roleOf = ({ role }: { role: Role }): Slip["role"] =>
    role === "tested" || role === "listened" ? role : "written";
  const wanted = use.role === "dispatched" ? "listened" : "written";
  const fitting = places.filter((place) => roleOf(place) === wanted);
  const counted = fitting.length > 0 ? fitting : places;
  const example = counted.find((place) => answers(use, place)) ?? counted[0];
  return example && { meant, role: roleOf(example), count: counted.length, file: example.file, line: example.line };
}
