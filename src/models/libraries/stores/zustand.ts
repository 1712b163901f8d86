import { ANY_CALL, getInitialProperty } from "../../../infer/values/operations.js";
import { shape, UNKNOWN } from "../../../infer/values/shape.js";
import { soleShape, type Value } from "../../../infer/values/value.js";
import { each, SELF, type Description, type Model } from "../../dsl/description.js";
import { callback, returns, takes } from "../../dsl/functions.js";
import { orAnything, partly } from "../../dsl/state.js";
import { ANY_CHANGE, getChanges, storeState, type Change } from "../../dsl/stores.js";
import { arg, held, holding, lift, prop, typeArg, valueOrResult } from "../../dsl/values.js";

/** What is passed to `set`. */
function getSetChanges(creator: Value): Change[] {
  const { arity, usage } = soleShape(creator) ?? {};
  return arity === 0 ? [] : getChanges(orAnything(usage?.(0).passed(0)));
}

/** Any file can call `setState` on a store, under whatever name it knows the store. */
const state = storeState(arg(0), (resolve, { call, search, importer = "" }) => {
  const isSetElsewhere = search?.getPackage(importer)?.isInProject("setState") ?? true;
  const setHere = getChanges(call?.result?.().at("setState").passed(0).value ?? []);
  return [...getSetChanges(resolve(arg(0))), ...(isSetElsewhere ? [...setHere, ANY_CHANGE] : [])];
});

/** A creator inside middleware cannot tell what the middleware further out does. */
const innerState = (creator: Description): Description =>
  storeState(creator, (resolve) => [...getSetChanges(resolve(creator)), ANY_CHANGE]);

const setState = takes({ 0: callback(held) });
const toCreator = (contents: Description): Description => holding("ZustandCreator", contents);
const store = (contents: Description): Description =>
  takes({ 0: toCreator(contents) }, holding("ZustandStore", contents));

/** `create(creator)`, `create()(creator)` and `create<State>()(creator)`. */
const create: Description = (resolve) =>
  shape({
    parameter: (index, call) => (index === 0 ? resolve(toCreator(typeArg(0, state)), { call }) : UNKNOWN),
    call: (call) =>
      call.args.length > 0
        ? resolve(holding("ZustandStore", typeArg(0, state)), { call })
        : resolve(store(call.typeArgs[0] ?? state)),
  });

const middleware = (result: Description): Description => takes({ 0: toCreator(innerState(arg(0))) }, result);

/** Storage may hold what no code sets. */
const persisted = lift((creator: Value) => {
  const { usage, call } = soleShape(creator) ?? {};
  return usage && call ? shape({ call, usage: (index) => partly(usage(index)) }) : UNKNOWN;
});

const combined = lift((initial: Value, creator: Value) => {
  const { usage, call } = soleShape(creator) ?? {};
  if (!usage || !call) return UNKNOWN;
  const both = shape({ initial: (key) => getInitialProperty(call(ANY_CALL), key) ?? getInitialProperty(initial, key) });
  return shape({ usage, call: () => both });
})(arg(0), arg(1));

/** Without a selector at this position, a hook gives the whole state. */
const hook = (at: number, contents: Description): Description =>
  takes({ [at]: callback(contents) }, (resolve, { call }) =>
    resolve(call?.args.length === at && !call.spreads ? contents : valueOrResult(arg(at))),
  );

export const zustand: Model = {
  objects: {
    ...each('"zustand" "zustand/vanilla" "zustand/traditional"', {
      ...each("default create createStore createWithEqualityFn", create),
      useStore: hook(1, valueOrResult(prop(arg(0), "getState"))),
    }),
    ...each('"zustand/middleware" "zustand/middleware/immer"', {
      ...each("devtools immer subscribeWithSelector", middleware(arg(0))),
      persist: middleware(persisted(arg(0))),
      combine: takes({ 1: toCreator(innerState(combined)) }, combined),
    }),
    ZustandCreator: { [SELF.abilities]: callback(setState, returns(held), "ZustandStore") },
    ZustandStore: {
      [SELF.abilities]: hook(0, held),
      getState: returns(held),
      setState,
      subscribe: takes({ 0: callback(held) }),
    },
  },
};
