import { markShared, widenUntyped } from "../../infer/values/operations.js";
import { shape, unknown } from "../../infer/values/shape.js";
import { soleShape, type Value } from "../../infer/values/value.js";
import { each, SELF, type Description, type Model, type Properties } from "../dsl/description.js";
import { fields } from "../dsl/fields.js";
import { callback, returns, takes, typeOf } from "../dsl/functions.js";
import { boxed, passedTo, tracked, unboxesTo } from "../dsl/state.js";
import { anyOf, arg, held, holding, lift, outputOf, typeArg, valueOrResult } from "../dsl/values.js";

const state = returns(typeArg(0, arg(0)));
const rune =
  (itself: Description, properties: Properties): Description =>
  (resolve) =>
    shape({ ...soleShape(resolve(itself)), ...soleShape(resolve(fields(properties))) });

const store = (contents: Description): Description => returns(holding("SvelteStore", typeArg(0, contents)));
const written = anyOf(
  tracked(arg(0), boxed("$", "$")),
  lift((value: Value) => markShared(value, widenUntyped))(
    anyOf(passedTo(boxed("$", "set")), valueOrResult(passedTo(boxed("$", "update")))),
  ),
);
/** A second argument is given the setter. */
const writable: Description = (resolve, { call }) =>
  resolve(call?.args.length === 1 ? written : anyOf(arg(0), unknown));

export const svelte: Model = {
  objects: {
    Global: {
      $state: rune(state, { raw: state }),
      $derived: rune(state, { by: returns(typeArg(0, valueOrResult(arg(0)))) }),
    },
    '"svelte/store"': {
      writable: store(writable),
      readable: store(anyOf(arg(0), unknown)),
      derived: returns(holding("SvelteStore", anyOf(valueOrResult(arg(1)), unknown))),
      get: returns(outputOf(arg(0))),
      ...each("Writable Readable", typeOf(holding("SvelteStore", typeArg(0)))),
    },
    SvelteStore: { [SELF.output]: held, [SELF.abilities]: unboxesTo(held), subscribe: takes({ 0: callback(held) }) },
  },
};
