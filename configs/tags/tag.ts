import type { Block, Files, Pattern } from "../../src/collection/model/block.js";
import type { CollectionEntry } from "../../src/collection/model/types.js";

/** What `collect` takes in `use`. ESLint also takes a function wherever it takes a glob, though no types say so. */
export type Entries =
  | string
  | (Omit<CollectionEntry, "files" | "ignores"> & { files?: Files; ignores?: Pattern[] })
  | (Block & { tag?: string })
  | readonly Entries[];

/** How `init` detects that a package needs a tag. One match is enough. */
export interface Indicators {
  /** The names of its dependencies. */
  packages?: RegExp;
  /** The names of the files beside its package.json. */
  files?: RegExp;
  /** Keys of its package.json, such as `bin` or `engines.node`. */
  keys?: string[];
  /** Any other test of its folder. */
  test?: (dir: string) => boolean;
}

/** One tag of the standard collection. To add a tag, write its file in this folder and list it in index.ts. */
export interface Tag {
  name: string;
  /** Without these, `init` never picks the tag. */
  signs?: Indicators;
  /** Signs that count only in a package that the tag `unless` does not fit. */
  weakSigns?: Indicators & { unless: string };
  /** Selectors that `init` writes after the tags. */
  selectors?: string[];
  /** Ranges for `init` to install, where the pin would bring a version that does not suit, or no entry has a pin. */
  installs?: (getVersion: (name: string) => string | undefined) => Record<string, string> | undefined;
  /** Its plugin has a part of typescript-eslint as an optional peer, and loads it if it is there. */
  loadsTypescriptEslint?: boolean;
  use: Entries;
}
