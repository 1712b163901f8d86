// Finds, without parsing, which fields a file compares with members and raw strings, and where it gives members.
import { execFromOffset } from "../../shared/search.js";
import { normalizeWord } from "../../shared/words.js";
import { createLineCounter } from "./record.js";
import { getLastStem } from "./table-names.js";

export interface FieldUse {
  /** The stem of "card" in `state.card.kind`. Empty for a variable, and for the key of an object literal. */
  receiver: string;
  /** For an argument, the name of the function and a `$`. */
  field: string;
  /** A path that may name a member, such as `Kinds.STORY`, or a raw string with its quotes. */
  operand: string;
  line: number;
}

export const MEMBER_PATH = String.raw`(?=[\w$.]{0,99}?\b[A-Z])(?:[\w$]+\.)+[\w$]+(?![\w$(.[])`;
const OPERAND = String.raw`${MEMBER_PATH}|"[^"\n]{1,64}"|'[^'\n]{1,64}'`;
const ACCESS = String.raw`[\w$]{1,60}(?:[?!]?\.#?[\w$]{1,60}|\[[^[\]\n]{1,40}\]|\(\)){0,9}`;
const USE = new RegExp(
  [
    String.raw`[!=]==?\s*(?<compared>${OPERAND})`,
    String.raw`[=:]\s*[{"]?(?<given>${MEMBER_PATH})`,
    String.raw`[(,]\s*(?<passed>${MEMBER_PATH})(?=\s*[,)])`,
    String.raw`\?\s+(?<chosen>${MEMBER_PATH})`,
    String.raw`case (?<tested>${OPERAND})`,
    String.raw`switch ?\((?:(?<discriminant>${ACCESS})\))?`,
    String.raw`\]\.includes\((?<sought>${ACCESS})\)`,
  ].join("|"),
  "g",
);
const ACCESS_BEFORE = new RegExp(String.raw`(?<=(${ACCESS})\s?)`, "y");
const CALLEE_BEFORE = /(?<=([\w$]{1,60})\((?:[^()]|\([^()]{0,80}\)){0,200})/y;
const TARGET_BEFORE = new RegExp(String.raw`(?<=(${ACCESS})(?::| = |=\{)[^?:,;]{1,80})`, "y");
const LIST_BEFORE = /(?<=\[([^[\]]{1,600}))/y;
const OPERANDS = new RegExp(OPERAND, "g");

export function findFieldUses(code: string): FieldUse[] {
  const uses: FieldUse[] = [];
  const getLine = createLineCounter(code);
  // The cases after a nested switch are taken for the inner one's.
  let discriminant: string | undefined;
  for (const { 0: text, groups = {}, index } of code.matchAll(USE)) {
    const add = (access: string | undefined, operand: string): void => {
      if (access) uses.push({ ...splitAccess(access), operand, line: getLine(index) });
    };
    const { compared, given, passed, chosen, tested, sought } = groups;
    if (text.startsWith("switch")) discriminant = groups.discriminant;
    else if (passed) add(execFromOffset(CALLEE_BEFORE, code, index + 1)?.[1]?.concat("$"), passed);
    else if (chosen) add(execFromOffset(TARGET_BEFORE, code, index)?.[1], chosen);
    else if (tested) add(discriminant, tested);
    else if (sought)
      for (const item of execFromOffset(LIST_BEFORE, code, index)?.[1]?.match(OPERANDS) ?? []) add(sought, item);
    else add(execFromOffset(ACCESS_BEFORE, code, index)?.[1], compared ?? given ?? "");
  }
  return uses;
}

function splitAccess(access: string): Pick<FieldUse, "receiver" | "field"> {
  // A ref's `value` is only its box.
  const names = access.replace(/\[.*?\]|\.(?:value|current)\b/g, "").match(/[\w$]+/g) ?? [];
  return { receiver: getLastStem(names.at(-2) ?? ""), field: names.at(-1) ?? "" };
}

/** The same for `viewMode`, `view_mode` and `getViewMode`. */
export const normalizeField = (field: string): string => normalizeWord(field.replace(/^get(?=[A-Z])/, ""));

/** One line of the cache, which starts with the normalised field. */
export const formatFieldUse = ({ field, receiver, line, operand }: FieldUse): string =>
  `${normalizeField(field)} ${receiver} ${line} ${operand}`;

export function parseFieldUse(text: string): FieldUse {
  const [field = "", receiver = "", line, ...operand] = text.split(" ");
  return { field, receiver, line: Number(line), operand: operand.join(" ") };
}
