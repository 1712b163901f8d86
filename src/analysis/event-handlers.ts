// Finds event handlers that are bound by name, as in a template, where the evaluator cannot follow them.
import type { Node } from "oxc-parser";
import { isStandardEvent } from "../models/platform/standard-strings.js";
import { getBoundNames } from "../summary/patterns.js";
import type { Operand } from "../summary/sites.js";
import { getParent, getRawString, getStaticKey } from "../summary/syntax.js";
import { getRoot } from "../summary/term-parts.js";
import type { NameTerm, Term } from "../summary/terms.js";
import type { Analysis } from "./analysis.js";

const LISTENER =
  /\.?\b(?:addEventListener|useEventListener)\(\s*(?:[\w$.]+,\s*)?["'](\w+)["'],\s*(?:[\w$]+\.)*([\w$]+)/g;
/** `@keydown.stop="onKey"`, `on:keydown={onKey}`, `onKeyDown={this.onKey}` and `socket.onmessage = onMessage`. */
const BOUND = /(?:[\s.]on:?|\s@|\sv-on:)([a-z]+)[.|\w]*\s*=\s*["{]?(?:[\w$]+\.)*([\w$]+)(?:\(\$event|(?![\w$(.]))/gi;
const MAX_STEPS = 4;

/** Whether a value is read from the parameter of a handler for a standard event. */
export function isGivenToHandler(analysis: Analysis, { node, term }: Operand): boolean {
  const root = getOrigin(term, MAX_STEPS);
  if (!root) return false;
  if (root.name === "$event") return true;
  for (let outer = getParent(node); outer; outer = getParent(outer))
    if ("params" in outer && getBoundNames((outer.params as Node[])[0] ?? null).includes(root.name))
      return handlesEvent(analysis, outer);
  return false;
}

/** The name that a value comes from, past `const { key } = event` and `key.toLowerCase()`. */
function getOrigin(term: Term, steps: number): NameTerm | undefined {
  const root = getRoot(term.kind === "call" ? term.callee : term);
  const [write, another] = root?.variable?.writes ?? [];
  return (write && !another && steps > 0 && !root?.variable?.isImport && getOrigin(write, steps - 1)) || root;
}

function handlesEvent(analysis: Analysis, code: Node): boolean {
  const own = "id" in code && code.id?.type === "Identifier" ? code.id.name : undefined;
  let place = getParent(code);
  if (place?.type === "CallExpression") {
    const isListener = /Listener$/.test(getName(place.callee) ?? "");
    if (isListener) return place.arguments.some((argument) => isStandardEvent(getRawString(argument) ?? ""));
    // `useCallback((event) => …)`, `debounce((event) => …)`
    place = getParent(place);
  }
  const name = own ?? (place && getAssignedName(place)) ?? "";
  const isProperty =
    place?.type === "AssignmentExpression" && /^on[a-z]+$/.test(name) && isStandardEvent(name.slice(2));
  return isProperty || handlerNames(analysis).has(name);
}

function getAssignedName(place: Node): string | undefined {
  if (place.type === "VariableDeclarator") return getName(place.id);
  if (place.type === "AssignmentExpression") return getName(place.left);
  return "key" in place && "computed" in place ? getStaticKey(place.key, place.computed) : undefined;
}

function getName(node: Node): string | undefined {
  return node.type === "MemberExpression" ? getStaticKey(node.property, node.computed) : getStaticKey(node, false);
}

function handlerNames({ evaluator, file: { text } }: Analysis): Set<string> {
  // A component's handler, as in `<Tabs onChange={…}>`, may be passed anything.
  const isOnComponent = (offset: number): boolean =>
    text[offset] !== "." && /^<(?:[A-Z]|\w+-)/.test(text.slice(text.lastIndexOf("<", offset), offset + 1));
  return evaluator.cached(handlerNames, text, () => {
    const bound = [...text.matchAll(BOUND)].filter(
      ({ 1: event = "", index }) => /^key/i.test(event) || !isOnComponent(index),
    );
    const handlers = [...text.matchAll(LISTENER), ...bound].filter(([, event = ""]) =>
      isStandardEvent(event.toLowerCase()),
    );
    return new Set(handlers.map(([, , name = ""]) => name));
  });
}
