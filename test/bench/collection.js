// What a collection costs: whole-process time of ESLint on one small file, with ten real plugins configured by hand
// and by a collection; and with the standard collection, beside @eslint/js alone.
// Medians of interleaved runs. Needs GNU time.
//
//   npm run bench -- collection [--runs N] [--only plugins|standard] [--dir FOLDER-WITH-THE-REAL-PLUGINS]
import { mkdtempSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { parseArgs } from "node:util";
import { installRealPlugins, mustRun, packInto } from "../packed/package-builds.js";
import { choose } from "./shared/choose.js";
import { measure } from "./speed/measure.js";

/** Each package, its line's range and selectors, and the same by hand. */
const PLUGINS = [
  ["typescript-eslint", "^8", "$.configs.recommended"],
  ["eslint-plugin-n", "^18", '$.configs["flat/recommended"]'],
  ["eslint-plugin-unicorn", "^65", "$.configs.recommended"],
  ["eslint-plugin-regexp", "^3", "$.configs.recommended"],
  ["eslint-plugin-import-x", "^4", "$.flatConfigs.recommended"],
  ["eslint-plugin-react-hooks", "^7", "$.configs.flat.recommended"],
  ["eslint-plugin-vue", "^10", '$.configs["flat/recommended"]'],
  ["@vitest/eslint-plugin", "^1", "$.configs.recommended"],
  ["@stylistic/eslint-plugin", "^6", "$.configs.recommended"],
  [
    "@eslint/json",
    "^2 -files *.json -language json/json",
    '{ ...$.configs.recommended, files: ["*.json"], language: "json/json" }',
  ],
];
const UNPICKED = "@eslint/markdown";

/** The tags whose packages are among the real plugins. */
const TAGS = "default strict typed node browser react vue vitest regexp json markdown prettier".split(" ");

const picking = (tags) => `import standard from "eslint-plugin-collector/standard";
  export default standard.pick(...${JSON.stringify(tags.map((tag) => `:${tag}`))});`;

const FILES = {
  "js.js": 'import js from "@eslint/js"; export default [js.configs.recommended];',
  "standard.js": 'export { default } from "eslint-plugin-collector/standard";',
  "twelve-tags.js": picking(TAGS),
  "sample.js": "export const answer = 42\n",
  "by-hand.js": [
    ...PLUGINS.map(([name], index) => `import plugin${index} from "${name}";`),
    `export default [${PLUGINS.map(([, , config], index) => config.replace("$", `plugin${index}`)).join(", ")}].flat();`,
  ].join("\n"),
  "collected.js": `import { collect } from "eslint-plugin-collector";
    export default collect({ from: import.meta.url, use: \`
      ${PLUGINS.map(([name, line]) => `use ${name} ${line};`).join("\n")}
      use ${UNPICKED} ^9 -tag markdown;
    \` });`,
  // The debugger is told of every script, whether it was imported or required.
  "count-scripts.js": `import { Session } from "node:inspector";
    const { default: collection } = await import("./collected.js");
    collection.pick(...process.argv.slice(2));
    const session = new Session();
    let count = 0;
    session.connect();
    session.on("Debugger.scriptParsed", ({ params }) => (count += params.url.includes("/${UNPICKED}/")));
    session.post("Debugger.enable", () => console.log(count));`,
};

/** The first config of each is the one to compare with. */
const GROUPS = { plugins: ["by-hand.js", "collected.js"], standard: ["js.js", "standard.js", "twelve-tags.js"] };

const text = { type: "string" };
const { values: flags } = parseArgs({ options: { runs: { ...text, default: "21" }, only: text, dir: text } });
const folder = realpathSync(mkdtempSync(path.join(tmpdir(), "collector-bench-")));
process.on("exit", () => rmSync(folder, { recursive: true, force: true }));
const cwd = flags.dir ? path.resolve(flags.dir) : installRealPlugins(path.join(folder, "project"), packInto(folder));
for (const [name, source] of Object.entries(FILES)) writeFileSync(path.join(cwd, name), source);

const commandOf = (config) => ({ cwd, args: ["node_modules/eslint/bin/eslint.js", "--config", config, "sample.js"] });

for (const group of choose(flags.only, Object.keys(GROUPS))) {
  const commands = GROUPS[group].map((config) => ({ name: config, ...commandOf(config) }));
  const results = measure(commands, { runs: Number(flags.runs) });
  const round = (number) => Number(number.toFixed(2));
  const rows = results.map(({ seconds, processorSeconds, megabytes }, index) => [
    commands[index].name,
    {
      seconds: round(seconds),
      MB: Math.round(megabytes),
      time: round(seconds / results[0].seconds),
      "processor time": round(processorSeconds / results[0].processorSeconds),
    },
  ]);
  console.log(`Median of ${flags.runs}`);
  console.table(Object.fromEntries(rows));
}

const countScripts = (tag) => mustRun(cwd, process.execPath, ["count-scripts.js", tag]).trim();
console.log(`Files loaded from ${UNPICKED}: ${countScripts(":default")} unpicked, ${countScripts(":markdown")} picked`);
