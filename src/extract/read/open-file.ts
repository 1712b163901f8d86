import { isMinified } from "../../scan/minified.js";
import { parseComponent, type ParsedComponent } from "../../scan/parse/component.js";
import { parseScript } from "../../scan/parse/script.js";
import { Analysis } from "../../values/analysis/analysis.js";
import { COMPONENT_FILE } from "../../values/summary/components.js";

const GENERATED = /@generated\b|\bdo not (?:edit|modify)\b|\bauto-?generated\b|\bautomatically generated\b/i;
const LEADING_COMMENTS = /^(?:\s|\/\/.*|\/\*[^]*?\*\/)*/;

/** Whether a tool wrote this text, and would undo a change to it. */
export function isMadeByTool(text: string): boolean {
  return GENERATED.test(LEADING_COMMENTS.exec(text.slice(0, 2000))?.[0] ?? "") || isMinified(text);
}

/** Throws if the text does not parse. */
export function parse(path: string, text: string): ParsedComponent {
  return COMPONENT_FILE.test(path) ? parseComponent(path, text) : { sourceCode: parseScript(path, text) };
}

export function analyse(path: string, { sourceCode }: ParsedComponent): Analysis {
  const { text, ast: program, visitorKeys, getAllComments: comments } = sourceCode;
  const cwd = process.cwd();
  return new Analysis({
    path,
    text,
    program,
    comments,
    visitorKeys,
    cwd,
    settings: undefined,
    typeInformation: undefined,
  });
}
