/** A mistake in the user's input. Its message names the cause and the remedy, so it carries no stack trace. */
export class UserError extends Error {
  override name = "CollectionError";

  /** Set if the fault passes with time. It settles when it is worth trying again. */
  declare readonly waitFor?: () => PromiseLike<unknown>;

  constructor(message: string, { waitFor, ...options }: ErrorOptions & Pick<UserError, "waitFor"> = {}) {
    super(message, options);
    if (waitFor) this.waitFor = waitFor;
    // ESLint prints the stack of whatever a config file throws.
    this.stack = `${this.name}: ${message}`;
  }
}

/** By name, since the command, a config and a nested collection may each have their own copy of this class. */
export function isUserError(error: unknown): error is UserError {
  return error instanceof Error && error.name === "CollectionError";
}

/** Notes a mistake and goes on, so that one error can list them all. */
export type Report = (message: string) => void;
