import { astro } from "./astro.js";
import { browser } from "./browser.js";
import { enums } from "./enums.js";
import { jest } from "./jest.js";
import { json } from "./json.js";
import { markdown } from "./markdown.js";
import { mocha } from "./mocha.js";
import { next } from "./next.js";
import { node } from "./node.js";
import { oxlint } from "./oxlint.js";
import { prettier } from "./prettier.js";
import { react } from "./react.js";
import { regexp } from "./regexp.js";
import { strict } from "./strict.js";
import { svelte } from "./svelte.js";
import type { Tag } from "./tag.js";
import { typed } from "./typed.js";
import { vitest } from "./vitest.js";
import { vue, vue2 } from "./vue.js";

/** In the order of the config, where a later entry wins. The last two only turn rules off. */
export const TAGS: readonly Tag[] = [
  strict,
  enums,
  typed,
  node,
  browser,
  react,
  next,
  vue,
  vue2,
  svelte,
  astro,
  vitest,
  jest,
  mocha,
  regexp,
  json,
  markdown,
  prettier,
  oxlint,
];
