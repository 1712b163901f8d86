import { writeFileSync } from "node:fs";
import path from "node:path";
import { comparisonsIn } from "./comparisons.js";
import { productFiles, withCopyOf } from "./files.js";
import { readList, shareThat } from "./lists.js";
import { enumsIn, scannerOf } from "./scan.js";

const MODES = ["beside", "instead"];
/** Whether a preset has a rule. `strict` has all of `recommended`, so one scan answers for both. */
const PRESETS = {
  recommended: (rule) => ["no-unknown-member", "no-stray-string"].includes(rule),
  strict: () => true,
};
const COMPONENT_OR_MIGRATION = /\.(?:vue|svelte)$|(?:^|\/)migrations?\//;
const SYLLABLES = "bal cor dun fim gal hob jun kel lum mar nib pol rud sev tam vor".split(" ");
/** A prime, so that the words of one application all differ, and by more than a slip. */
const STRIDE = 1237;

/**
 * In each file that compares a value with a member, one such comparison gets a word that the application has nowhere:
 * in one scan beside the member, and in another instead of it. The other build is given the same words and places.
 */
export function plantWords({ clones, repositories, command, commandBefore, list }) {
  const languages = new Map(readList("applications.tsv").map(({ repo, language }) => [repo, language]));
  const applications = clones
    .projectsOf(repositories.filter(({ repo }) => languages.has(repo)))
    .map(({ repo, tree }) => ({ repo, tree, plants: plantsFor(tree, enumsIn(command, tree)) }));
  const outcomesWith = (build) =>
    applications.flatMap(({ repo, tree, plants }) =>
      plantAndScan(tree, plants, scannerOf(build, ["--strict"])).map((outcome) => ({
        ...outcome,
        repo,
        tree,
        language: languages.get(repo),
      })),
    );

  const outcomes = outcomesWith(command);
  for (const outcome of outcomes) listMisses(outcome, list);
  printFigures("Unknown words reported", outcomes);
  if (commandBefore) printFigures("Unknown words reported by the other build", outcomesWith(commandBefore));
}

function plantsFor(tree, enums) {
  const members = new Set(
    enums.flatMap(({ name, members }) =>
      members.filter(({ value }) => typeof value === "string").map((member) => `${name}.${member.name}`),
    ),
  );
  const files = productFiles(tree);
  const words = wordsAbsentFrom(files);
  return files
    .filter(({ file }) => !COMPONENT_OR_MIGRATION.test(file))
    .flatMap(({ file, text }) => {
      const places = comparisonsIn({ file, text }, members);
      return places.length > 0 ? [{ file, text, ...places[text.length % places.length] }] : [];
    })
    .map((plant, at) => ({ ...plant, word: words[(at * STRIDE) % words.length] }));
}

function wordsAbsentFrom(files) {
  const present = new Set(
    files.flatMap(({ text }) => text.match(/[A-Z]?[a-z]+|[A-Z]+(?![a-z])/g) ?? []).map((word) => word.toLowerCase()),
  );
  const longer = (starts) => starts.flatMap((start) => SYLLABLES.map((syllable) => start + syllable));
  return longer(longer(SYLLABLES)).filter((word) => !present.has(word));
}

/** Each plant, with the `rules` that quote its word in each mode. */
function plantAndScan(tree, plants, scan) {
  if (plants.length === 0) return [];
  const files = plants.map(({ file }) => `./${file}`);
  const scans = withCopyOf(tree, (copy) =>
    MODES.map((mode) => {
      for (const plant of plants) writeFileSync(path.join(copy, plant.file), plant[mode](plant.word));
      return [mode, scan(copy, files)];
    }),
  );
  return plants.map((plant) => {
    const quotesWord = ({ message, isSuppressed }) => !isSuppressed && message.includes(plant.word);
    const rulesIn = (byFile) => (byFile.get(plant.file) ?? []).filter(quotesWord).map(({ rule }) => rule);
    return { ...plant, rules: Object.fromEntries(scans.map(([mode, byFile]) => [mode, rulesIn(byFile)])) };
  });
}

function listMisses({ tree, file, line, text, rules }, list) {
  const place = [`${path.join(tree, file)}:${line}`, text.split("\n")[line - 1].trim()];
  for (const mode of MODES)
    if (!rules[mode].some(PRESETS.recommended)) list(mode, rules[mode].length > 0 ? "strict only" : "missed", ...place);
}

function printFigures(title, outcomes) {
  if (outcomes.length === 0) return;
  const rowsBy = (key) =>
    [...new Set(outcomes.map((outcome) => outcome[key]))].map((name) => [
      name,
      figuresOf(outcomes.filter((outcome) => outcome[key] === name)),
    ]);
  console.log(`\n${title}`);
  console.table(Object.fromEntries([...rowsBy("repo"), ...rowsBy("language"), ["total", figuresOf(outcomes)]]));
}

function figuresOf(outcomes) {
  const shares = MODES.flatMap((mode) =>
    Object.entries(PRESETS).map(([preset, hasRule]) => [
      `${mode}, ${preset}`,
      shareThat(outcomes, ({ rules }) => rules[mode].some(hasRule)),
    ]),
  );
  return { planted: outcomes.length, ...Object.fromEntries(shares) };
}
