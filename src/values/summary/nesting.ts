// oxc's parser calls itself for each level of nesting. Thousands of levels overflow the native stack, which ends the
// whole process with no error to catch. Only generated code comes near that, so a rough count is enough.

const MAX_LEVELS = 1500;
const STEPS = new Int8Array(128);
for (const bracket of "([{") STEPS[bracket.charCodeAt(0)] = 1;
for (const bracket of ")]}") STEPS[bracket.charCodeAt(0)] = -1;

/** Whether a text must not be given to oxc. Brackets in strings and comments count too. */
export function nestsTooDeeply(text: string): boolean {
  let depth = 0;
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code < 128 && (depth += STEPS[code] ?? 0) > MAX_LEVELS) return true;
  }
  return longestElseChain(text) > MAX_LEVELS;
}

/** Each `else if` lies inside the one before. A chain is taken to end at an `if` that has no `else` before it. */
function longestElseChain(text: string): number {
  if (text.split("else", MAX_LEVELS).length < MAX_LEVELS) return 0;
  let [longest, length] = [0, 0];
  for (const [word] of text.matchAll(/\b(?:else\s+)?if\b/g)) {
    length = word === "if" ? 0 : length + 1;
    longest = Math.max(longest, length);
  }
  return longest;
}
