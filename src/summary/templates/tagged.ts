import type { TaggedTemplateExpression } from "oxc-parser";
import { readExpression, readOnly } from "../expressions.js";
import type { Reader } from "../reader.js";
import { expectHandler } from "./names.js";

const BINDS_HANDLER = /\s@([a-z]+)=["']?$/;
const OPENS_TAG = /<([a-z][\w-]*)/g;

/** In html`<input @keydown=${onKey}>` the value is a handler. */
export function readMarkupLiteral(reader: Reader, { quasi }: TaggedTemplateExpression): void {
  let tag = "";
  for (const [index, part] of quasi.expressions.entries()) {
    const before = quasi.quasis[index]?.value.raw ?? "";
    tag = [...before.matchAll(OPENS_TAG)].at(-1)?.[1] ?? tag;
    // A custom element sends what it likes, under any name.
    const event = tag.includes("-") ? undefined : BINDS_HANDLER.exec(before)?.[1];
    if (event === undefined) readOnly(reader, part);
    else readExpression(reader, part, expectHandler(tag, event));
  }
}
