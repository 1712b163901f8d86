// What a collection costs: whole-process time of ESLint on one small file, with ten real plugins configured by hand
// and by a collection. Medians of interleaved runs. Needs GNU time.
//
//   npm run bench:collection -- [--runs N]
import { mkdtempSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { parseArgs } from "node:util";
import { installRealPlugins, mustRun, packInto } from "../packed/package-builds.js";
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

const FILES = {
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

const { values: flags } = parseArgs({ options: { runs: { type: "string", default: "21" } } });
const folder = realpathSync(mkdtempSync(path.join(tmpdir(), "collector-bench-")));
process.on("exit", () => rmSync(folder, { recursive: true, force: true }));
const cwd = installRealPlugins(path.join(folder, "project"), packInto(folder));
for (const [name, text] of Object.entries(FILES)) writeFileSync(path.join(cwd, name), text);

const configs = ["by-hand.js", "collected.js"];
const commands = configs.map((config) => ({
  cwd,
  args: ["node_modules/eslint/bin/eslint.js", "--config", config, "sample.js"],
}));
// The first run warms the caches, and is not counted.
measure(commands, { runs: 1 });
const results = measure(commands, { runs: Number(flags.runs) });
const rows = results.map(({ seconds, megabytes }, index) => [
  configs[index],
  {
    seconds: Number(seconds.toFixed(3)),
    MB: Math.round(megabytes),
    time: Number((seconds / results[0].seconds).toFixed(3)),
  },
]);
console.log(`Ten plugins, median of ${flags.runs}`);
console.table(Object.fromEntries(rows));

const countScripts = (tag) => mustRun(cwd, process.execPath, ["count-scripts.js", tag]).trim();
console.log(`Files loaded from ${UNPICKED}: ${countScripts(":default")} unpicked, ${countScripts(":markdown")} picked`);
