// Moves real repositories onto a collection, and compares the messages with those of their own ESLint and config.
// Those with an eslintrc are also moved by @eslint/migrate-config. Packages are installed with scripts off, but each
// repository's lint config is run. Needs git, sh and cp.
//
//   npm run bench -- moves --clones FOLDER --dir FOLDER [--only OWNER/NAME,...] [--route collector|migrate-config]
//     [--tarball FILE]
import { mkdirSync, mkdtempSync } from "node:fs";
import path from "node:path";
import { parseArgs } from "node:util";
import { packInto } from "../packed/package-builds.js";
import { copyOf, isProbe, openOriginal } from "./moves/projects.js";
import { ESLINTRC, FLAT } from "./moves/repositories.js";
import { byCollector, byMigrateConfig, installTools } from "./moves/routes.js";
import { choose } from "./shared/choose.js";

const text = { type: "string" };
const { values: flags } = parseArgs({ options: { clones: text, dir: text, only: text, route: text, tarball: text } });
if (!flags.clones || !flags.dir) throw new Error("Give --clones, the folder of the clones, and --dir to work in.");
const dir = path.resolve(flags.dir);
mkdirSync(dir, { recursive: true });
const tarball = path.resolve(flags.tarball ?? packInto(mkdtempSync(path.join(dir, "build-"))));
const tools = installTools(`${tarball}.tools`, tarball);

const ROUTES = { collector: byCollector, "migrate-config": byMigrateConfig };

/** What only one side reports, and the files that are no longer linted. */
function differences(before, after) {
  // Old releases of ESLint put some of a probe's messages on another line.
  const keyOf = ({ file, line, ruleId, severity }) => `${file}:${isProbe(file) ? "" : line} ${ruleId} ${severity}`;
  const without = (messages, others, sign) => {
    const left = others.map(keyOf);
    return messages.flatMap((message) => {
      const at = left.indexOf(keyOf(message));
      if (at >= 0) left.splice(at, 1);
      return at >= 0 ? [] : { file: message.file, text: `${sign} ${keyOf(message)} ${message.message}` };
    });
  };
  return [
    ...before.files.filter((file) => !after.files.includes(file)).map((file) => ({ file, text: `- ${file}` })),
    ...without(before.messages, after.messages, "-"),
    ...without(after.messages, before.messages, "+"),
  ];
}

const rows = [];
for (const repository of choose(flags.only, [...ESLINTRC, ...FLAT], ({ repo }) => repo)) {
  const { repo, args } = repository;
  const original = openOriginal(repository, flags.clones, path.join(dir, repo.replace("/", "+")));
  const kind = ESLINTRC.includes(repository) ? "eslintrc" : "flat";
  for (const route of choose(flags.route, Object.keys(ROUTES))) {
    if (kind === "flat" && route !== "collector") continue;
    const { steps, failure, ...moved } = ROUTES[route](copyOf(original, route), args, tools);
    const found = failure ? [] : differences(original, moved);
    const isSame = !failure && found.every(({ file }) => isProbe(file));
    rows.push({
      repo,
      kind,
      route,
      same: isSame,
      "with probes": !failure && found.length === 0,
      stops: Boolean(failure),
    });
    const shown = failure ? failure.split("\n").filter(Boolean) : found.map((difference) => difference.text);
    const lines = [...steps.map((step) => `$ ${step}`), ...shown.slice(0, 8).map((line) => line.slice(0, 200))];
    console.log([`${repo}, by ${route}: ${failure ? "stops" : `${found.length} differences`}`, ...lines].join("\n  "));
  }
}

console.table(rows);
for (const group of new Set(rows.map(({ route, kind }) => `${route}, ${kind}`))) {
  const own = rows.filter(({ route, kind }) => `${route}, ${kind}` === group);
  const count = (key) => own.filter((row) => row[key]).length;
  console.log(
    `${group}: ${count("same")} of ${own.length} the same, ${count("with probes")} with probes; ${count("stops")} stop`,
  );
}
