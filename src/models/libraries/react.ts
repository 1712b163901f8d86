import { asDeclared, getParameter, markShared, widenUntyped } from "../../infer/values/operations.js";
import { shape, unknown, UNKNOWN } from "../../infer/values/shape.js";
import type { Value } from "../../infer/values/value.js";
import { each, SELF, type Description, type Model, type Properties } from "../dsl/description.js";
import { callback, makes, returns, takes } from "../dsl/functions.js";
import { passedValues, result } from "../dsl/state.js";
import { anyOf, arg, firstKnown, held, lift, prop, toOutput, tuple, typeArg, valueOrResult } from "../dsl/values.js";
import { propTypesShape } from "./prop-types.js";

const setter = result("1");
const state = typeArg(0, valueOrResult(anyOf(arg(0), passedValues(setter))));

/** A reducer exists to handle what is dispatched, so only those actions count as its values. */
const action = lift(asDeclared)(passedValues(setter));
const reduced = anyOf(arg(1), valueOrResult(arg(0)), unknown);

/** React 19 takes the context itself for its provider. */
const provided = prop(anyOf(passedValues(result("Provider")), passedValues(result())), "value");
const contextValue: Description = (resolve) => markShared(resolve(anyOf(arg(0), provided)), widenUntyped);

/** What the program is seen to assign to the result's `propTypes`. */
const assignedPropTypes: Description = (_, { call }) => {
  const seen = call?.result?.().at("propTypes").assigned().value;
  return seen?.length ? seen : UNKNOWN;
};

/** `const Chip = memo((props) => …)`, with `Chip.propTypes` further down. */
function wrapper(typeIndex: number): Description {
  const declared = propTypesShape(assignedPropTypes);
  const props = typeArg(typeIndex, declared);
  const wrapped: Description = (resolve) =>
    shape({ parameter: () => resolve(firstKnown(lift((inner: Value) => getParameter(inner, 0))(arg(0)), props)) });
  return takes({ 0: callback(props) }, wrapped);
}

const hooks: Properties = {
  useState: returns(tuple(state, unknown)),
  useReducer: takes({ 0: callback(anyOf(arg(1), unknown), action) }, tuple(reduced, unknown)),
  useContext: returns(toOutput(arg(0))),
  useMemo: returns(typeArg(0, valueOrResult(arg(0)))),
};

export const react: Model = {
  readers: "useContext useEffect[] useLayoutEffect[] useCallback[] useMemo[]",
  objects: {
    ...each('"react" "preact/compat" "preact/hooks" "preact"', {
      ...hooks,
      createContext: makes("ReactContext", typeArg(0, contextValue)),
      memo: wrapper(0),
      forwardRef: wrapper(1),
    }),
    ReactContext: { [SELF.output]: held },
  },
};
