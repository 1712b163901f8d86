import type { Node, Program } from "oxc-parser";

export const COMPONENT_FILE = /\.(?:vue|svelte)$/i;

// An attribute may hold a ">", as in `generic="T extends Box<U>"`.
const SCRIPT_OR_COMMENT = /<!--[^]*?-->|(<script(?:\s(?:[^<>"']|"[^"]*"|'[^']*')*)?>)([^]*?)<\/script\s*>/g;

export interface ComponentScripts {
  /** Each script at its own offset, with spaces for all the markup. */
  code: string;
  lang: "jsx" | "ts" | "tsx";
}

/** Nothing if the text has no `<script>`. */
export function extractScripts(component: string): ComponentScripts | undefined {
  let scripts: ComponentScripts | undefined;
  for (const { 1: tag, 2: body = "", index } of component.matchAll(SCRIPT_OR_COMMENT)) {
    if (tag === undefined) continue;
    scripts ??= { code: "", lang: "jsx" };
    scripts.code = `${scripts.code.padEnd(index + tag.length)}${body}\n;`;
    const lang = /\slang=["']?(tsx|ts|typescript)\b/.exec(tag)?.[1];
    if (lang) scripts.lang = lang === "tsx" ? "tsx" : "ts";
  }
  return scripts;
}

export const extractMarkup = (component: string): string => component.replace(SCRIPT_OR_COMMENT, "");

/** Svelte's parser puts the markup into the tree too. That is read apart, after the scripts. */
export function getStatements({ body }: Program): readonly Node[] {
  const nodes = body as { type: string; body?: Node[] }[];
  if (!nodes[0]?.type.startsWith("Svelte")) return body;
  return nodes.flatMap((node) => (node.type === "SvelteScriptElement" && node.body) || []);
}
