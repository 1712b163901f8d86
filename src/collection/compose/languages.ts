// A block without `files` applies to every file that ESLint lints, and JavaScript rules crash on JSON and Markdown. So
// such blocks get `ignores` for the other languages. A list of JavaScript extensions would not do: it would exclude
// .vue, .svelte and whatever else a parser turns into JavaScript.
import type { Linter, Rule } from "eslint";
import { toList, unique } from "../../shared/data.js";
import { groupBy } from "../../shared/maps.js";
import {
  getEnabledRules,
  getRuleSettings,
  hasParser,
  isEnabled,
  isIgnoresOnly,
  narrow,
  splitId,
  type Block,
  type Pattern,
} from "../model/block.js";
import type { CollectionInfo } from "../model/origin.js";
import { findRule } from "../model/registration.js";
import { getExtensions, isOpenEnded, rebase, type Scope } from "../model/scope.js";

/** Always kept apart, since a consumer may add these languages beside the collection. */
const KNOWN_EXTENSIONS = ["json", "jsonc", "json5", "md", "css"];
const JAVASCRIPT_OPTIONS = ["ecmaVersion", "globals", "parser", "parserOptions", "sourceType"];

export const isJavaScript = (language: string) => language === "*" || ["js", "@"].includes(splitId(language).namespace);
const hasOtherLanguage = ({ language }: Block) => language !== undefined && !isJavaScript(language);

/** The languages that a rule says it is written for. Most rules do not say. */
export function getLanguages(rule: Rule.RuleModule | undefined): string[] {
  return (rule?.meta as { languages?: string[] } | undefined)?.languages ?? [];
}

/** The globs that a block of another language covers. `ignores` has no "and", so the narrowest part stands in. */
function getGlobs({ files = [], ignores = [] }: Scope): Pattern[] {
  const globs = files.flatMap(
    (pattern) => toList(pattern).findLast((part) => !isOpenEnded(part)) ?? toList(pattern).slice(0, 1),
  );
  const exceptions = ignores.flatMap((glob) => (typeof glob === "string" && !glob.startsWith("!") ? `!${glob}` : []));
  if (files.some(isOpenEnded)) return [...globs, ...exceptions];
  return globs.filter((glob) => !KNOWN_EXTENSIONS.some((extension) => String(glob).endsWith(`.${extension}`)));
}

/** Returns a function that limits a block to the languages that its rules are written for. */
export function createLanguageFilter(
  placed: readonly { block: Block; namespace?: string }[],
  { registered, dir }: CollectionInfo,
): (block: Block) => Block[] {
  const blocks = placed.map(({ block }) => block);
  const zones = blocks.filter((block) => hasOtherLanguage(block) && (block.files ?? block.basePath));
  const foreign = [...KNOWN_EXTENSIONS, ...zones.flatMap(getExtensions)];
  const targetsOtherLanguage = (block: Block) =>
    hasOtherLanguage(block) || getExtensions(block).some((extension) => foreign.includes(extension));
  // An eslintrc's processor such as "markdown/.md" hands on JavaScript under the name of the file itself.
  const processed = blocks.map(({ processor }) =>
    typeof processor === "object" ? processor.meta?.name?.split("/.")[1] : undefined,
  );
  const knownGlob = `**/*.{${KNOWN_EXTENSIONS.filter((extension) => !processed.includes(extension)).join(",")}}`;
  const aimed = new Set(getEnabledRules(blocks.filter(targetsOtherLanguage)));
  // Plugins that bring a language, or that bring a parser for one as they did before ESLint had languages.
  const polyglots = new Set([
    ...registered.flatMap((one) => (Object.keys(one.plugin.languages ?? {}).length > 0 ? one.namespace : [])),
    ...placed.flatMap(({ block, namespace }) =>
      targetsOtherLanguage(block) && hasParser(block) ? (namespace ?? []) : [],
    ),
  ]);

  /** "javascript", "anywhere", or "only NAMESPACE" for a rule that can run on nothing but its plugin's languages. */
  function getTargetLanguage(id: string, setting: Linter.RuleEntry): string {
    const isPolyglot = polyglots.has(splitId(id).namespace);
    if (!isEnabled(setting)) return isPolyglot || aimed.has(id) ? "anywhere" : "javascript";
    const languages = getLanguages(findRule(registered, id));
    if (languages.length === 0 || languages.some(isJavaScript)) return isPolyglot ? "anywhere" : "javascript";
    return `only ${splitId(id).namespace}`;
  }

  function confine(block: Block, home: string): Block {
    const rebaseToBlock = (zone: Block) => rebase(zone, block.basePath, dir);
    if (home === "javascript") {
      const fence = unique([...zones.map(rebaseToBlock).flatMap(getGlobs), knownGlob]);
      return narrow(
        block,
        [],
        fence.filter((glob) => !block.ignores?.includes(glob)),
      );
    }
    const own = zones.filter(({ language = "" }) => `only ${splitId(language).namespace}` === home);
    return narrow(block, unique(own.map(rebaseToBlock).flatMap(({ files = ["**/*"] }) => files)));
  }

  return (block) => {
    if (isIgnoresOnly(block) || block.language !== undefined || (block.files && !block.files.some(isOpenEnded)))
      return [block];
    const homes = groupBy(getRuleSettings(block), ([id, setting]) => getTargetLanguage(id, setting));
    const hasOptions = JAVASCRIPT_OPTIONS.some((key) => key in (block.languageOptions ?? {}));
    const [first = "anywhere", ...others] = unique([
      ...(hasOptions || homes.has("javascript") ? ["javascript"] : []),
      ...homes.keys(),
    ]);
    const getRules = (home: string) => Object.fromEntries(homes.get(home) ?? []);
    const rest: Block = { ...block };
    delete rest.languageOptions;
    return [
      confine(others.length === 0 ? block : { ...block, rules: getRules(first) }, first),
      ...others.map((home) => confine({ ...rest, rules: getRules(home) }, home)),
    ];
  };
}
