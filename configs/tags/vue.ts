import { SCRIPT_PARSER_OPTIONS, scriptsIn } from "../shared/components.js";
import type { Tag } from "./tag.js";

const packages = /^(?:vue|nuxt|vitepress|eslint-plugin-vue)$/;

export const vue: Tag = {
  name: "vue",
  signs: { packages },
  // A peer of the plugin, which Yarn does not install by itself.
  installs: () => ({ "vue-eslint-parser": "^10" }),
  use: [
    scriptsIn("vue", packages),
    `
    # A name such as Counter.vue or index.vue is no mistake.
    use eslint-plugin-vue  ^10  :essential !multi-word-component-names  -files **/*.{vue,js,jsx,mjs,ts,tsx,mts}  -tag vue;
    `,
    {
      name: "standard/vue-parser",
      tag: "vue",
      files: ["**/*.vue"],
      languageOptions: { parserOptions: SCRIPT_PARSER_OPTIONS },
    },
  ],
};
