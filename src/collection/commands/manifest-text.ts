// jsonc-parser's own `modify` reformats the lines that it touches, so only its positions are used.
import { findNodeAtLocation, parseTree, type Node } from "jsonc-parser";

/** Sets one string in the text of a package.json. What is added copies the spacing of its neighbours. */
export function setString(text: string, keys: readonly string[], value: string): string {
  let object = parseTree(text);
  for (const [index, key] of keys.entries()) {
    if (!object) break;
    const [current, isLast] = [findNodeAtLocation(object, [key]), index === keys.length - 1];
    if (current && isLast) return splice(text, current.offset, current.length, JSON.stringify(value));
    if (!current) {
      const follower = object.children?.find(
        ({ children }) => String(children?.[0]?.value).localeCompare(key, "en") > 0,
      );
      return setString(addProperty(text, object, key, "{}", index + 1, index > 0 ? follower : undefined), keys, value);
    }
    if (current.type !== "object") {
      // In `overrides`, a string is short for an object with the key ".".
      const kept = current.type === "string" ? `{ ".": ${JSON.stringify(current.value)} }` : "{}";
      return setString(splice(text, current.offset, current.length, kept), keys, value);
    }
    object = current;
  }
  return text;
}

function addProperty(text: string, object: Node, key: string, value: string, depth: number, follower?: Node): string {
  const property = JSON.stringify(key) + (/"(\s*:[ \t]*)/.exec(text)?.[1] ?? ": ") + value;
  const [first, last] = [object.children?.[0], object.children?.at(-1)];
  if (!first || !last) {
    const [, newline = "", indent = ""] = /^\s*\{[ \t]*(\r?\n)([ \t]*)"/.exec(text) ?? [];
    const margin = (level: number) => newline + indent.repeat(level);
    return splice(text, object.offset, object.length, `{${margin(depth)}${property}${margin(depth - 1)}}`);
  }
  const gap = text.slice(object.offset + 1, first.offset);
  return follower
    ? splice(text, follower.offset, 0, `${property},${gap}`)
    : splice(text, last.offset + last.length, 0, `,${gap}${property}`);
}

function splice(text: string, offset: number, length: number, insertion: string): string {
  return text.slice(0, offset) + insertion + text.slice(offset + length);
}
