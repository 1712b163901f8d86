interface Word {
  value: string;
  quoted: boolean;
}

export interface Statement {
  words: Word[];
  /** As written, with its semicolon. */
  text: string;
  /** Counted from 1 in the string. */
  line: number;
  /** Another statement begins before this one's semicolon. */
  runsOn: boolean;
}

const SPACE = String.raw`[\s\u200b]+|#.*`;
const QUOTED = String.raw`(?<bang>!?)(?:"(?<double>[^"\n]*)"|'(?<single>[^'\n]*)'|“(?<curly>[^”\n]*)”)`;
// A regexp may hold a semicolon.
const REGEXP = String.raw`!?/(?:\\\S|[^\s\\/])+/`;
const TOKEN = new RegExp(String.raw`(?<space>${SPACE})|;|${QUOTED}|${REGEXP}[^\s\u200b;]*|[^\s\u200b;]+`, "g");

/** Splits text into statements and words. It never fails; `parseLine` reports the mistakes. */
export function splitStatements(input: string): Statement[] {
  const source = input.replaceAll(/\r\n?/g, "\n");
  const statements: Statement[] = [];
  let open: (Statement & { start: number }) | undefined;
  let line = 1;
  let startsLine = true;

  for (const { 0: token, groups = {}, index } of source.matchAll(TOKEN)) {
    if (groups.space !== undefined) {
      const breaks = token.split("\n").length - 1;
      line += breaks;
      startsLine ||= breaks > 0;
      continue;
    }
    if (open && startsLine && (token === "use" || token === "no")) {
      open.runsOn = true;
      open = undefined;
    }
    if (token !== ";") {
      if (!open) {
        open = { words: [], text: "", line, runsOn: false, start: index };
        statements.push(open);
      }
      const inner = groups.double ?? groups.single ?? groups.curly;
      const value = inner === undefined ? token : (groups.bang ?? "") + inner;
      open.words.push({ value, quoted: inner !== undefined });
    }
    if (open) open.text = source.slice(open.start, index + token.length);
    if (token === ";") open = undefined;
    startsLine = false;
  }
  return statements;
}
