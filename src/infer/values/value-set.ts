import { getOrCreate, groupBy } from "../../shared/maps.js";
import { getEnum, type Enum, type Member } from "./enum.js";
import type { PlatformSet } from "./platform-set.js";
import type { Atom, Literal, Note, Value } from "./value.js";

interface Origin {
  path: string;
  start: number | undefined;
}

/** Which strings an expression can hold. */
export class ValueSet {
  /** Whether it is proven complete. */
  isClosed = true;
  /** Whether it may hold something that is not known even to be a string. */
  holdsUnknown = false;
  holdsNonStrings = false;
  /** Whether it is nothing but one constant that someone may edit. */
  readonly isSetting: boolean = false;
  /** The enums that it holds whole. One member that is assigned or passed stands for its enum. */
  readonly enums = new Set<Enum>();
  readonly platform = new Set<PlatformSet>();
  readonly notes = new Set<Note["note"]>();
  readonly #literals = new Map<string | number, Literal[]>();
  readonly #strays = new Set<string>();
  #places: (Origin | undefined)[] | undefined;

  constructor(
    readonly value: Value,
    private readonly typeName: string | undefined,
  ) {
    for (const atom of value) this.#add(atom);
    // A single setting may be edited, which opens the set. Several constants are names for the set's values.
    const [setting, another] = this.notes.has("setting") ? this.settings : [];
    if (setting === undefined || another !== undefined) return;
    if (this.isLone) this.isSetting = true;
    else if (!this.declares(String(setting))) this.isClosed = false;
  }

  #add(atom: Atom): void {
    switch (atom.kind) {
      case "unknown":
      case "string":
        this.isClosed = false;
        this.holdsUnknown ||= atom.kind === "unknown";
        break;
      case "shape":
        this.isClosed &&= atom.admitsStrings !== true;
        this.holdsNonStrings = true;
        break;
      case "other":
        this.holdsNonStrings = true;
        break;
      case "members":
        this.enums.add(atom.enum);
        this.holdsNonStrings ||= atom.enum.isNumeric;
        break;
      case "literal": {
        const whole = atom.declared ? undefined : getEnum(atom);
        this.holdsNonStrings ||= typeof atom.value === "number";
        if (whole) this.enums.add(whole);
        else if (typeof atom.value === "string" || atom.member)
          getOrCreate(this.#literals, atom.value, () => []).push(atom);
        break;
      }
      case "platform":
        this.platform.add(atom.set);
        break;
      case "stray":
        this.#strays.add(atom.value);
        break;
      case "note":
        this.notes.add(atom.note);
    }
  }

  /** What cannot be resolved is unknown, never empty. */
  get isKnown(): boolean {
    return this.enums.size + this.#literals.size + this.platform.size > 0;
  }

  /** Whether the platform defines it. An open set of the platform leaves room for what types and enums say. */
  get isPlatform(): boolean {
    return [...this.platform].some(({ isOpen }) => !isOpen);
  }

  /** The same, where the platform defines the strings and not only their letter case. */
  get isStandard(): boolean {
    return [...this.platform].some(({ isOpen, isLetterCase }) => !isOpen && !isLetterCase);
  }

  /** Whether it is one single string. */
  get isLone(): boolean {
    return this.#literals.size === 1 && this.enums.size + this.platform.size === 0;
  }

  /** The lone constants among its values that someone may edit. */
  get settings(): (string | number)[] {
    const noted = this.value.flatMap((atom) => (atom.kind === "note" && atom.of !== undefined ? [atom.of] : []));
    return [...new Set(noted)].filter((setting) => this.#literals.has(setting));
  }

  /** Where its strings are declared, as far as that is known: one place in each file. */
  get places(): Origin[] {
    return this.#getPlaces().filter((place) => place !== undefined);
  }

  /** Where it is declared, if that is in one file. */
  get origin(): Origin | undefined {
    const [place, ...others] = this.#getPlaces();
    return others.length === 0 ? place : undefined;
  }

  #getPlaces(): (Origin | undefined)[] {
    if (this.#places) return this.#places;
    const literals = [...this.#literals.values()].flat();
    const all = [
      ...[...this.enums].map(({ traits }) => traits.place),
      ...literals.map(({ member, file, start }) => member?.enum.traits.place ?? (file && { path: file.path, start })),
    ];
    return (this.#places = Array.from(groupBy(all, (place) => place?.path).values(), ([first]) => first));
  }

  get name(): string | undefined {
    const names = [...this.enums].map(({ traits }) => traits.name);
    return (
      this.typeName ??
      (this.#literals.size === 0 && names.length > 0 && names.every(Boolean) ? names.join(" | ") : undefined)
    );
  }

  has(value: string): boolean {
    return (
      this.#literals.has(value) ||
      this.#strays.has(value) ||
      [...this.enums].some((whole) => whole.getMembers(value).length > 0)
    );
  }

  /** Whether a type lists this string, as a member or raw. */
  declares(value: string): boolean {
    return this.getMembers(value).length > 0 || (this.#literals.get(value)?.some(({ declared }) => declared) ?? false);
  }

  /** Whether a type lists this as a plain string, so that writing it raw is right. */
  listsRaw(value: string): boolean {
    return this.#literals.get(value)?.some(({ declared, member }) => declared && !member) ?? false;
  }

  getMembers(value: string | number): Member[] {
    const listed = this.#literals
      .get(value)
      ?.flatMap((literal) => (literal.member && getEnum(literal) ? [literal.member] : []));
    return [...new Set([...[...this.enums].flatMap((whole) => whole.getMembers(value)), ...(listed ?? [])])];
  }

  *members(): Generator<Member> {
    for (const whole of this.enums) yield* whole.members.values();
    for (const literals of this.#literals.values()) {
      for (const literal of literals)
        if (literal.member && getEnum(literal) && !this.enums.has(literal.member.enum)) yield literal.member;
    }
  }

  /** May repeat a string. */
  *strings(): Generator<string> {
    for (const whole of this.enums)
      for (const { value } of whole.members.values()) if (typeof value === "string") yield value;
    for (const value of this.#literals.keys()) if (typeof value === "string") yield value;
  }

  /** The enums that all of its values belong to. Nothing if any value belongs to none. */
  get owners(): Set<Enum> | undefined {
    const owners = new Set(this.enums);
    for (const atom of this.value) {
      const owner = atom.kind === "literal" ? getEnum(atom) : undefined;
      if (owner) owners.add(owner);
      else if (atom.kind !== "members" && atom.kind !== "note" && atom.kind !== "stray") return undefined;
    }
    return owners.size > 0 ? owners : undefined;
  }
}
