interface Invocation {
  /** The words after the command's name that are not options. */
  operands: string[];
  /** The command's own switches that were given, without their dashes. */
  switches: ReadonlySet<string>;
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
}

/** A command that cannot run throws a `Fault`, which is printed without a stack trace and makes the exit code 2. */
export type Run = (invocation: Invocation) => Outcome | Promise<Outcome>;

export interface Command {
  summary: string;
  /** As the help shows them; those in brackets are optional. */
  operands?: string[];
  /** Each switch, without its dashes, and its line of help. */
  switches?: Record<string, string>;
  load: () => Promise<{ run: Run }>;
}
