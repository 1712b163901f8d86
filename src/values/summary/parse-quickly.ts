import type { ParseResult, ParserOptions } from "oxc-parser";
import { oxcParser } from "./oxc.js";

/** The code that reads oxc's memory takes as long to load as this much source takes to come over as JSON. */
const BREAK_EVEN_LENGTH = 100_000;

let parsedLength = 0;
let canReadMemory = true;

/** `parseSync`, which soon reads the tree straight from oxc's memory. That is several times quicker than JSON. */
export function parseQuickly(path: string, text: string, options: ParserOptions): ParseResult {
  const { parseSync, rawTransferSupported } = oxcParser();
  parsedLength += text.length;
  if (parsedLength > BREAK_EVEN_LENGTH && canReadMemory && rawTransferSupported()) {
    try {
      return parseSync(path, text, { ...options, rawTransfer: true });
    } catch (error) {
      // It reserves gigabytes of addresses, which a system may refuse. A stack overflow concerns this text alone.
      if (!(error instanceof RangeError)) canReadMemory = false;
    }
  }
  return parseSync(path, text, options);
}
