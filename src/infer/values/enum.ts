import { getOrCreate } from "../../shared/maps.js";
import type { Literal, Value } from "./value.js";

export interface Member {
  enum: Enum;
  key: string;
  /** `NaN` for a number that was not worked out. */
  value: string | number;
}

export interface EnumTraits {
  name: string | undefined;
  /** Missing for one that settings declare. */
  place: { path: string; start: number } | undefined;
  /** A `plain` object is neither frozen nor `as const`, so to TypeScript its members are any strings. */
  form: "enum" | "object" | "plain";
  /** The library that made it, as `eslint-collector enums` names it. */
  library?: string | undefined;
  /** Whether it is proven to have no further members. */
  isComplete: boolean;
  /** An object may be a table of settings. One that is not evidently an enum counts as one only where a type takes its values. */
  isEvident: boolean;
  /** Whether its keys are data to look values up by, and no names for them. */
  isLookup?: boolean;
  /** A `const enum`, whose members TypeScript replaces with their values. */
  isInlined?: boolean;
  /** Declared without code. A `const` one of those does not exist at run time at all. */
  ambient?: "declared" | "const" | undefined;
}

/** A set whose values have names. */
export class Enum {
  readonly members = new Map<string, Member>();
  /** The enums from which it took members. */
  readonly origins = new Set<Enum>();
  readonly #byValue = new Map<string | number, Member[]>();
  readonly #all: Value = [{ kind: "members", enum: this }];

  /** Whether any member is no string. */
  isNumeric = false;

  constructor(readonly traits: EnumTraits) {}

  add(key: string, value: string | number, origin?: Enum): void {
    const member = { enum: this, key, value };
    this.members.set(key, member);
    this.isNumeric ||= typeof value === "number";
    getOrCreate(this.#byValue, value, () => []).push(member);
    if (origin && origin !== this) this.origins.add(origin);
  }

  getMembers(value: string | number): readonly Member[] {
    return this.#byValue.get(value) ?? [];
  }

  /** Whether the other has each of its keys, with the same value. */
  isWithin(other: Enum): boolean {
    return [...this.members.values()].every(({ key, value }) => Object.is(other.members.get(key)?.value, value));
  }

  /** The value of something whose type is this enum. */
  get all(): Value {
    return this.traits.isComplete ? this.#all : [...this.#all, { kind: "string" }];
  }
}

export function memberLiteral(member: Member, declared: boolean): Literal {
  return { kind: "literal", value: member.value, declared, member };
}

/** The enum that a literal counts as a member of. */
export function getEnum({ member, declared }: Literal): Enum | undefined {
  return member && (declared || member.enum.traits.isEvident) ? member.enum : undefined;
}

/** The file that declares a literal. */
export const getDeclaringFile = ({ member, file }: Literal): { path: string } | undefined =>
  member?.enum.traits.place ?? file;

export function getLiterals(value: Value): Literal[] {
  return value.flatMap((atom) => {
    if (atom.kind === "members") return Array.from(atom.enum.members.values(), (member) => memberLiteral(member, true));
    return atom.kind === "literal" ? [atom] : [];
  });
}

export function onlyMembers(value: Value): Value {
  return value.filter((atom) => atom.kind === "members" || (atom.kind === "literal" && getEnum(atom)));
}
