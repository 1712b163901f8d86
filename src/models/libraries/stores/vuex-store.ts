// Finds a package's Vuex store, and lists what each of its namespaces declares.
import { countStep } from "../../../infer/values/budget.js";
import { getArgument } from "../../../infer/values/call.js";
import { getPart, getParts, type Package, type ProjectSearch } from "../../../infer/values/project-search.js";
import { FALSE } from "../../../infer/values/shape.js";
import { soleShape, soleString, type Value } from "../../../infer/values/value.js";
import { getOrCreate } from "../../../shared/maps.js";
import { relativePath } from "../../../shared/paths.js";

const KINDS = ["actions", "mutations", "getters"] as const;
export type Kind = (typeof KINDS)[number];

export interface Namespace {
  names: Record<Kind, Set<string>>;
  /** The kinds of which it declares some that cannot be read. */
  unread: Set<Kind>;
  /** Modules that cannot be read may be added: with a namespace of their own, or perhaps without one. */
  gains: Set<"namespaces" | "names">;
}

/** Stands for a module's name that is only known at run time. */
export const ANY_NAME = "*";

const isEnabled = (option: Value): boolean => option.length > 0 && option !== FALSE;

export class VuexStore {
  /** By prefix: "", "cart/", "cart/items/". */
  readonly namespaces = new Map<string, Namespace>();
  /** For each action's function, the prefixes of the modules that have it. */
  readonly actionHomes = new Map<object, string[]>();
  /** The prefix of each module, by its path. */
  readonly #prefixes = new Map([["", ""]]);

  at(prefix: string): Namespace {
    return getOrCreate(this.namespaces, prefix, () => ({
      names: { actions: new Set(), mutations: new Set(), getters: new Set() },
      unread: new Set(),
      gains: new Set(),
    }));
  }

  /** `isNamespaced` is for a module that does not say. */
  add(module: Value, path: string[], isNamespaced = false): void {
    const outer = this.#getPrefix(path.slice(0, -1));
    const name = path.at(-1);
    const option = getPart(module, "namespaced");
    const prefix =
      name !== undefined && (option.length > 0 ? isEnabled(option) : isNamespaced) ? `${outer}${name}/` : outer;
    this.#prefixes.set(path.join("/"), prefix);
    if (path.includes(ANY_NAME)) this.at(outer).gains.add("namespaces");
    if (option.some(({ kind }) => kind === "unknown")) this.at(outer).gains.add("names");
    for (const kind of KINDS) this.declare(kind, getPart(module, kind), prefix);
    for (const { key, value } of getParts(getPart(module, "modules"))) {
      if (key === undefined) this.at(prefix).gains.add("names");
      else countStep(() => this.add(value(), [...path, key]));
    }
  }

  declare(kind: Kind, table: Value, prefix: string): void {
    const { names, unread } = this.at(prefix);
    for (const { key, value } of getParts(table)) {
      // `{ root: true, handler() {} }` stands outside its module's namespace.
      const isObject = kind === "actions" && soleShape(value())?.outline?.kind === "object";
      if (key === undefined) unread.add(kind);
      else (isObject && isEnabled(getPart(value(), "root")) ? this.at("").names : names)[kind].add(key);
      const handler = kind === "actions" && soleShape(isObject ? getPart(value(), "handler") : value())?.outline;
      if (handler) getOrCreate(this.actionHomes, handler.id, () => []).push(prefix);
    }
  }

  /** A parent that was not seen is taken to have a namespace. */
  #getPrefix(path: string[]): string {
    return this.#prefixes.get(path.join("/")) ?? `${this.#getPrefix(path.slice(0, -1))}${path.at(-1)}/`;
  }
}

/** The stores that a file's package makes, as one. Nothing if it makes none. */
export function findVuexStore(search: ProjectSearch, file: string): VuexStore | undefined {
  const home = search.getPackage(file);
  return home && search.cached(findVuexStore, file, () => readStore(search, home));
}

export const usesNuxt = ({ dependencies }: Package): boolean =>
  dependencies.some((name) => /^nuxt(?:-edge)?$/.test(name));

function readStore(search: ProjectSearch, home: Package): VuexStore | undefined {
  const store = new VuexStore();
  const findCalls = (name: string, quoted?: string) =>
    home.findFiles(name, quoted).flatMap((file) => search.getSyntaxCalls(name, file));
  const roots = [...findCalls("Store", "vuex"), ...findCalls("createStore", "vuex")].map((call) =>
    getArgument(call, 0),
  );
  for (const root of roots) store.add(root, []);
  const isNuxt = usesNuxt(home);
  if (isNuxt && roots.length === 0) addNuxtFolder(store, search, home);
  if (store.namespaces.size === 0) return undefined;

  for (const call of findCalls("registerModule")) store.add(getArgument(call, 1), getPath(getArgument(call, 0)));
  const hasAddOns = home.dependencies.some((name) => name !== "vuex" && name.includes("vuex"));
  if (isNuxt || hasAddOns || roots.some((root) => getPart(root, "plugins").length > 0))
    store.at("").gains.add("namespaces");
  return store;
}

/** `"cart"` or `["cart", id]` */
function getPath(given: Value): string[] {
  const names = soleShape(given)?.outline?.kind === "list" ? getParts(given).map(({ value }) => value()) : [given];
  return names.map((name) => soleString(name) ?? ANY_NAME);
}

/** Nuxt 2 makes a module of each file in `store`, but for files such as `actions.js`, which hold one part of a module. */
function addNuxtFolder(store: VuexStore, search: ProjectSearch, home: Package): void {
  for (const file of home.findFiles("export")) {
    const [, inStore] = /^(?:[^/]+\/)?store\/(.+)\.m?[jt]s$/.exec(relativePath(home.folder, file)) ?? [];
    if (inStore === undefined) continue;
    const path = inStore
      .replace(/(?:^|\/)index$/, "")
      .split("/")
      .filter(Boolean);
    const exported = search.getSyntaxExports(file);
    const whole = soleShape(getPart(exported, "default")) ? getPart(exported, "default") : exported;
    const kind = KINDS.find((name) => name === path.at(-1));
    if (kind)
      store.declare(
        kind,
        whole,
        path
          .slice(0, -1)
          .map((name) => `${name}/`)
          .join(""),
      );
    else if (path.at(-1) !== "state") store.add(whole, path, true);
  }
}
