import type { Comment, EcmaScriptModule, ParserOptions, Program } from "oxc-parser";
import { hasAddressLimit } from "../address-limit.js";
import { availableParser, parserPackage, type ParseSync } from "./load.js";
import { nestsTooDeeply } from "./nesting.js";

export interface Parsed {
  program: Program;
  comments: Comment[];
  module?: EcmaScriptModule;
}

export class ParseError extends Error {
  constructor(
    message: string,
    readonly offset = 0,
  ) {
    super(message);
  }
}

export const TOO_DEEP = "The code is nested too deeply.";

const DECLARATIONS = /\.d\.(?:[^./\\]+\.)?[cm]?ts$/i;
/** The code that reads oxc's memory takes as long to load as this much source takes to come over as JSON. */
const BREAK_EVEN_LENGTH = 250_000;

let parsedLength = 0;
let canReadMemory = true;

/** The only way to oxc's parser, since some texts would make it end the process. */
export function parse(path: string, text: string, options: ParserOptions = {}): Parsed | ParseError {
  const parseSync = availableParser();
  if (!parseSync) return new ParseError("oxc-parser cannot be loaded.");
  const hasJsx = options.lang ? options.lang.endsWith("x") : !/\.[cm]?ts$/i.test(path);
  if (nestsTooDeeply(text, hasJsx)) return new ParseError(TOO_DEEP);
  const result = parseQuickly(parseSync, path, text, { preserveParens: false, ...options });
  const [error] = result.errors;
  // Under `skipLibCheck`, tsc takes every declaration file that has a tree. Where oxc gives up, its tree is empty.
  if (!error || (DECLARATIONS.test(path) && result.program.body.length > 0)) return result;
  return new ParseError(error.message, error.labels[0]?.start);
}

/** After enough text, reads the tree straight from oxc's memory, which is several times quicker than JSON. */
function parseQuickly(parseSync: ParseSync, ...[path, text, options]: Parameters<ParseSync>): ReturnType<ParseSync> {
  if (options.rawTransfer === false) return parseSync(path, text, options);
  parsedLength += text.length;
  const oxc = parsedLength > BREAK_EVEN_LENGTH && canReadMemory && !hasAddressLimit() ? parserPackage() : undefined;
  if (oxc && !(oxc instanceof Error) && oxc.rawTransferSupported()) {
    try {
      return oxc.parseSync(path, text, { ...options, rawTransfer: true });
    } catch (error) {
      // It reserves gigabytes of addresses, which a system may refuse. A stack overflow concerns this text alone.
      if (!(error instanceof RangeError)) canReadMemory = false;
    }
  }
  return parseSync(path, text, options);
}
