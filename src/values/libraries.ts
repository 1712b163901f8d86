import type * as Http from "node:http";
import type * as CommentParser from "comment-parser";
import type * as HtmlTagNames from "html-tag-names";
import type * as OxcParser from "oxc-parser";
import type * as OxcResolver from "oxc-resolver";
import type * as Yaml from "yaml";
import { once, require } from "../shared/lazy.js";

// Rules are synchronous, and many runs need none of these.
export const commentParser = once(() => require("comment-parser") as typeof CommentParser);
export const htmlTagNames = once(() => (require("html-tag-names") as typeof HtmlTagNames).htmlTagNames);
export const nodeHttp = once(() => require("node:http") as typeof Http);
export const oxcParser = once(() => require("oxc-parser") as typeof OxcParser);
export const oxcResolver = once(() => require("oxc-resolver") as typeof OxcResolver);
export const yaml = once(() => require("yaml") as typeof Yaml);
