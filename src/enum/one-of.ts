import { fail } from "./definition.js";
import { checkedEntriesOf, entriesOf, valuesOf, type EnumLike, type MemberOf } from "./enum-like.js";
import { refusal } from "./refusal.js";

type Verdict<Member> =
  | { readonly value: Member; readonly issues?: undefined }
  | { readonly issues: readonly { readonly message: string }[] };

export interface OneOf<Member> {
  /** What is allowed now, in a new array. */
  readonly values: Member[];
  readonly has: (value: unknown) => value is Member;
  /** Returns the value if it is allowed, and throws a TypeError if not. */
  readonly assert: (value: unknown) => Member;
  /** Allows more values, in this validator but not in its source. Returns the validator, with a wider type. */
  readonly add: <const Added>(...values: Added[]) => OneOf<Member | Added>;
  /** Version 1 of the Standard Schema interface. */
  readonly "~standard": {
    readonly version: 1;
    readonly vendor: string;
    readonly validate: (value: unknown) => Verdict<Member>;
    readonly types?: { readonly input: Member; readonly output: Member } | undefined;
  };
}

/** A validator for the members of an enum or a list, or for whatever a function returns at each check. */
export function oneOf<const S extends EnumLike>(source: S | (() => S)): OneOf<MemberOf<S>>;
export function oneOf(source: EnumLike | (() => EnumLike)): OneOf<unknown> {
  const fixed = valuesOf(typeof source === "function" ? [] : checkedEntriesOf(source));
  const allowed = () => (typeof source === "function" ? new Set([...valuesOf(entriesOf(source())), ...fixed]) : fixed);

  function faultOf(value: unknown): string | undefined {
    const members = allowed();
    return members.has(value) ? undefined : refusal(value, members);
  }

  const validator: OneOf<unknown> = {
    get values() {
      return [...allowed()];
    },
    has: (value): value is unknown => allowed().has(value),
    assert(value) {
      const message = faultOf(value);
      return message ? fail(message) : value;
    },
    add(...values) {
      for (const value of values) fixed.add(value);
      return validator;
    },
    "~standard": {
      version: 1,
      vendor: "eslint-plugin-collector",
      validate(value) {
        const message = faultOf(value);
        return message ? { issues: [{ message }] } : { value };
      },
    },
  };
  return validator;
}
