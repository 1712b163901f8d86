// Tells what code does with a string, from the signs around it. In doubt the string is written, which silences rules.
import { toList } from "../../shared/data.js";
import { execFromOffset } from "../../shared/search.js";
import type { Brackets, LexicalPosition, Literal } from "./literals.js";
import type { Mention } from "./record.js";

const LISTENS =
  /^\$?(?:on|off|once|one|(?:add|remove|prepend|prependOnce)(?:Event)?Listener|removeAllListeners|listenTo|(?:un)?subscribe)$/;
const DISPATCHES = /emit|dispatch|trigger|fire|publish|broadcast|notify|^send|^raise|^(?!(?:add|remove|on))\w*Event$/i;
const LOOKS_UP = /^(?:includes|indexOf|lastIndexOf|has|is|isAny|isNone)$/;
const ASSERTS = /^(?:toBe|to(?:Strict)?Equal|(?:not)?(?:deep)?(?:strict)?equals?|eql?)$/i;

// Each pattern is tried at one offset, and those with `?<=` read backwards from it.
const COMPARED_WITH_LEFT = /(?<=(?:([\w$]+)[\s)\]!"']{0,20})?[!=]==?\s{0,80}|\bcase\s{0,9})/y;
const COMPARED_WITH_RIGHT = /\s*[!=]==?\s*(?:[\w$?]+\.)*([\w$]+)?/y;
const LIST_LOOKUP = /\](?: as [^)\n]{1,60})?\)?\s*\.(?:includes|indexOf|has)\(\s*(?:[\w$?]+\.)*([\w$]+)?/y;
const IN_UNION = /(?<=[^|]\|\s{0,9})/y;
const STARTS_UNION = /\s*\|(?!\|)/y;
const TYPE_BODY = /(?<=\b(?:(?:enum|interface) [\w$]+(?:[< ][^{}\n]{0,120})?|type [\w$]+(?:<[^=\n]{1,80}>)? = ))\{/y;
const STARTS_ITEM = /(?<=[{,]\s{0,80}|\n[ \t]{0,80})/y;
const ENDS_KEY = /\??\s*[:(]|\s+in\s/y;
const CALLEE = /(?<=([\w$]+)(?:<[^()\n]{1,80}>|\?\.)?)\(/y;
const RECEIVER = /(?<=([\w$]+)[)?!]?\s{0,40}\.[\w$]+)\(/y;
const FIRST_ARGUMENT = /(?<=([\w$]+), )/y;
const INDEXING = /(?<=[\w$)\].])\[/y;
const ASSIGNED = /(?<=([\w$-]+)["'\]]{0,2}(?:\??: [^=\n,;(]{1,80})?\s{0,9}(?:\|\||\?\?)?)=/y;
const KEY = /(?:\s|\/\/.*\r?\n|\/\*(?:[^*]|\*(?!\/))*\*\/){0,200}(?:([\w$]+)|["']([\w$-]+)["'])\??\s*:/y;
const SWITCH = /(?<=([\w$]+)[()]{0,2}\)\s{0,9})\{/y;

/** How many brackets out a string's names are looked for: `size: { values: ["small"] }`. */
const MAX_DEPTH = 3;

/** What a function of this name does with the name of an event, if anything. */
export function getEventRole(callee: string): "listened" | "dispatched" | undefined {
  if (LISTENS.test(callee)) return "listened";
  return DISPATCHES.test(callee) ? "dispatched" : undefined;
}

export function classifyLiteral(code: string, literal: Literal): Pick<Mention, "role" | "names" | "channel"> {
  const { start, end, within } = literal;
  const test = getComparedNames(code, literal);
  if (test) return { role: "tested", names: test };
  const names = getNames(code, literal);
  if (isInType(code, literal)) return { role: "declared", names };
  if (
    execFromOffset(ENDS_KEY, code, end) &&
    (code[end] === " " ? code[end + 1] === "i" : execFromOffset(STARTS_ITEM, code, start))
  )
    return { role: "key", names };
  if (within && execFromOffset(INDEXING, code, within.open)) return { role: "key", names };
  const callee = getCallee(code, within);
  if (!within || callee === undefined || literal.equals >= 0) return { role: "written", names };
  const receiver = execFromOffset(RECEIVER, code, within.open)?.[1];
  if (LOOKS_UP.test(callee))
    return { role: "tested", names: toList(execFromOffset(FIRST_ARGUMENT, code, start)?.[1] ?? receiver) };
  const role = ASSERTS.test(callee) ? "asserted" : (getEventRole(callee) ?? "passed");
  return role === "listened" || role === "dispatched" ? { role, names, channel: receiver } : { role, names };
}

function isInType(code: string, { start, end, within }: Literal): boolean {
  const isInUnion = execFromOffset(IN_UNION, code, start) ?? execFromOffset(STARTS_UNION, code, end);
  return Boolean(isInUnion ?? (within && execFromOffset(TYPE_BODY, code, within.open)));
}

/** For a string that is compared, the name of what it is compared with, if that has one. */
function getComparedNames(code: string, { start, end, within }: Literal): string[] | undefined {
  const match =
    execFromOffset(COMPARED_WITH_LEFT, code, start) ??
    execFromOffset(COMPARED_WITH_RIGHT, code, end) ??
    (within && execFromOffset(LIST_LOOKUP, code, within.close));
  if (!match) return undefined;
  return toList(match[1] ?? (within && execFromOffset(SWITCH, code, within.open)?.[1]));
}

const getCallee = (code: string, brackets: Brackets | undefined): string | undefined =>
  brackets && execFromOffset(CALLEE, code, brackets.open)?.[1];

function getNames(code: string, innermost: LexicalPosition): string[] {
  const names: string[] = [];
  let place: LexicalPosition | undefined = innermost;
  for (let depth = 0; place && depth < MAX_DEPTH; depth++, place = place.within?.place) {
    const match =
      place.equals >= 0 ? execFromOffset(ASSIGNED, code, place.equals) : execFromOffset(KEY, code, place.itemStart);
    const name = match?.[1] ?? match?.[2] ?? getCallee(code, place.within);
    if (name !== undefined) names.push(name);
  }
  return names;
}
