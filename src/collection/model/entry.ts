import type { Package } from "../packages/installed.js";
import type { Files, Pattern, Rules, Severity } from "./block.js";
import type { EntryLocation } from "./problem.js";
import type { CollectionEntry, CollectionModule } from "./types.js";

interface SelectorBase {
  /** As written, for messages. */
  text: string;
  negated: boolean;
  severity?: Severity;
}

export type PresetSelector = SelectorBase & { kind: "preset"; name: string };
export type RuleSelector = SelectorBase & ({ kind: "rule"; name: string } | { kind: "pattern"; pattern: RegExp });
export type Selector = PresetSelector | RuleSelector;

/** A parsed line or typed entry. */
export interface Entry extends Pick<CollectionEntry, "basePath" | "language" | "rename" | "args" | "value"> {
  place: EntryLocation;
  /** What is imported: a package, perhaps with a subpath, or a local path. */
  specifier: string;
  /** What is pinned: the specifier without its subpath. */
  name: string;
  isLocal: boolean;
  range: string;
  no: boolean;
  selectors: Selector[];
  rules: Rules;
  /** The namespace for the package's one plugin. */
  as?: string;
  /** From the namespace that the package gives a plugin to the one that it gets. */
  renamed?: ReadonlyMap<string, string>;
  files: Files;
  ignores: Pattern[];
  tags: string[];
  complete: boolean;
  compat: boolean;
  nofix: boolean;
}

/** An entry's range, compared with the installed version. */
export interface Pin extends CollectionModule {
  entry: Entry;
  installed?: Package;
}
