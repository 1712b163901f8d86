import { parseSource } from "../../project/parse-source.js";
import type { Project } from "../../project/project.js";
import { serve } from "../../project/threads.js";
import { getErrorMessage } from "../../shared/data.js";
import type { FileFacts } from "./facts.js";
import { createAnalysis, isGeneratedOrVendored } from "./open-file.js";
import { readFacts } from "./read-facts.js";

const MAX_MEGABYTES = 2;
export const url = import.meta.url;

/** With neither facts nor a failure for a generated or vendored file. */
export interface ReadResult {
  path: string;
  facts?: FileFacts;
  failure?: string;
}

export function run(project: Project, { file: path }: { file: string }): ReadResult {
  try {
    const size = project.files.getSize(path);
    if (size === undefined) return { path, failure: "It is not a regular file." };
    if (size > MAX_MEGABYTES * 1e6) return { path, failure: `It is larger than ${MAX_MEGABYTES} MB.` };
    const text = project.files.getText(path);
    if (isGeneratedOrVendored(text)) return { path };
    const parsed = parseSource(project, path, text);
    const facts = readFacts(createAnalysis(project, parsed), parsed.missingParser);
    return facts ? { path, facts } : { path, failure: "The code is nested too deeply." };
  } catch (error) {
    return { path, failure: getErrorMessage(error) };
  }
}

export default serve(run);
