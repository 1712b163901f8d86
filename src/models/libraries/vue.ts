import { unboxValue } from "../../infer/values/operations.js";
import { unknown } from "../../infer/values/shape.js";
import { each, SELF, type Description, type Model, type Properties } from "../dsl/description.js";
import { eachField, field } from "../dsl/fields.js";
import { callback, returns, takes, typeOf } from "../dsl/functions.js";
import { boxed, proxyOf, result, tracked, unboxesTo } from "../dsl/state.js";
import { arg, firstKnown, held, holding, lastArg, lift, prop, typeArg, valueOrResult } from "../dsl/values.js";
import { declaredProp, VUE_MODULES } from "./vue-props.js";

const box = (contents: Description): Description => holding("VueRef", typeArg(0, contents));
const getter = valueOrResult(firstKnown(prop(arg(0), "get"), arg(0)));

const reactivity: Properties = {
  ...each("ref shallowRef", returns(box(tracked(arg(0), boxed("value", "value"))))),
  ...each("reactive shallowReactive", returns(typeArg(0, proxyOf(arg(0), result())))),
  ...each("unref toValue", returns(lift(unboxValue)(arg(0)))),
  computed: returns(box(getter)),
  watch: takes({ 1: callback(valueOrResult(lift(unboxValue)(arg(0)))) }),
};

/** Vue's reactive state. Nuxt offers these names without an import. */
export const vue: Model = {
  readers: "watch unref toValue isRef",
  objects: {
    Global: { ...reactivity, defineModel: returns(box(declaredProp(lastArg))) },
    ...each(VUE_MODULES, {
      ...reactivity,
      ...each("Ref ShallowRef ComputedRef WritableComputedRef", typeOf(box(unknown))),
      toRefs: returns(eachField(arg(0), holding("VueRef", field))),
    }),
    VueRef: { [SELF.abilities]: unboxesTo(held), value: held },
  },
};
