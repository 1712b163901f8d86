import type { ESLint, Linter } from "eslint";

/** The rules that a config can set, by ID. The file that `eslint-collector types` writes fills it in. */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type -- Only an interface can be added to.
export interface CollectionRules {}

/** Any rule is allowed until the rules are declared. */
type IfDeclared<Rules> = keyof CollectionRules extends never ? Linter.Config["rules"] : Rules;

/** An ID, and what is left of it after each slash. */
type Tails<Id> = Id | (Id extends `${string}/${infer Rest}` ? Tails<Rest> : never);

/** A package and what to take from it. A line such as `use eslint-plugin-n ^18 :recommended;` is its short form. */
export interface CollectionEntry {
  /** A package name, or the path of a local file or folder. */
  package: string;
  /** An npm range that the installed version must meet; `*` accepts any. A later entry of the package may omit it. */
  range?: string;
  /** Selectors: `:preset`, `:preset=warn`, `rule`, `rule=warn`, `/regexp/`, and `!selector` to take away. */
  select?: string | readonly string[];
  /** Settings with options, by the package's own rule names. They apply after `select`. */
  rules?: IfDeclared<{ [Id in keyof CollectionRules as Tails<Id>]: CollectionRules[Id] }>;
  /** Turns the selection off, as a `no` line does. */
  no?: boolean;
  /** The folder that the entry applies in, and that its globs are relative to. Needs ESLint 9.30. */
  basePath?: string;
  files?: string | readonly (string | readonly string[])[];
  ignores?: string | readonly string[];
  /** The ESLint language of `files`, such as `json/json`. */
  language?: string;
  /** Another namespace for the package's rules, languages and processors. `"OLD=NEW"` for one plugin of several. */
  as?: string | readonly string[];
  /** With `as`: gives each rule another name. */
  rename?: (rule: string) => string;
  /** Keeps the entry out of the default: it is loaded only when one of these tags is picked. */
  tag?: string | readonly string[];
  /** Fails unless every rule of the package is set by a preset or named. */
  complete?: boolean;
  /** Wraps a plugin that was written for an older ESLint. */
  compat?: boolean;
  /** Turns the autofixes of the entry's rules into suggestions. */
  nofix?: boolean;
  /** The argument for a preset or package that is a function. */
  args?: unknown;
  /** The module, already loaded. The range is still checked. */
  value?: unknown;
}

/** A flat config block. With `tag`, it applies only when that tag is picked. */
export interface CollectionBlock extends Omit<Linter.Config, "rules"> {
  rules?: IfDeclared<CollectionRules>;
  extends?: readonly unknown[];
  tag?: string | readonly string[];
}

type CollectionItem = string | CollectionEntry | CollectionBlock | readonly CollectionItem[];

export interface CollectOptions<Options extends object = Record<string, unknown>> {
  /** Where packages resolve from: `import.meta.url`, or `__filename` in CommonJS. */
  from: string | URL;
  name?: string;
  use: string | readonly CollectionItem[];
  /** Tags made of tags: `{ web: [":react", ":a11y"] }`. */
  tags?: Readonly<Record<string, readonly string[]>>;
  settings?: Readonly<Record<string, unknown>>;
  /** For these rules, a later list of options adds to the earlier ones and does not replace them. */
  merge?: readonly string[];
  /** What to do when two entries set one rule differently. The default is `"allow"`: the later one wins. */
  onConflict?: "allow" | "warn" | "error";
  /** Returns more blocks, given the options that a consumer passed to `pick`. */
  setup?: (options: Partial<Options>) => Linter.Config | readonly Linter.Config[] | undefined;
}

export interface CollectionModule {
  name: string;
  range: string;
  /** `null` when the package is missing or states no version. */
  version: string | null;
  status: "ok" | "missing" | "mismatch";
}

/** A flat config array that knows what it is made of. */
export type Collection<Options extends object = Record<string, unknown>> = Linter.Config[] & {
  /** Every pinned package, tagged ones included. Imports none of them. */
  modules(): CollectionModule[];
  versions(): Record<string, string | null>;
  /** A new collection: `pick(":default", ":test", "!unicorn/no-null")`. Options go to `setup`. */
  pick(...selectors: string[] | [...string[], Partial<Options>]): Collection<Options>;
  /** The plugin objects that the collection registered, by namespace. */
  readonly plugins: Readonly<Record<string, ESLint.Plugin>>;
};
