// Flow's own parser, for the JavaScript that oxc cannot read. Flow's types stay in the tree and count as unknown, as
// they do when ESLint parses them with Babel or Hermes.
import type { Comment, Node, Program } from "oxc-parser";
import { getErrorMessage } from "../shared/data.js";
import { once, require } from "../shared/lazy.js";
import { VISITOR_KEYS } from "../shared/oxc/keys.macro.js";
import { ParseError, type Parsed } from "../shared/oxc/parse.js";
import { walk, type VisitorKeys } from "../shared/oxc/walk.js";

type FlowProgram = Program & { comments: (Comment & { range: [number, number] })[] };

interface FlowParser {
  parse(text: string, options: object): FlowProgram;
  FlowVisitorKeys: VisitorKeys;
  Transforms: { transformComponentSyntax(program: FlowProgram, options: object): FlowProgram };
}

const parser = once(() => require("flow-parser") as FlowParser);
const visitorKeys = once((): VisitorKeys => ({ ...VISITOR_KEYS, ...parser().FlowVisitorKeys }));
const CONST_TYPE = { type: "TSTypeReference", typeName: { type: "Identifier", name: "const" } };

/** The fault lies with the machine, and not with the file. */
export class FlowUnavailableError extends ParseError {}

/** Its WebAssembly reserves 10 GB of addresses at the first parse. */
const findStartFailure = once((): FlowUnavailableError | undefined => {
  try {
    parser().parse("", {});
    return undefined;
  } catch (error) {
    const remedy = "Lift the limit on virtual memory, or set NODE_OPTIONS=--disable-wasm-trap-handler.";
    const reason = getErrorMessage(error).split("\n")[0] ?? "";
    const message = `Flow's parser cannot start: ${reason}.${reason.includes("memory") ? ` ${remedy}` : ""}`;
    process.emitWarning(`eslint-plugin-collector does not see the enums of Flow files. ${message}`, {
      code: "COLLECTOR_NO_FLOW",
    });
    return new FlowUnavailableError(message);
  }
});

export function parseFlow(text: string): (Parsed & { visitorKeys: VisitorKeys }) | ParseError {
  const failure = findStartFailure();
  if (failure) return failure;
  const flow = parser();
  let program;
  try {
    program = flow.parse(text, { flow: "all", allowReturnOutsideFunction: true });
    // As functions, components and hooks get their scopes.
    if (/\b(?:component|hook) +[\w$]+\s*[(<]/.test(text))
      program = flow.Transforms.transformComponentSyntax(program, {});
  } catch (error) {
    const { line = 1, column = 0 } = (error as { loc?: { line?: number; column?: number } }).loc ?? {};
    const before = text.split(/(?<=\n)/, line - 1).join("");
    return new ParseError(getErrorMessage(error).replace(/\.? \(\d+:\d+\)[^]*/, ""), before.length + column);
  }
  walk(program, normalizeNode, visitorKeys());
  const comments = program.comments.map(({ type, value, range: [start, end] }) => ({ type, value, start, end }));
  return { program, comments, visitorKeys: visitorKeys() };
}

function normalizeNode(node: Node): void {
  if (node.range) [node.start, node.end] = node.range;
  if ((node.type as string) === "AsConstExpression")
    Object.assign(node, { type: "TSAsExpression", typeAnnotation: structuredClone(CONST_TYPE) });
}
