import type tseslint from "typescript-eslint";
import { findPackage } from "../../src/collection/packages/installed.js";
import { findTypescript7 } from "../../src/collection/packages/typescript-7.js";
import { once, require } from "../../src/shared/lazy.js";
import { readText } from "../../src/shared/text-file.js";
import type { Entries } from "../tags/tag.js";
import { memoizeByFile } from "./file-cache.js";
import { TYPESCRIPT } from "./globs.js";
import { FRAMEWORKS, matchRivalPackages } from "./packages.js";
import { isInTsconfig, TYPED_COMPONENTS, TYPED_PARSER_OPTIONS, TYPED_RULES } from "./typed-files.js";
import { NO_UNUSED_VARS } from "./unused-names.js";

type Framework = "vue" | "svelte" | "astro";

const TYPESCRIPT_ESLINT = { package: "typescript-eslint", range: "^8" };

/** A framework's parser hands the scripts to this one. A getter, since a collection loads its packages itself. */
export const SCRIPT_PARSER_OPTIONS = {
  get parser() {
    return (require("typescript-eslint") as typeof tseslint).parser;
  },
};

const declaresTypeScript = memoizeByFile((file) =>
  /<script\s[^>]*?\blang\s*=\s*["']?(?:tsx?|typescript)\b/.test(readText(file)),
);

function hasTypeScript(file: string): boolean {
  return file.endsWith(".astro") || declaresTypeScript(file) === true;
}

/**
 * typescript-eslint's rules for the scripts in a framework's components. Its presets also set their own parser, so
 * these entries go before the framework's preset.
 */
export function createScriptEntries(tag: Framework, packages: RegExp): Entries {
  const components = `**/*.${tag}`;
  const inTypeScript = [[components, hasTypeScript]];
  return [
    {
      ...TYPESCRIPT_ESLINT,
      select: ":recommended",
      rules: { "no-unused-vars": NO_UNUSED_VARS },
      files: [components],
      tag,
    },
    { ...TYPESCRIPT_ESLINT, select: ":strict", files: inTypeScript, tag: `${tag}+strict` },
    TYPED_COMPONENTS.includes(`.${tag}`) ? createTypedEntries(tag) : [],
    {
      // Without the framework's own compiler, what is imported from a component or a generated module is `any`.
      ...TYPESCRIPT_ESLINT,
      no: true,
      select: "/^no-unsafe-(argument|assignment|call|member-access|return)$/",
      files: [TYPESCRIPT, components],
      ignores: [matchRivalPackages(packages, FRAMEWORKS)],
      tag: `${tag}+typed`,
    },
    {
      name: `standard/${tag}`,
      tag,
      files: [components],
      // These two do not see what a template reads and writes.
      rules: { "no-unassigned-vars": "off", "no-useless-assignment": "off" },
    },
    {
      name: `standard/${tag}-typescript`,
      tag,
      files: inTypeScript,
      // These take types and overloads for mistakes, and the compiler checks the same.
      rules: { "no-dupe-class-members": "off", "no-redeclare": "off", "no-undef": "off" },
    },
  ];
}

function createTypedEntries(framework: Framework): Entries {
  // Given types, the framework's plugin loads the project's own TypeScript, and fails if that one has no API.
  const hasApi = once(() => {
    const plugin = findPackage(`eslint-plugin-${framework}`, import.meta.dirname);
    return plugin !== undefined && findTypescript7(plugin.dir) === undefined;
  });
  const isTypedComponent = (file: string) => hasTypeScript(file) && hasApi() && isInTsconfig(file);
  const files = [[`**/*.${framework}`, isTypedComponent]];
  const tag = `${framework}+typed`;
  return [
    { ...TYPESCRIPT_ESLINT, select: TYPED_RULES, files, tag },
    {
      name: `standard/${framework}-typed`,
      tag,
      // Also for plain TypeScript, since the project service starts again whenever the extensions change.
      files: [...files, [TYPESCRIPT, isInTsconfig]],
      languageOptions: { parserOptions: { ...TYPED_PARSER_OPTIONS, extraFileExtensions: TYPED_COMPONENTS } },
    },
  ];
}
