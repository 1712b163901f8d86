// jsonc-parser's own `modify` reformats the lines that it touches, so only its positions are used.
import { findNodeAtLocation, type Node, parseTree } from "jsonc-parser";

/** Sets one range in the text of a package.json. What is added copies the spacing of its neighbours. */
export function setDependency(text: string, section: string, name: string, range: string): string {
  const root = parseTree(text);
  if (!root) return text;
  const object = findNodeAtLocation(root, [section]);
  if (!object) return setDependency(addProperty(text, root, section, "{}", 1), section, name, range);
  const current = findNodeAtLocation(object, [name]);
  if (current) return splice(text, current.offset, current.length, JSON.stringify(range));
  const follower = object.children?.find(({ children }) => String(children?.[0]?.value).localeCompare(name, "en") > 0);
  return addProperty(text, object, name, JSON.stringify(range), 2, follower);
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
