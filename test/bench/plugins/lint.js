// node lint.js CONFIG FILE RESULT: lints one file in the current folder, and writes what came of it.
import { writeFileSync } from "node:fs";
import { requireIn } from "../shared/sandbox.js";

const [overrideConfigFile, file, resultFile] = process.argv.slice(2);
const { ESLint } = requireIn(process.cwd())("eslint");

async function lint() {
  const eslint = new ESLint({ overrideConfigFile });
  const [{ messages }] = await eslint.lintFiles([file]);
  const stop = messages.find(({ fatal, line }) => fatal || line === undefined);
  if (stop) throw new Error(stop.message);
  const { rules = {} } = await eslint.calculateConfigForFile(file);
  const enabled = Object.entries(rules).filter(([, [severity]]) => severity > 0);
  return {
    rules: enabled.map((rule) => JSON.stringify(rule)).sort(),
    reports: messages.map(({ line, column, severity, ruleId }) => `${line}:${column} ${severity} ${ruleId}`).sort(),
  };
}

// In a file, since some plugins print.
writeFileSync(resultFile, JSON.stringify(await lint().catch((error) => ({ error: error.message }))));
process.exit();
