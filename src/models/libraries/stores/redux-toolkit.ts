import { getArgument, type Call } from "../../../infer/values/call.js";
import { ANY_CALL, getCallResult, getInitialProperty } from "../../../infer/values/operations.js";
import { NOTHING, shape, UNKNOWN, unknown } from "../../../infer/values/shape.js";
import { declaredStrings, soleShape, union, type Value } from "../../../infer/values/value.js";
import { each, SELF, words, type Context, type Description, type Model } from "../../dsl/description.js";
import { eachField, field, fields } from "../../dsl/fields.js";
import { callback, callsBack, makes, mergeShapes, returns, takes, typeAlias } from "../../dsl/functions.js";
import { ANY_CHANGE, getChanges, listValues, storeState } from "../../dsl/stores.js";
import {
  arg,
  firstKnown,
  held,
  holding,
  lastArg,
  lift,
  promise,
  prop,
  self,
  toOutput,
  valueOrResult,
} from "../../dsl/values.js";

const TOOLKIT = "@reduxjs/toolkit";
const BUILDER_METHODS = "addCase addMatcher addDefaultCase";
/** Ways to start a store with another state than its slices'. */
const PRELOADERS = words("preloadedState persistReducer persistCombineReducers createStore legacy_createStore");

/** The reducers of an object, or those that a function adds to a builder. */
function getReducers(cases: Value, { search, importer = "" }: Context): Value {
  const builder = soleShape(cases)?.usage?.(0);
  if (!builder) return union(listValues(cases).map((entry) => getInitialProperty(entry, "reducer") ?? entry));
  const isFollowed = builder.at("addCase").passed(1).isAll && builder.at("addAsyncThunk").passed(1).value.length === 0;
  const calls = words(BUILDER_METHODS).flatMap((name) => search?.getCalls(name, importer) ?? []);
  return union([
    ...calls.map((call) => getArgument(call, call.args.length - 1)),
    isFollowed && calls[0] ? NOTHING : UNKNOWN,
  ]);
}

const reduced = (initial: Description, ...cases: Description[]): Description =>
  storeState(initial, (resolve, context) => {
    const home = context.search?.getPackage(context.importer ?? "");
    const isPreloaded = !home || PRELOADERS.some((word) => home.isInProject(word));
    const changes = cases.flatMap((reducers) => getChanges(getReducers(resolve(reducers), context)));
    return isPreloaded ? [...changes, ANY_CHANGE] : changes;
  });

const getOption = (options: Value, key: string): Value =>
  getInitialProperty(options, key) ?? (soleShape(options)?.spreads?.().length === 0 ? NOTHING : UNKNOWN);
const option = (key: string): Description => lift((options: Value) => getOption(options, key))(arg(0));
const sliceState = reduced(option("initialState"), option("reducers"), option("extraReducers"));
const reducerState = reduced(arg(0), arg(1));

const withStatus = (statuses: string): Description =>
  fields({ meta: fields({ requestStatus: () => declaredStrings(words(statuses)) }) });
const dispatch = returns(toOutput(arg(0)));

/** What the functions of an object, or of a builder, are given. The state is `held`. */
const handler = callback(held, withStatus("pending fulfilled rejected"));
const cases = (state: Description): Description => holding("ReduxCases", state);

/** The state of a reducer, or of an object of reducers. */
const getState =
  (reducers: Description): Description =>
  (resolve) => {
    const value = resolve(reducers);
    return resolve(soleShape(value)?.initial ? eachField(() => value, toOutput(field)) : toOutput(() => value));
  };
const configuredState = getState(option("reducer"));

/** The state of the package's store, if it has just one. */
const rootState: Description = (resolve, { search, importer = "" }) => {
  const files = search?.getPackage(importer)?.findFiles("configureStore", TOOLKIT) ?? [];
  const [call, another]: Call[] = files.flatMap((file) => search?.getCalls("configureStore", file) ?? []);
  return call && !another ? resolve(configuredState, { call }) : UNKNOWN;
};

/** What a selector finds in the store. */
const selected = lift((selector: Value, state: Value) => getCallResult(selector, { ...ANY_CALL, args: [() => state] }));
const useSelector = takes({ 0: callback(rootState) }, selected(arg(0), rootState));

/** `useSelector.withTypes<State>()` is the same hook. */
const typable = (hook: Description): Description => mergeShapes(hook, fields({ withTypes: returns(hook) }));

/** `createSelector(first, second, combine)`, or with the first two in a list. */
const selectorInput = (index: number): Description =>
  selected(firstKnown(prop(arg(0), String(index)), arg(index)), rootState);
const createSelector: Description = (resolve) =>
  shape({
    call: (call) => resolve(returns(() => resolve(valueOrResult(lastArg), { call }))),
    parameter: (index, call) =>
      index > 0 && index + 1 === call?.args.length
        ? shape({ parameter: (at) => resolve(selectorInput(at), { call }) })
        : UNKNOWN,
  });

export const reduxToolkit: Model = {
  searchedCalls: `configureStore createSlice createAsyncThunk ${BUILDER_METHODS}`,
  objects: {
    [`"${TOOLKIT}"`]: {
      createSlice: takes(
        { 0: fields(each("reducers extraReducers selectors", cases(sliceState))) },
        fields({ reducer: holding("ReduxReducer", sliceState) }),
      ),
      createReducer: takes({ 1: cases(reducerState) }, holding("ReduxReducer", reducerState)),
      createSelector: typable(createSelector),
      combineReducers: makes("ReduxReducer", getState(arg(0))),
      configureStore: makes("ReduxStore", configuredState),
      createAsyncThunk: takes(
        { 1: callback(unknown, fields({ dispatch, getState: returns(rootState) })) },
        returns("ReduxThunk"),
      ),
    },
    '"react-redux"': {
      useSelector: typable(useSelector),
      TypedUseSelectorHook: typeAlias(useSelector),
      useStore: typable(makes("ReduxStore", rootState)),
      useDispatch: typable(returns(dispatch)),
      connect: takes({ 0: callback(rootState) }),
    },
    ReduxCases: { [SELF.abilities]: callback("ReduxBuilder") },
    ReduxCase: { [SELF.abilities]: handler, reducer: handler },
    ReduxBuilder: each(BUILDER_METHODS, callsBack(handler, self)),
    ReduxReducer: { [SELF.output]: held, [SELF.abilities]: returns(held) },
    ReduxStore: { getState: returns(held), dispatch },
    ReduxThunk: { [SELF.output]: promise(withStatus("fulfilled rejected")) },
  },
  others: { ReduxCases: "ReduxCase" },
};
