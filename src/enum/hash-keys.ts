// What read-words.ts does at run time, done by the compiler for the keys alone. The compiler gives up with an error
// after 1,000 steps of a loop, so each loop here stops earlier and settles for a wider type.
type MostSteps = 900;

/** The keys that the arguments of `enumHash` give, or `string` if they are not literals. */
export type HashKeys<Lists extends readonly unknown[]> = KeysOfWords<
  Split<Split<Split<Split<Flat<Lists>, "\n">, "\r">, "\t">, " ">
>;

type Flat<Lists, Done extends unknown[] = []> = Done["length"] extends MostSteps
  ? string[]
  : Lists extends readonly [infer First, ...infer Rest]
    ? Flat<Rest, First extends readonly unknown[] ? [...Done, ...First] : [...Done, First]>
    : Lists extends readonly []
      ? Done
      : string[];

type Split<Texts, Gap extends string, Done extends string[] = []> = Done["length"] extends MostSteps
  ? string[]
  : Texts extends [infer Text extends string, ...infer Rest]
    ? [Text] extends [`${infer Word}${Gap}${infer More}`]
      ? Split<[Unindented<More>, ...Rest], Gap, [...Done, Word]>
      : Split<Rest, Gap, [...Done, Text]>
    : Texts extends []
      ? Done
      : string[];

type Unindented<Text> = Text extends ` ${infer Rest}` ? Unindented<Rest> : Text;

type KeysOfWords<Words, Prefix extends string = "", Keys = never> = Words extends [
  infer Word extends string,
  ...infer Rest,
]
  ? string extends Word
    ? string
    : [Head<Word>] extends [`${"" | "BITMASK" | "ENUM"}:${infer NewPrefix}`]
      ? KeysOfWords<Rest, NewPrefix, Keys>
      : KeysOfWords<Rest, Prefix, Keys | `${Prefix}${Names<Head<Word>>}`>
  : Words extends []
    ? Keys
    : string;

/** A word without its `=40`. */
type Head<Word extends string> = Word extends `${infer First}${infer Rest}=${string}` ? `${First}${Rest}` : Word;

type Names<Word extends string> = Word extends ""
  ? never
  : Word extends `${infer From}..${infer To}`
    ? From extends ""
      ? Word
      : Range<From, To>
    : Word;

type Range<At extends string, Last, Found extends string[] = []> = At extends Last
  ? At | Found[number]
  : Found["length"] extends MostSteps
    ? At extends `${number}`
      ? `${number}`
      : string
    : Range<Next<At>, Last, [...Found, At]>;

type Next<Name> = Name extends `${infer Stem}9`
  ? `${Stem extends `${string}${0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9}` ? Next<Stem> : `${Stem}1`}0`
  : Bumped<Name, "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz">;

type Bumped<Name, Order> = Order extends `${infer This}${infer Following}${infer Rest}`
  ? Name extends `${infer Stem}${This}`
    ? `${Stem}${Following}`
    : Bumped<Name, `${Following}${Rest}`>
  : never;
