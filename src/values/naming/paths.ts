import type { Enum } from "../evaluate/enum.js";
import { hasNote, shapesOf, type Value } from "../evaluate/value.js";

const MAX_DEPTH = 3;

export interface Path {
  keys: string[];
  /** Whether it leads through `import type` or `export type`. */
  isErased: boolean;
}

/** The properties that lead from a value to an enum's object. */
export function pathTo(wanted: Enum, from: Value, depth = MAX_DEPTH): Path | undefined {
  const shapes = from.every(({ kind }) => kind === "shape" || kind === "note") ? shapesOf(from) : [];
  const isErased = hasNote(from, "erased");
  if (shapes.some((shape) => shape.enum && isSame(wanted, shape.enum))) return { keys: [], isErased };
  if (depth === 0) return undefined;
  for (const shape of shapes) {
    if (!shape.exportedNames) continue;
    const { name } = wanted.traits;
    const at = (key: string): Path | undefined => {
      const rest = pathTo(wanted, shape.get?.(key) ?? [], depth - 1);
      return rest && { keys: [key, ...rest.keys], isErased: isErased || rest.isErased };
    };
    // A class also answers for its private and inherited statics.
    const isOffered = name !== undefined && (!shape.construct || shape.exportedNames().includes(name));
    const direct = isOffered ? at(name) : undefined;
    if (direct) return direct;
    for (const key of shape.exportedNames()) {
      const path = key === name ? undefined : at(key);
      if (path) return path;
    }
  }
  return undefined;
}

/** An enum's object in settings has no place, and is known in the code by its members. */
function isSame(wanted: Enum, found: Enum): boolean {
  if (wanted.traits.place) return wanted === found;
  const { members } = wanted;
  return (
    members.size === found.members.size &&
    [...members.values()].every(({ key, value }) => found.members.get(key)?.value === value)
  );
}

export const IDENTIFIER = /^[\p{ID_Start}$_][\p{ID_Continue}$]*$/u;

/** Source text for a string. */
export function quoted(value: string, quote = '"'): string {
  const body = JSON.stringify(value)
    .slice(1, -1)
    .replace(/[\u2028\u2029]/g, (separator) => `\\u${separator.charCodeAt(0).toString(16)}`);
  // `</script>` would end the script of a component.
  const text = body.replace(/<\/(?=script)/gi, "<\\/");
  return quote === "'"
    ? `'${text.replace(/\\.|'/g, (part) => (part === "'" ? "\\'" : part === '\\"' ? '"' : part))}'`
    : `"${text}"`;
}

export function accessor(key: string, quote?: string): string {
  return IDENTIFIER.test(key) ? `.${key}` : `[${quoted(key, quote)}]`;
}
