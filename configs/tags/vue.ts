import path from "node:path";
import { findPackage, meetsRange, SECTIONS } from "../../src/collection/packages/installed.js";
import { createScriptEntries, SCRIPT_PARSER_OPTIONS } from "../shared/components.js";
import { listParentManifests } from "../shared/packages.js";
import type { Tag } from "./tag.js";

const packages = /^(?:vue|nuxt|vitepress|eslint-plugin-vue)$/;
const FILES = "**/*.{vue,js,jsx,mjs,ts,tsx,mts}";

export const vue: Tag = {
  name: "vue",
  signs: { packages },
  // Peers of the plugin. Yarn does not install the first by itself, and npm refuses an older release of the second.
  installs: (versionOf) => ({
    "vue-eslint-parser": "^10",
    ...(meetsRange(versionOf("@typescript-eslint/parser"), "<7") && { "@typescript-eslint/parser": "^8" }),
  }),
  use: [
    createScriptEntries("vue", packages),
    `
    # A name such as Counter.vue or index.vue is no mistake.
    use eslint-plugin-vue  ^10  :essential !multi-word-component-names  -files ${FILES}  -tag vue;
    `,
    {
      name: "standard/vue-parser",
      tag: "vue",
      files: ["**/*.vue"],
      languageOptions: { parserOptions: SCRIPT_PARSER_OPTIONS },
    },
  ],
};

/** By the nearest package.json that depends on Vue, or on Nuxt, whose version 2 has Vue 2. */
function isInVue2Package(file: string): boolean {
  for (const manifest of listParentManifests(file)) {
    for (const name of ["vue", "nuxt"]) {
      const range = SECTIONS.map((section) => manifest[section]?.[name]).find(Boolean);
      if (range === undefined) continue;
      const stated = /^[~^=v]?\d[^|]*$/.test(range) ? range : findPackage(name, path.dirname(file))?.manifest.version;
      return /^\D?2\b/.test(stated ?? "");
    }
  }
  return false;
}

const inVue2 = { package: "eslint-plugin-vue", files: [[FILES, isInVue2Package]], tag: "vue2" };

export const vue2: Tag = {
  name: "vue2",
  signs: { test: (dir) => isInVue2Package(path.join(dir, "package.json")) },
  use: [
    { ...inVue2, no: true, select: ":essential" },
    { ...inVue2, select: [":vue2-essential", "!multi-word-component-names"] },
  ],
};
