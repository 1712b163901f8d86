import { accessorSuffix, type AccessorSuffix } from "./accessor-suffix.js";
import { fail } from "./definition.js";
import { checkedEntriesOf, definitionOf, valuesOf, type EnumLike, type MemberOf } from "./enum-like.js";
import { refusal } from "./refusal.js";

type KeyOf<S> =
  S extends Iterable<infer Key> ? Key : { [Key in keyof S]: S[Key] extends MemberOf<S> ? Key : never }[keyof S];

type Suffix<S> = `${KeyOf<S> & (string | number)}` extends infer Key extends string
  ? Key extends unknown
    ? string extends Key
      ? never
      : AccessorSuffix<Key>
    : never
  : never;

/** A member, or another holder. */
type Candidate<S> = MemberOf<S> | { readonly value: unknown; readonly values: readonly unknown[] };

/** A holder of one member of `S`. `Empty` is `never` for one that cannot be unset. */
export type EnumValue<S, Empty extends undefined = undefined> = {
  value: MemberOf<S> | Empty;
  readonly values: readonly MemberOf<S>[];
  set(member: MemberOf<S>): EnumValue<S, Empty>;
  unset(): EnumValue<S, Empty>;
  /** A writable copy that holds the given member, or else the present one. */
  clone(member?: MemberOf<S>): EnumValue<S, Empty>;
  is(candidate: Candidate<S>): boolean;
  isAny(...candidates: (Candidate<S> | readonly Candidate<S>[])[]): boolean;
  isNone(...candidates: (Candidate<S> | readonly Candidate<S>[])[]): boolean;
  toString(): string;
  toJSON(): MemberOf<S> | (Empty extends undefined ? null : never);
} & { readonly [Name in Suffix<S> as `is${Name}`]: boolean } & {
  readonly [Name in Suffix<S> as `set${Name}`]: () => EnumValue<S, Empty>;
};

interface Options<Member> {
  /** The member held at first. */
  default?: Member | undefined;
  /** Whether it may hold nothing. It may, by default. */
  unset?: boolean | undefined;
  readonly?: boolean | undefined;
}

/** A holder keeps its enum under a registered symbol, so that another copy of this package can compare with it. */
const ENUM = /* @__PURE__ */ Symbol.for("collector.enum.holder");

/**
 * A variable that can only hold a member, and only be compared with one.
 *
 * @example
 * enumValue(["red", "green"], { default: "red" }).setGreen().isGreen; // true
 */
export function enumValue<const S extends EnumLike>(
  source: S,
  options: Options<MemberOf<S>> & { default: MemberOf<S>; unset: false },
): EnumValue<S, never>;
export function enumValue<const S extends EnumLike>(source: S, options?: Options<MemberOf<S>>): EnumValue<S>;
export function enumValue(source: EnumLike, options: Options<unknown> = {}): object {
  const { default: initial, unset: mayUnset = true } = options;
  const entries = checkedEntriesOf(source);
  const members = valuesOf(entries);
  const values = Object.freeze([...members]);
  const name = definitionOf(source)?.name;
  const checked = (value: unknown) => (members.has(value) ? value : fail(refusal(value, members)));

  function hold(held: unknown, readonly?: boolean): object {
    function write(value: unknown): object {
      if (readonly) fail(`Cannot change the read-only value ${holder.toString()}`);
      held = value;
      return holder;
    }

    function is(candidate: unknown): boolean {
      const itsSource = (candidate as { [ENUM]?: EnumLike } | null | undefined)?.[ENUM];
      return itsSource
        ? itsSource === source && (candidate as typeof holder).value === held
        : checked(candidate) === held;
    }

    // Not `some`: a misspelt candidate must throw even when an earlier one matches.
    const isAny = (...candidates: unknown[]) => candidates.flat().map(is).includes(true);

    const holder = {
      get value() {
        return held;
      },
      set value(value) {
        if (value === undefined) holder.unset();
        else holder.set(value);
      },
      values,
      set: (value: unknown) => write(checked(value)),
      unset: () => (mayUnset ? write(undefined) : fail(`Cannot unset ${holder.toString()}`)),
      clone: (value?: unknown) => hold(value === undefined ? held : checked(value)),
      is,
      isAny,
      isNone: (...candidates: unknown[]) => !isAny(...candidates),
      toString: (): string => (name ? `${name}::` : "") + String((held as string | number | undefined) ?? "(unset)"),
      toJSON: () => held ?? null,
    };

    for (const [key, value] of entries) {
      const suffix = accessorSuffix(key);
      if (Object.hasOwn(holder, `is${suffix}`)) {
        const first = entries.find(([other]) => accessorSuffix(other) === suffix)?.[0] ?? key;
        fail(`Member '${key}' would give is${suffix}, which is taken${first === key ? "" : ` by '${first}'`}`);
      }
      Object.defineProperties(holder, {
        [`is${suffix}`]: { get: () => held === value },
        [`set${suffix}`]: { value: () => write(value) },
      });
    }
    return Object.freeze(Object.defineProperty(holder, ENUM, { value: source }));
  }

  if (initial === undefined && !mayUnset) fail("A value that cannot be unset needs a default");
  return hold(initial === undefined ? initial : checked(initial), options.readonly);
}
