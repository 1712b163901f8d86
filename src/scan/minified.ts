const LONG_LINE = 500;

export const hasMinifiedName = (file: string): boolean => /[.-]min\.\w+$/.test(file);

/** Most of the text is in very long lines, and these are code: a long string or an inlined image does not count. */
export function isMinified(text: string): boolean {
  let denseLength = 0;
  for (let start = 0, end; start < text.length; start = end + 1) {
    end = text.indexOf("\n", start);
    if (end === -1) end = text.length;
    if (end - start >= LONG_LINE && isDense(text.slice(start, end))) denseLength += end - start;
  }
  return denseLength > text.length / 2;
}

/** Its statements and blocks follow each other with no space between them. */
function isDense(line: string): boolean {
  const joints = line.match(/[;{}][\w$]|\)[{,;]\S/g)?.length ?? 0;
  return joints > line.length / 200;
}
