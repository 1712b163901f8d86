import { constants } from "node:os";
import type { Lazy } from "../../../shared/lazy.js";
import { each, type StringSet, type Violation } from "../../dsl/description.js";
import { createNameSet, findCaseVariants, findConfusion, findTypos, type Confusions } from "../../dsl/matchers.js";
import { hasKnownSiblings, type RecognisableFamily } from "../../dsl/recognition.js";
import { DOM_EVENTS } from "../lists.macro.js";
import {
  DOM_CONFUSIONS,
  NODE_CONFUSIONS,
  NODE_EVENTS,
  PROCESS_CONFUSIONS,
  PROCESS_EVENTS,
  VENDOR_EVENTS,
} from "./event-names.js";

type Names = Lazy<ReadonlySet<string>>;

const domEvents = createNameSet(`${DOM_EVENTS} ${VENDOR_EVENTS}`);
const nodeEvents = createNameSet(NODE_EVENTS);
/** Every signal is listed, so that one which this system lacks is not taken for a typo. */
const SIGNALS = "SIGBREAK SIGINFO SIGLOST SIGPOLL SIGPWR SIGSTKFLT SIGUNUSED";
const processEvents = createNameSet(`${PROCESS_EVENTS} ${SIGNALS} ${Object.keys(constants.signals).join(" ")}`);

export const isStandardEvent = (name: string): boolean =>
  [domEvents, nodeEvents, processEvents].some((names) => names().has(name));

function createViolation(what: string, suggestions: string[]): Violation | undefined {
  if (suggestions.length === 0) return undefined;
  return { what, explanation: "Nothing in this project dispatches it either.", suggestions, isEvent: true };
}

/** Anyone can dispatch an event of any name, so only near misses and known mistakes are wrong. */
function eventNames(what: string, names: Names, confusions: Confusions): StringSet {
  function findIntended(value: string): string[] {
    if (names().has(value)) return [];
    const recased = findCaseVariants(value, names());
    // The name of the handler's property: "onclick".
    const bare = recased.length > 0 ? recased : findCaseVariants(value.replace(/^on/, ""), names());
    return findConfusion(value, confusions) ?? (bare.length > 0 ? bare : findTypos(value, names()));
  }
  return { isOpen: true, check: (value) => createViolation(what, findIntended(value)) };
}

/** A stream that goes one way lacks the events of the other. */
function oneWay(what: string, absent: Record<string, string>): StringSet {
  const confusions = { ...NODE_CONFUSIONS, ...absent };
  const names = createNameSet(NODE_EVENTS.replace(/\w+/g, (name) => (Object.hasOwn(absent, name) ? "" : name)));
  return eventNames(what, names, confusions);
}

const OF_DOM = "an event of the DOM";
const domNames = eventNames(OF_DOM, domEvents, DOM_CONFUSIONS);
/** A page often has events of its own, and may keep their names in constants. */
const ofDom: StringSet = {
  isOpen: true,
  check(value) {
    const violation = domNames.check(value);
    return violation && { ...violation, mayBeUserDefined: true };
  },
};
const ofNode = eventNames("an event of Node's streams, servers or child processes", nodeEvents, NODE_CONFUSIONS);

export const event: RecognisableFamily = {
  summary: "Near misses of the events of the DOM, of `process` and of Node's streams, where they are listened for.",
  objects: {
    EventNames: {
      EventTarget: ofDom,
      Process: eventNames("an event of `process`", processEvents, PROCESS_CONFUSIONS),
      FileReadStream: oneWay("an event of a stream that reads a file", { finish: "end" }),
      FileWriteStream: oneWay("an event of a stream that writes a file", { end: "finish" }),
      ...each("Emitter Stream ChildProcess IncomingMessage ClientRequest Server Http2Server", ofNode),
    },
    UIEvent: { type: ofDom },
  },
  recognise(value, clues) {
    const isListened = clues.role === "listened";
    if (!isListened && (clues.role !== "compared" || clues.name !== "type")) return undefined;
    if (!/^[a-z]{4,}$/i.test(value) || domEvents().has(value)) return undefined;
    const isAmongEvents = hasKnownSiblings(clues, (other) => domEvents().has(other), isListened ? 1 : 2);
    if (!isAmongEvents && !/EventListener$|^(?:\$|jQuery)\(\)\./.test(clues.name)) return undefined;
    // Libraries have their own "keyDown" and "loaded", but none has a "keydwon".
    return createViolation(OF_DOM, nodeEvents().has(value) ? [] : findTypos(value.toLowerCase(), domEvents()));
  },
};
