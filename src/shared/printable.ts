/** Control characters, line and paragraph separators, and the marks that change the direction of writing. */
const STEERING = /[\p{Cc}\p{Zl}\p{Zp}\p{Bidi_Control}]/gu;

/** Someone else's text as one line that cannot steer a terminal. Each character keeps its column. */
export function printable(text: string): string {
  return text.replaceAll(STEERING, " ");
}

/** The same for text of several lines. */
export function printableLines(text: string): string {
  return text.split(/\r?\n/).map(printable).join("\n");
}

/** JSON that is safe to print. It stands for the same data. */
export function printableJson(data: unknown): string {
  return JSON.stringify(data, undefined, 2).replaceAll(STEERING, (character) =>
    character === "\n" ? character : `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}
