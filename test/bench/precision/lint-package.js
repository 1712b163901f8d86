// The child process that lints one package in one mode. It takes the job, and gives the result, as a message.
import { once } from "node:events";
import { linterFor, recommendedRules } from "../shared/lint-config.js";
import { compile } from "../shared/project.js";

const [{ project, files, mode }] = await once(process, "message");
const rules = recommendedRules(project);
const types = mode === "typed" ? { programs: [compile(project).program] } : undefined;
const linters = {};

function linterOf(file) {
  const parser = types || /tsx?$/.test(file) ? "typescript" : "espree";
  return (linters[parser] ??= linterFor(project, { rules, parser, types }));
}

const reports = [];
const failures = [];
for (const file of files) {
  try {
    const [{ messages, source }] = await linterOf(file).lintFiles([file]);
    const lines = source?.split(/\r\n|[\n\r\u2028\u2029]/);
    for (const { fatal, ruleId, line, message } of messages) {
      if (fatal) failures.push({ kind: "parse failure", file, message });
      else reports.push({ file, line, rule: ruleId.replace("collector/", ""), message, text: lines[line - 1].trim() });
    }
  } catch (error) {
    failures.push({ kind: "crash", file, message: error.stack });
  }
}
process.send({ reports, failures });
