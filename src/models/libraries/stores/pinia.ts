import type { UsageInfo } from "../../../infer/values/call.js";
import { getInitialProperty, getProperty, unboxValue } from "../../../infer/values/operations.js";
import { shape, UNKNOWN, unknown } from "../../../infer/values/shape.js";
import { getShapes, soleShape, union } from "../../../infer/values/value.js";
import { each, type Description, type Model } from "../../dsl/description.js";
import { eachField, field, fields, heldOption } from "../../dsl/fields.js";
import { callback, callsBack, method, returns, takes } from "../../dsl/functions.js";
import { ANY_CHANGE, getChanges, listValues, storeState, type Change } from "../../dsl/stores.js";
import { arg, held, holding, lastArg, valueOrResult } from "../../dsl/values.js";

// What `defineStore` is given, its options or its setup function, is `held`.

const getStoreChanges = (store: UsageInfo): Change[] => [store, ...getChanges(store.at("$patch").passed(0).value)];

/** Whoever uses a store can assign to it, so its state is never closed, unless it has a type. */
const state = storeState(heldOption("state"), (resolve) => {
  const actions = getShapes(union(listValues(resolve(heldOption("actions")))));
  return [...actions.flatMap(({ usage }) => (usage ? getStoreChanges(usage("this")) : [])), ANY_CHANGE];
});

const ofOptions: Description = (resolve) =>
  shape({
    get(key) {
      if (key === "$state") return resolve(state);
      if (key === "$patch") return resolve(takes({ 0: callback(state) }));
      if (key === "$subscribe") return resolve(takes({ 0: callback(unknown, state) }));
      const getter = getInitialProperty(resolve(heldOption("getters")), key);
      if (getter) return resolve(valueOrResult(() => getter));
      return getInitialProperty(resolve(heldOption("actions")), key) ?? getProperty(resolve(state), key);
    },
  });

const ofSetup: Description = (resolve) =>
  shape({ get: (key) => unboxValue(getInitialProperty(resolve(valueOrResult(held)), key) ?? UNKNOWN) });

const store: Description = (resolve) => resolve(soleShape(resolve(held))?.call ? ofSetup : ofOptions);
const options = fields({ getters: fields({}, method(store, state)), actions: fields({}, method(store)) });

/** A setup function may be followed by the options of plugins. */
const definition: Description = (resolve, { call }) => resolve(call?.args.length === 3 ? arg(1) : lastArg);

const defined =
  (described: Description): Description =>
  (resolve) =>
    resolve(described, { held: () => resolve(definition) });

const functions = {
  defineStore: callsBack(defined(options), defined(returns(store))),
  storeToRefs: returns(eachField(arg(0), holding("VueRef", field))),
};

/** Nuxt offers these names without an import. */
export const pinia: Model = { objects: each('"pinia" Global', functions) };
