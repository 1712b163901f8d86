import type { Enum } from "../infer/values/enum.js";
import { hasNote, soleShape, type Value } from "../infer/values/value.js";

const MAX_DEPTH = 3;

export interface Path {
  keys: string[];
  /** Whether it leads through `import type` or `export type`. */
  isErased: boolean;
}

/** The properties that lead from a value to an enum's object. */
export function findPathToEnum(wanted: Enum, from: Value, depth = MAX_DEPTH): Path | undefined {
  const shape = soleShape(from);
  const isErased = hasNote(from, "erased");
  if (shape?.enum && isSame(wanted, shape.enum)) return { keys: [], isErased };
  if (depth === 0 || !shape?.exportedNames) return undefined;
  const { name } = wanted.traits;
  const at = (key: string): Path | undefined => {
    const rest = findPathToEnum(wanted, shape.get?.(key) ?? [], depth - 1);
    return rest && { keys: [key, ...rest.keys], isErased: isErased || rest.isErased };
  };
  // `get` on a class also finds private and inherited statics, which other code cannot name.
  const isOffered = name !== undefined && (!shape.construct || shape.exportedNames().includes(name));
  const direct = isOffered ? at(name) : undefined;
  if (direct) return direct;
  for (const key of shape.exportedNames()) {
    const path = key === name ? undefined : at(key);
    if (path) return path;
  }
  return undefined;
}

/** An enum from settings or a schema has no declaration in the code, so it is matched by its members. */
function isSame(wanted: Enum, found: Enum): boolean {
  if (wanted.traits.place) return wanted === found;
  if (wanted.traits.library && wanted.traits.name !== found.traits.name) return false;
  return wanted.members.size === found.members.size && wanted.isWithin(found);
}
