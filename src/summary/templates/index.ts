import type { Program } from "oxc-parser";
import { interfaceTerm } from "../make-terms.js";
import { Reader } from "../reader.js";
import { readStoreName, readSvelteTemplate } from "./svelte.js";
import { exportVueComponent, readVueTemplate } from "./vue.js";

/** Prepares the reader for the scripts of a component. */
export function beginComponent(reader: Reader): void {
  const { file, scope } = reader;
  if (/\.vue$/i.test(file.path)) Object.assign(file, { selfUses: [], passedAs: new Map() });
  if (/\.svelte$/i.test(file.path)) reader.readName = (name, node) => readStoreName(reader, name, node);
  if (/\.astro$/i.test(file.path)) {
    // Astro gives `Astro.props` the type that the file calls `Props`.
    const astro = interfaceTerm();
    astro.properties.set("props", { kind: "typeName", name: "Props", scope, args: [] });
    scope.declare("Astro").annotation = astro;
  }
}

/** Reads what follows the scripts. False if a template may do things that were not seen. */
export function readTemplate(reader: Reader, program: Program, text: string): boolean {
  const isVue = /\.vue$/i.test(reader.file.path);
  if (isVue) exportVueComponent(reader);
  reader.isInTemplate = true;
  const isRead = isVue ? readVueTemplate(reader, program, text) : readSvelteTemplate(reader, program);
  if (!isRead) reader.file.selfUses = undefined;
  return isRead;
}
