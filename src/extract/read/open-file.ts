import { Analysis } from "../../analysis/analysis.js";
import type { Source } from "../../project/parse-source.js";
import type { Project } from "../../project/project.js";
import { isMinified } from "../../scan/minified.js";

const GENERATED = /@generated\b|\bdo not (?:edit|modify)\b|\bauto-?generated\b|\bautomatically generated\b/i;
/** "jQuery UI - v1.12.1", and not the "Version 2.0" of a licence. */
const VERSION = /(?<![\w.-])v?\d+\.\d+\.\d+\b/;
const LICENCE = /\/\*!|licen[cs]e|copyright|\(c\)/i;
const MIN_LIBRARY_LENGTH = 10_000;
const LEADING_COMMENTS = /^(?:\s|\/\/.*|\/\*[^]*?\*\/)*/;

/** Whether a tool wrote this text, or it is a copy of a library's release. Either would undo a change to it. */
export function isGeneratedOrVendored(text: string): boolean {
  const banner = LEADING_COMMENTS.exec(text.slice(0, 4000))?.[0] ?? "";
  const isRelease = text.length > MIN_LIBRARY_LENGTH && VERSION.test(banner) && LICENCE.test(banner);
  return isRelease || GENERATED.test(banner) || isMinified(text);
}

export const createAnalysis = (project: Project, source: Source): Analysis =>
  new Analysis(project, { ...source, cwd: process.cwd(), settings: undefined, typeInformation: undefined });
