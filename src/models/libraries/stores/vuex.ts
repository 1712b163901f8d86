import { getArgument } from "../../../infer/values/call.js";
import { getInitialProperty } from "../../../infer/values/operations.js";
import type { ProjectSearch, SyntaxShape } from "../../../infer/values/project-search.js";
import { FALSE, shape, UNKNOWN } from "../../../infer/values/shape.js";
import { soleShape, soleString } from "../../../infer/values/value.js";
import { findNearest } from "../../../shared/nearest.js";
import { each, type Description, type Model, type Properties, type Violation } from "../../dsl/description.js";
import { fields } from "../../dsl/fields.js";
import { classType, makes, returns, takes } from "../../dsl/functions.js";
import { findNearMisses } from "../../dsl/matchers.js";
import { arg, held } from "../../dsl/values.js";
import { ANY_NAME, findVuexStore, usesNuxt, type Kind, type VuexStore } from "./vuex-store.js";

const SINGULAR = { actions: "an action", mutations: "a mutation", getters: "a getter" };

/** What is wrong with a name that is used inside the module of this prefix. */
function checkName(store: VuexStore, kind: Kind, local: string, written: string): Violation | undefined {
  const wanted = local + written;
  const declared = [...store.namespaces].flatMap(([prefix, { names }]) =>
    Array.from(names[kind], (name) => prefix + name),
  );
  if (declared.includes(wanted)) return undefined;
  const inReach = declared.flatMap((name) => (name.startsWith(local) ? name.slice(local.length) : []));
  const offered = inReach.filter((name) => !name.includes(ANY_NAME));
  const unprefixed = offered.filter((name) => name.endsWith(`/${written}`));
  const nearMisses = findNearMisses(written, offered);

  const [prefix = ""] = [...store.namespaces.keys()]
    .filter((known) => wanted.startsWith(known))
    .sort()
    .slice(-1);
  const { unread, gains } = store.at(prefix);
  const mayBeAdded = wanted.includes("/", prefix.length) ? gains.size > 0 : gains.has("names") && !unprefixed[0];
  if ((unread.has(kind) || mayBeAdded) && nearMisses.length === 0) return undefined;
  const isOfRoot = local !== "" && declared.includes(written);
  return {
    what: `${SINGULAR[kind]} of the Vuex ${local ? `module "${local.slice(0, -1)}"` : "store"}`,
    explanation: isOfRoot ? "A name outside the module needs { root: true }." : "Vuex will not find it.",
    suggestions: isOfRoot
      ? []
      : [...new Set([...nearMisses, ...findNearest(written, offered), ...unprefixed.slice(0, 3)])],
    // Any code that gets the store can register a module, but rarely inside one of the project's modules.
    isPartlySeen: prefix === "" || wanted.includes("/", prefix.length) || unread.has(kind) || mayBeAdded,
  };
}

/** The names that may be used in any of the modules of these prefixes. */
const declaredNames =
  (kind: Kind, prefixes: string[]): Description =>
  (resolve, { search, importer }) => {
    const store = search && findVuexStore(search, importer ?? search.path);
    if (!store) return UNKNOWN;
    return resolve({
      check(written) {
        const violations = prefixes.map((prefix) => checkName(store, kind, prefix, written));
        return violations.includes(undefined) ? undefined : violations[0];
      },
    });
  };

/** `dispatch(name, payload, options)` or `dispatch({ type: name }, options)`, and the same for `commit`. */
function sender(kind: Kind, prefixes = [""]): Description {
  const names: Description = (resolve, { call }) => {
    const isByObject = soleShape(getArgument(call, 0)) !== undefined;
    const options = getArgument(call, isByObject ? 1 : 2);
    const root =
      soleShape(options)?.spreads?.().length === 0 ? (getInitialProperty(options, "root") ?? FALSE) : undefined;
    const isLocal = options.length === 0 || root === FALSE;
    const allowed = declaredNames(kind, isLocal ? prefixes : root?.[0]?.kind === "other" ? [""] : ["", ...prefixes]);
    return resolve(isByObject ? fields({ type: allowed }) : allowed);
  };
  return takes({ 0: names });
}

const inAction =
  (kind: Kind) =>
  (action: SyntaxShape, search: ProjectSearch): Description | undefined => {
    const prefixes = findVuexStore(search, search.path)?.actionHomes.get(action.id);
    return prefixes && sender(kind, prefixes);
  };

/** Nuxt passes the store to these hooks of a page, and to what the files of these folders export. */
function inNuxtContext({ name = "" }: SyntaxShape, search: ProjectSearch): Description | undefined {
  const isHook = /^(?:asyncData|fetch|middleware|validate)$/.test(name);
  const home =
    isHook || /[\\/](?:plugins|middleware)[\\/]/.test(search.path) ? search.getPackage(search.path) : undefined;
  return home && usesNuxt(home) ? "VuexStore" : undefined;
}

/** `mapActions(["cart/add"])`, `mapActions("cart", { put: "add" })`. A helper that is bound to a namespace holds it. */
function mapper(kind: Kind, isBound: boolean): Description {
  return (resolve) =>
    shape({
      parameter(index, call) {
        if (!call || index !== call.args.length - 1) return UNKNOWN;
        const namespace = isBound ? soleString(resolve(held)) : index === 0 ? "" : soleString(getArgument(call, 0));
        if (namespace === undefined) return UNKNOWN;
        const names = resolve(declaredNames(kind, [namespace.replace(/([^/])$/, "$1/")]));
        return shape({ element: () => names, get: () => names });
      },
    });
}

const mappers = (isBound: boolean): Properties => ({
  mapActions: mapper("actions", isBound),
  mapMutations: mapper("mutations", isBound),
  mapGetters: mapper("getters", isBound),
});

export const vuex: Model = {
  searchedCalls: "Store createStore registerModule",
  objects: {
    '"vuex"': {
      ...mappers(false),
      ...each("createStore useStore", returns("VuexStore")),
      Store: classType("VuexStore"),
      createNamespacedHelpers: makes("VuexHelpers", arg(0)),
    },
    VuexStore: { dispatch: sender("actions"), commit: sender("mutations") },
    VuexHelpers: mappers(true),
  },
  methods: { $store: (resolve) => resolve("VuexStore") },
  firstParameters: { dispatch: inAction("actions"), commit: inAction("mutations"), store: inNuxtContext },
};
