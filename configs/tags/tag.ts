import type { CollectOptions } from "../../src/collection/model/types.js";

/** What shows that a tag fits a package. One sign is enough. */
export interface Signs {
  /** The names of its dependencies. */
  packages?: RegExp;
  /** The names of the files beside its package.json. */
  files?: RegExp;
  /** Keys of its package.json. */
  keys?: string[];
}

/** One tag of the standard collection. To add a tag, write its file in this folder and list it in index.ts. */
export interface Tag {
  name: string;
  /** Without signs, `init` never picks the tag. */
  signs?: Signs;
  /** Entries that go before the `use` of every tag. */
  first?: CollectOptions["use"];
  use: CollectOptions["use"];
}
