import { markShared, widenUntyped } from "../../infer/values/operations.js";
import { unknown } from "../../infer/values/shape.js";
import type { Value } from "../../infer/values/value.js";
import { each, SELF, type Description, type Model } from "../dsl/description.js";
import { fields } from "../dsl/fields.js";
import { callback, makes, mergeShapes, returns, takes, typeAlias } from "../dsl/functions.js";
import { boxed, passedValues, tracked, unboxed } from "../dsl/state.js";
import { anyOf, arg, held, holding, lift, toOutput, typeArg, valueOrResult } from "../dsl/values.js";

const state = returns(typeArg(0, arg(0)));

const store = (contents: Description): Description => makes("SvelteStore", typeArg(0, contents));
const written = anyOf(
  tracked(arg(0), boxed("$", "$")),
  lift((value: Value) => markShared(value, widenUntyped))(
    anyOf(passedValues(boxed("$", "set")), valueOrResult(passedValues(boxed("$", "update")))),
  ),
);
/** A second argument is given the setter. */
const writable: Description = (resolve, { call }) =>
  resolve(call?.args.length === 1 ? written : anyOf(arg(0), unknown));

export const svelte: Model = {
  objects: {
    Global: {
      $state: mergeShapes(state, fields({ raw: state })),
      $derived: mergeShapes(state, fields({ by: returns(typeArg(0, valueOrResult(arg(0)))) })),
    },
    '"svelte/store"': {
      writable: store(writable),
      readable: store(anyOf(arg(0), unknown)),
      derived: makes("SvelteStore", anyOf(valueOrResult(arg(1)), unknown)),
      get: returns(toOutput(arg(0))),
      ...each("Writable Readable", typeAlias(holding("SvelteStore", typeArg(0)))),
    },
    SvelteStore: { [SELF.output]: held, [SELF.abilities]: unboxed(held), subscribe: takes({ 0: callback(held) }) },
  },
};
