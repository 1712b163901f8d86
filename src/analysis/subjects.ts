import { getOrCreate } from "../shared/maps.js";
import { UNKNOWN_SELF } from "../summary/make-terms.js";
import type { Site, Sites } from "../summary/sites.js";
import type { Term } from "../summary/terms.js";

const MAX_DEPTH = 12;

/** All that one file does with one variable or property path. */
export interface Subject {
  comparisons: Site[];
  assigned: Term[];
}

/** Groups a file's comparisons by what they compare. */
export class Subjects {
  readonly #ids = new Map<object, number>();
  readonly #byKey = new Map<string, Subject>();
  readonly #byComparison = new Map<Site, Subject>();

  constructor({ comparisons, propertyWrites }: Sites) {
    for (const site of comparisons) {
      const subject = this.#getSubject(site.subject.term);
      subject.comparisons.push(site);
      this.#byComparison.set(site, subject);
    }
    for (const { target, value } of propertyWrites) this.#byKey.get(this.getKey(target) ?? "")?.assigned.push(value);
  }

  of(site: Site): Subject {
    return (
      this.#byComparison.get(site) ??
      this.#byKey.get(this.getKey(site.subject.term) ?? "") ?? { comparisons: [site], assigned: [] }
    );
  }

  #getSubject(term: Term): Subject {
    const fresh = (): Subject => ({ comparisons: [], assigned: [] });
    const key = this.getKey(term);
    return key === undefined ? fresh() : getOrCreate(this.#byKey, key, fresh);
  }

  /** Equal for two terms that read the same variable or property. Nothing if that cannot be told. */
  getKey(term: Term, depth = MAX_DEPTH): string | undefined {
    if (depth === 0) return undefined;
    const joined = (parts: Term[], suffix: string): string | undefined => {
      const keys = parts.map((part) => this.getKey(part, depth - 1));
      return keys.includes(undefined) ? undefined : `${keys.join(",")}${suffix}`;
    };
    switch (term.kind) {
      case "name": {
        const { variable } = term;
        if (!variable || term.name === "this") return term.name;
        const [source] = variable.isConstant && variable.writes.length === 1 ? variable.writes : [];
        // `const { type } = event` is `event.type`.
        return (source?.kind === "member" ? this.getKey(source, depth - 1) : undefined) ?? this.#getId(variable);
      }
      case "member":
        return joined([term.object], `.${term.key}`);
      case "index":
        return joined([term.object, term.key], "[]");
      case "call":
        return term.spreads || term.args.length > 1 ? undefined : joined([term.callee, ...term.args], "()");
      case "compared":
        return joined([term.of], "[*]");
      case "cast":
      case "text":
      case "unboxed":
        return joined([term.of], "");
      case "literal":
        return JSON.stringify(term.value);
      default:
        return term.kind === "instance" || term.kind === "class" || term === UNKNOWN_SELF
          ? this.#getId(term)
          : undefined;
    }
  }

  #getId(thing: object): string {
    return `#${getOrCreate(this.#ids, thing, () => this.#ids.size)}`;
  }
}
