import type { Node } from "oxc-parser";
import { Checker, withMembers, type TypeInformation } from "../infer/checker/expressions.js";
import { Evaluator } from "../infer/evaluate/evaluator.js";
import { withBudget } from "../infer/values/budget.js";
import { getEnum } from "../infer/values/enum.js";
import { STRING, UNKNOWN } from "../infer/values/shape.js";
import { ValueSet } from "../infer/values/value-set.js";
import { isOpen, soleLiteral, soleShape, union, type Value } from "../infer/values/value.js";
import { createModels } from "../models/index.js";
import { openIndex } from "../project/index/index.js";
import { checksJavaScript, isTypeScriptComponent } from "../project/languages.js";
import { ModuleGraph } from "../project/module-graph.js";
import type { Project } from "../project/project.js";
import { once } from "../shared/lazy.js";
import { getOrCreate } from "../shared/maps.js";
import { looksLikeWrittenList } from "../summary/name-hints.js";
import { Sites, type Operand, type Place, type Site } from "../summary/sites.js";
import { summarize, type ParsedSource, type Summary } from "../summary/summarize.js";
import { getRawString } from "../summary/syntax.js";
import type { Term } from "../summary/terms.js";
import { IndexedProjectSearch } from "./project-search.js";
import { DeclaredSets } from "./settings/declared-sets.js";
import { Subjects, type Subject } from "./subjects.js";

export interface LintedFile extends Omit<ParsedSource, "isChecked" | "isTypeScript"> {
  cwd: string;
  /** `settings.collector`, as the user wrote it. */
  settings: unknown;
  typeInformation: TypeInformation | undefined;
}

/** A raw string at a site, and the set of values that it is checked against. */
export interface StringUse {
  value: string;
  /** The literal. For a list that is declared elsewhere, the reference to that list. */
  node: Node;
  /** All the raw strings of that list. */
  list: readonly string[] | undefined;
  subject: Operand;
  set: ValueSet;
  site: Site;
  /** Missing for a comparison. */
  place?: Place | "filter" | "assertion";
}

/** What is known of one linted file. All rules share it. */
export class Analysis {
  readonly evaluator: Evaluator;
  readonly sites: Sites;
  readonly summary: Summary | undefined;
  readonly search = new IndexedProjectSearch(this);
  readonly subjects = once(() => new Subjects(this.sites));
  readonly strings = once(() => this.sites.comparisons.flatMap((site) => this.#getStrings(site)));
  /** The first call reads the whole project, so use it last. Missing for a project that is too large. */
  readonly index = once(() => openIndex(this.project, this.evaluator.graph.currentPath, this.file.text, this.file.cwd));
  /** Whether tsc already reports this file's type errors, so that the rules need not. */
  readonly isCheckedByTsc = once(
    () =>
      (this.isCompiled || checksJavaScript(this.project, this.file.path)) &&
      !this.file.text.slice(0, 2000).includes("@ts-nocheck"),
  );
  readonly #checker: () => Checker | undefined;
  readonly #sets = new Map<Value, ValueSet>();
  readonly #subjectSets = new Map<Site, ValueSet>();
  readonly #assignedSets = new Map<Subject, ValueSet>();
  readonly #evidence = new Map<Subject, Value>();

  /** Throws at bad settings. */
  constructor(
    readonly project: Project,
    readonly file: LintedFile,
  ) {
    const isTypeScript = isTypeScriptComponent(project, file.path, file.text);
    // The checker takes every component for TypeScript, and so would trust what it infers for JavaScript.
    const types = isTypeScript === false ? undefined : file.typeInformation;
    const known = createModels(project, this.search);
    const wanted = { isChecked: types !== undefined, searchedCalls: known.searchedCalls };
    const path = project.files.getRealPath(file.path);
    const graph = new ModuleGraph(project, path, wanted);
    const sites = new Sites(known);
    this.summary = summarize({ ...file, ...wanted, path, isTypeScript }, sites);
    this.sites = this.summary ? sites : new Sites();
    if (this.summary) graph.setCurrent(file.text, this.summary);
    this.evaluator = new Evaluator(graph, known);
    if (file.settings !== undefined)
      this.evaluator.declaredSets = new DeclaredSets(this.evaluator, file.settings, file.cwd);
    this.#checker = once(() => types && new Checker(types, this.evaluator, this.isCompiled));
  }

  /** Uses the linted text for the linted file, even if it is not saved. Throws if the file cannot be read. */
  getText(path: string): string {
    return path === this.evaluator.graph.currentPath ? this.file.text : this.project.files.getText(path);
  }

  /** Whether a compiler type-checks the file. */
  get isCompiled(): boolean {
    const { text, typeInformation } = this.file;
    const isTypeScript = this.summary?.exports.scope.file.isTypeScript ?? false;
    return (
      isTypeScript ||
      typeInformation?.program.getCompilerOptions().checkJs === true ||
      text.slice(0, 2000).includes("@ts-check")
    );
  }

  evaluate(term: Term): Value {
    return withBudget(() => this.evaluator.evaluate(term)) ?? UNKNOWN;
  }

  /** The set that the syntax gives, without the type checker. */
  getSyntaxSet(term: Term): ValueSet {
    return this.toSet(this.evaluate(term));
  }

  getCheckerSet(operand: Operand): ValueSet | undefined {
    const checker = this.#checker();
    return checker && this.toSet(withBudget(() => checker.evaluate(operand)) ?? UNKNOWN);
  }

  /** Whether the checker lists a string that the syntax does not. An editor's checker may have an old copy of a file. */
  isDeclaredToChecker({ subject, set, value }: StringUse): boolean {
    if (this.getCheckerSet(subject)?.declares(value) !== true) return false;
    const paths = new Set(set.places.map(({ path }) => path));
    return ![...paths].some((path) => this.#checker()?.isOutOfDate(path));
  }

  /** The set that the syntax gives. If that is open or unknown, the type checker is asked too. */
  getSet(operand: Operand): ValueSet {
    const written = this.getSyntaxSet(operand.term);
    if ((written.isClosed && written.isKnown) || written.isPlatform || written.notes.has("unchecked")) return written;
    const checked = this.getCheckerSet(operand);
    if (!checked?.isKnown) return written;
    // To the checker, the members of an object are plain strings.
    const ofObjects = written.value.filter((atom) => atom.kind === "members" && atom.enum.traits.form !== "enum");
    if (checked.isClosed) return this.toSet(withMembers(checked.value, () => ofObjects));
    return this.toSet(union([written.value, checked.value]));
  }

  /** Like `getSet`, plus the enums whose members the file compares with the subject or assigns to it. */
  getSubjectSet(site: Site): ValueSet {
    return getOrCreate(this.#subjectSets, site, () => {
      const set = this.getSet(site.subject);
      const isNoList = site.form === "lookup" && set.value.length === 0;
      if (isNoList || (set.isClosed && set.isKnown) || set.isPlatform) return set;
      const subject = this.subjects().of(site);
      const evidence = this.getComparedEnums(site);
      if (evidence.length === 0) return set;
      return this.evaluator.cached(subject, set, () =>
        this.toSet(union([set.value, evidence, isOpen(set.value) ? [] : STRING])),
      );
    });
  }

  /** The enums whose members the file compares with the subject of a site, or assigns to it. */
  getComparedEnums(site: Site): Value {
    const subject = this.subjects().of(site);
    return getOrCreate(this.#evidence, subject, () => this.#enumsMet(subject));
  }

  /** What the file assigns to the property that is compared. */
  getAssignedSet(site: Site): ValueSet {
    const subject = this.subjects().of(site);
    return getOrCreate(this.#assignedSets, subject, () =>
      this.toSet(union(subject.assigned.map((term) => this.evaluate(term)))),
    );
  }

  #enumsMet({ comparisons, assigned }: Subject): Value {
    const terms = [...comparisons.flatMap(({ candidates }) => candidates.map(({ term }) => term)), ...assigned];
    return union(
      terms.map((term) => {
        const literal = term.kind === "member" || term.kind === "name" ? soleLiteral(this.evaluate(term)) : undefined;
        return (literal && getEnum(literal)?.all) ?? [];
      }),
    );
  }

  toSet(value: Value): ValueSet {
    return getOrCreate(this.#sets, value, () => new ValueSet(value, this.evaluator.names.get(value)));
  }

  #getStrings(site: Site): StringUse[] {
    const { subject, candidates } = site;
    if (getRawString(subject.node) !== undefined) return [];
    return candidates.flatMap((candidate) => {
      const value = getRawString(candidate.node);
      if (value === undefined) return site.form === "lookup" ? this.#getListStrings(site, candidate) : [];
      if (this.isConstantMember(subject)) return [];
      return [{ value, node: candidate.node, list: undefined, subject, set: this.getSubjectSet(site), site }];
    });
  }

  /** `Color.Red === "red"` checks the enum itself. */
  isConstantMember({ term }: Operand): boolean {
    return term.kind === "member" && soleShape(this.evaluate(term.object))?.enum !== undefined;
  }

  /** In `WARM.includes(tone)` the strings are on the list's side. */
  #getListStrings(site: Site, subject: Operand): StringUse[] {
    const { term, node } = site.subject;
    const listShape =
      term.kind === "compared" && looksLikeWrittenList(term.of) ? soleShape(this.evaluate(term.of)) : undefined;
    const list = listShape?.written;
    if (!list?.length || this.evaluate(term).length === 0) return [];
    const set = this.getSet(subject);
    return set.isKnown ? list.map((value) => ({ value, node, list, subject, set, site })) : [];
  }
}
