export const IDENTIFIER = /^[\p{ID_Start}$_][\p{ID_Continue}$]*$/u;

/** Source text for a string. */
export function quoteString(value: string, quote = '"'): string {
  const body = JSON.stringify(value)
    .slice(1, -1)
    .replace(/[\u2028\u2029]/g, (separator) => `\\u${separator.charCodeAt(0).toString(16)}`);
  // `</script>` would end the script of a component.
  const text = body.replace(/<\/(?=script)/gi, "<\\/");
  return quote === "'"
    ? `'${text.replace(/\\.|'/g, (part) => (part === "'" ? "\\'" : part === '\\"' ? '"' : part))}'`
    : `"${text}"`;
}

export function formatAccessor(key: string, quote?: string): string {
  return IDENTIFIER.test(key) ? `.${key}` : `[${quoteString(key, quote)}]`;
}

/** The source of a regular expression that matches any of these texts. */
export const toAlternation = (texts: Iterable<string>): string =>
  `(?:${Array.from(texts, (text) => text.replace(/[$()*+.?[\\\]^{|}]/g, "\\$&")).join("|")})`;
