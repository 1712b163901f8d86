/**
 * What follows `is` and `set` in a holder's properties for the member with this key: "in-progress", "inProgress" and
 * "IN_PROGRESS" all give "InProgress". A key of punctuation alone stays as it is.
 */
export function accessorSuffix(key: string): string {
  const words = key.split(/[ -/:-@[-`{-~]/).map((word) => (word === word.toUpperCase() ? word.toLowerCase() : word));
  return words.map((word) => word.charAt(0).toUpperCase() + word.slice(1)).join("") || key;
}

/** The same, for the compiler. */
export type AccessorSuffix<Key extends string> = Joined<Key> extends "" ? Key : Joined<Key>;

type Joined<Text, Word extends string = "", Done extends string = ""> = Text extends `${infer First}${infer Rest}`
  ? " !\"#$%&'()*+,-./:;<=>?@[\\]^_`{|}~" extends `${string}${First}${string}`
    ? Joined<Rest, "", `${Done}${Titled<Word>}`>
    : Joined<Rest, `${Word}${First}`, Done>
  : `${Done}${Titled<Word>}`;

type Titled<Word extends string> = Capitalize<Word extends Uppercase<Word> ? Lowercase<Word> : Word>;
