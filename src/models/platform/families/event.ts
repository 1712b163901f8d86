import { constants } from "node:os";
import type { Lazy } from "../../../shared/lazy.js";
import { each, type Fault, type Strings } from "../../dsl/description.js";
import { confusedWith, namesIn, recasedAmong, typosAmong, type Confusions } from "../../dsl/matchers.js";
import { standsAmong, type RecognisableFamily } from "../../dsl/recognition.js";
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

const domEvents = namesIn(`${DOM_EVENTS} ${VENDOR_EVENTS}`);
const nodeEvents = namesIn(NODE_EVENTS);
/** A signal that this system lacks is no slip for one that it has, so each is listed. */
const SIGNALS = "SIGBREAK SIGINFO SIGLOST SIGPOLL SIGPWR SIGSTKFLT SIGUNUSED";
const processEvents = namesIn(`${PROCESS_EVENTS} ${SIGNALS} ${Object.keys(constants.signals).join(" ")}`);

export const isStandardEvent = (name: string): boolean =>
  [domEvents, nodeEvents, processEvents].some((names) => names().has(name));

function faultOf(what: string, suggestions: string[]): Fault | undefined {
  if (suggestions.length === 0) return undefined;
  return { what, explanation: "Nothing in this project dispatches it either.", suggestions, isEvent: true };
}

/** Anyone can dispatch an event of any name, so only near misses and known mistakes are wrong. */
function eventNames(what: string, names: Names, confusions: Confusions): Strings {
  function meantBy(value: string): string[] {
    if (names().has(value)) return [];
    const recased = recasedAmong(value, names());
    // The name of the handler's property: "onclick".
    const bare = recased.length > 0 ? recased : recasedAmong(value.replace(/^on/, ""), names());
    return confusedWith(value, confusions) ?? (bare.length > 0 ? bare : typosAmong(value, names()));
  }
  return { isOpen: true, check: (value) => faultOf(what, meantBy(value)) };
}

/** A stream that goes one way lacks the events of the other. */
function oneWay(what: string, absent: Record<string, string>): Strings {
  const confusions = { ...NODE_CONFUSIONS, ...absent };
  const names = namesIn(NODE_EVENTS.replace(/\w+/g, (name) => (Object.hasOwn(absent, name) ? "" : name)));
  return eventNames(what, names, confusions);
}

const OF_DOM = "an event of the DOM";
const domNames = eventNames(OF_DOM, domEvents, DOM_CONFUSIONS);
/** A page often has events of its own, and may keep their names in constants. */
const ofDom: Strings = {
  isOpen: true,
  check(value) {
    const fault = domNames.check(value);
    return fault && { ...fault, mayBeUserDefined: true };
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
    const isAmongEvents = standsAmong(clues, (other) => domEvents().has(other), isListened ? 1 : 2);
    if (!isAmongEvents && !/EventListener$|^(?:\$|jQuery)\(\)\./.test(clues.name)) return undefined;
    // Libraries have their own "keyDown" and "loaded", but none has a "keydwon".
    return faultOf(OF_DOM, nodeEvents().has(value) ? [] : typosAmong(value.toLowerCase(), domEvents()));
  },
};
