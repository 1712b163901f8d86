// The config that takes over an eslintrc, and what the project's scripts need besides.
import path from "node:path";
import { readPackage, SELF } from "../../collection/packages/installed.js";
import { isObject, unique } from "../../shared/data.js";
import { formatList, quote } from "../../shared/wording.js";

const GONE = {
  "--env": `Move it to "env" in the eslintrc.`,
  "--ignore-path": `Add includeIgnoreFile(ITS_ABSOLUTE_PATH) to "use". Import it from "eslint/config", or if that lacks it, from "@eslint/compat".`,
  "--no-eslintrc": "Write --no-config-lookup.",
  "--plugin": `Move it to "plugins" in the eslintrc, or its processors do not run.`,
  "--resolve-plugins-relative-to": "Remove it.",
  "--rulesdir": `Add a line such as "use ./rules * -as local;", and name its rules with "local/".`,
};

function findEslintCalls(dir: string): { script: string; words: string }[] {
  const { scripts } = readPackage(dir)?.manifest ?? {};
  return Object.entries(isObject(scripts) ? scripts : {}).flatMap(([script, command]) =>
    [...String(command).matchAll(/(?<![\w./-])eslint(?= )[^&;]*/g)].map(([words]) => ({ script, words })),
  );
}

/** ESLint 8 linted any file that it was given. Now a block must name the kind. */
function findLintedExtensions(dir: string): string[] {
  const lists = findEslintCalls(dir).flatMap(({ words }) => [
    ...words.matchAll(/--ext[ =]["']?([\w.,]+)|\*\.[+@]?[{(]?(\w[\w,|]*)(?![\w.])/g),
  ]);
  return unique(lists.flatMap(([, given, globbed]) => (given ?? globbed ?? "").match(/\w+/g) ?? [])).filter(
    (extension) => !/^[cm]?js$/.test(extension),
  );
}

/** The source text of `use` in the new config. */
export function formatEslintrcLines(eslintrc: string): string {
  const globs = findLintedExtensions(path.dirname(eslintrc)).map((extension) => quote(`**/*.${extension}`));
  const items = [
    quote(`use ./${path.basename(eslintrc)} * -compat;`),
    quote(`use ${SELF} * :recommended;`),
    ...(globs.length > 0 ? [`{ files: [${formatList(globs, Infinity)}] }`] : []),
  ];
  return ["[", ...items.map((item) => `    ${item},`), "  ]"].join("\n");
}

export function adviseOnScripts(dir: string): string[] {
  return findEslintCalls(dir).flatMap(({ script, words }) => {
    const [config] = /(?<= )(?:--config|-c)[ =]\S*\.eslintrc[\w.]*/.exec(words) ?? [];
    return [
      ...(config === undefined ? [] : [[config, "Remove it."]]),
      ...Object.entries(GONE).filter(([flag]) => words.split(/[\s=]/).includes(flag)),
    ].map(
      ([flag, remedy]) => `The script ${quote(script)} passes ${flag}, which worked only with an eslintrc. ${remedy}`,
    );
  });
}
