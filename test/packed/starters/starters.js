import { astro, express, next, vite } from "./generators.js";
import { ASTRO, EXPRESS, NEXT, REACT, REACT_TS, SVELTE, VUE } from "./sources.js";

/** How each project is made, the tags that `init` must pick for it, and the files that a user then adds. */
export const STARTERS = {
  react: { generate: vite("react"), tags: ["browser", "react", "oxlint"], sources: REACT },
  "react-ts": { generate: vite("react-ts"), tags: ["typed", "browser", "react", "oxlint"], sources: REACT_TS },
  "vue-ts": { generate: vite("vue-ts"), tags: ["typed", "browser", "vue"], sources: VUE },
  "svelte-ts": { generate: vite("svelte-ts"), tags: ["typed", "browser", "svelte"], sources: SVELTE },
  next: { generate: next, tags: ["typed", "browser", "react", "next"], sources: NEXT },
  astro: { generate: astro, tags: ["typed", "browser", "astro"], sources: ASTRO },
  express: { generate: express, tags: ["node", "jest"], sources: EXPRESS },
};
