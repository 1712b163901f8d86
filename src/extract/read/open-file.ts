import { Analysis } from "../../analysis/analysis.js";
import { isMinified } from "../../scan/minified.js";
import { parseComponent, type ParsedComponent } from "../../scan/parse/component.js";
import { parseScript } from "../../scan/parse/script.js";
import { COMPONENT_FILE } from "../../summary/components.js";

const GENERATED = /@generated\b|\bdo not (?:edit|modify)\b|\bauto-?generated\b|\bautomatically generated\b/i;
/** "jQuery UI - v1.12.1", and not the "Version 2.0" of a licence. */
const VERSION = /(?<![\w.-])v?\d+\.\d+\.\d+\b/;
const LICENCE = /\/\*!|licen[cs]e|copyright|\(c\)/i;
const MIN_LIBRARY_LENGTH = 10_000;
const LEADING_COMMENTS = /^(?:\s|\/\/.*|\/\*[^]*?\*\/)*/;

/** Whether a tool wrote this text, or it is a copy of a library's release. Either would undo a change to it. */
export function isNotOurs(text: string): boolean {
  const banner = LEADING_COMMENTS.exec(text.slice(0, 4000))?.[0] ?? "";
  const isRelease = text.length > MIN_LIBRARY_LENGTH && VERSION.test(banner) && LICENCE.test(banner);
  return isRelease || GENERATED.test(banner) || isMinified(text);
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
