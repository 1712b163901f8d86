// Lints one file again and again in one process, with a small edit each time, and prints the median time of a lint.
//
//   node editor.js CONFIG FILE
import { readFileSync } from "node:fs";
import { setTimeout } from "node:timers/promises";
import { requireIn } from "../shared/sandbox.js";
import { median } from "./measure.js";

const WARM_UPS = 10;
const LINTS = 9;
/** People pause as they type, and after a pause the plugin looks whether other files have changed. */
const PAUSE_MS = 1200;

const [config, file] = process.argv.slice(2);
const { ESLint } = requireIn(process.cwd())("eslint");
const eslint = new ESLint({ overrideConfigFile: config, allowInlineConfig: false });
const text = readFileSync(file, "utf8");

const times = [];
for (let edit = 0; edit < WARM_UPS + LINTS; edit++) {
  if (edit >= WARM_UPS) await setTimeout(PAUSE_MS);
  const started = performance.now();
  const [{ messages, fatalErrorCount }] = await eslint.lintText(`${text}\n// ${edit}\n`, { filePath: file });
  times.push((performance.now() - started) / 1000);
  if (fatalErrorCount > 0) throw new Error(`${file} does not parse`);
  if (edit === 0) for (const { ruleId } of messages) console.log(ruleId);
}
console.log(`seconds: ${median(times.slice(WARM_UPS))}`);
