interface Invocation {
  /** The words after the command's name that are not options. */
  operands: string[];
  /** The command's own switches that were given, without their dashes. */
  switches: ReadonlySet<string>;
  /** The values of the command's own options that take one. Of an option that is given twice, the last. */
  values: Readonly<Record<string, string | undefined>>;
  /** Every value of each such option, for those that may be repeated. */
  lists: Readonly<Record<string, string[] | undefined>>;
  /** The value of `--config`. */
  config: string | undefined;
}

export interface Outcome {
  /** What `--json` prints. */
  json: unknown;
  /** What is printed otherwise, line by line. */
  lines: string[];
  /** Said on standard error, with or without `--json`. */
  notes?: string[];
  /** Makes the exit code 1. */
  hasFindings?: boolean;
  /** Part of the work could not be done, and the notes say why. Makes the exit code 2. */
  hasFailed?: boolean;
}

/** A command that cannot run throws a `UserError`, which is printed without a stack trace and makes the exit code 2. */
export type Run = (invocation: Invocation) => Outcome | Promise<Outcome>;

export interface Command {
  summary: string;
  /** As the help shows them; those in brackets are optional. */
  operands?: string[];
  /** Each switch, without its dashes, and its line of help. */
  switches?: Record<string, string>;
  /** Each option that takes a value: what the help calls the value, and the line of help. */
  options?: Record<string, [value: string, help: string]>;
  /** Whether it can do nothing without oxc, whose native bindings an install may lack. */
  readsSources?: boolean;
  /** Whether it reads no ESLint config, and so takes no `--config`. */
  hasNoConfig?: boolean;
  load: () => Promise<{ run: Run }>;
}
