import { FRAMEWORKS, matchRivalPackages } from "../shared/packages.js";
import type { Tag } from "./tag.js";

const packages = /^(?:react|preact|next|eslint-plugin-react-hooks)$/;

export const react: Tag = {
  name: "react",
  signs: { packages },
  use: [
    // Before ESLint 10, only this parser counts `<Button />` as a use of Button.
    "use typescript-eslint  ^8  :base  -files **/*.js  -tag react;",
    {
      package: "eslint-plugin-react-hooks",
      range: "^6.1 || ^7",
      select: ":recommended",
      ignores: ["**/*.{vue,svelte,astro}", matchRivalPackages(packages, FRAMEWORKS)],
      tag: "react",
    },
  ],
};
