import { browser } from "./browser.js";
import { json } from "./json.js";
import { markdown } from "./markdown.js";
import { node } from "./node.js";
import { prettier } from "./prettier.js";
import { react } from "./react.js";
import { regexp } from "./regexp.js";
import { strict } from "./strict.js";
import { typed } from "./typed.js";
import { vitest } from "./vitest.js";

/** In the order of the config, where a later entry wins. */
export const TAGS = [strict, typed, node, browser, react, vitest, regexp, json, markdown, prettier];
