/** Strings that the platform gives. Often a rule of form, and not a list. */
export interface PlatformSet {
  /** What is wrong with comparing to this string, if anything. */
  check(value: string): PlatformViolation | undefined;
  /** An open set rejects only near misses, so it still applies when the value may also come from elsewhere. */
  isOpen?: boolean;
  /** It says only which letter case the strings have. They may still be the project's own. */
  isLetterCase?: boolean;
}

export interface PlatformViolation {
  /** The name of the option that turns it off. */
  family: string;
  /** What the string is not: "a URL protocol". */
  what: string;
  /** Whole sentences that say what the platform really gives. */
  explanation: string;
  suggestions: string[];
  /** The string is unlikely, not impossible, so code may well test for it beside the one that is suggested. */
  isConceivable?: boolean;
  /** The string names an event, and so is right if the project dispatches one of that name. */
  isEvent?: boolean;
  /** If the value may also come from elsewhere, the string is accepted when the project writes it. */
  mayBeUserDefined?: boolean;
  /** The library may have more names than the model can see. */
  isPartlySeen?: boolean;
  /** It is wrong only in a file whose text matches this. */
  onlyWith?: RegExp | undefined;
}
