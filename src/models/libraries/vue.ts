import { markShared, unboxValue, widenUntyped } from "../../infer/values/operations.js";
import { unknown } from "../../infer/values/shape.js";
import { soleShape } from "../../infer/values/value.js";
import { each, SELF, type Description, type Model, type Properties } from "../dsl/description.js";
import { eachField, field } from "../dsl/fields.js";
import { callback, returns, takes, typeAlias } from "../dsl/functions.js";
import { boxed, tracked, unboxed, withAssigned } from "../dsl/state.js";
import { arg, firstKnown, held, holding, lastArg, lift, prop, typeArg, valueOrResult } from "../dsl/values.js";
import { declaredProp, VUE_MODULES } from "./vue-props.js";

/** A proxy of an object. Its properties are tracked if the object is written right there. */
function trackedProxy(object: Description): Description {
  return (resolve, context) => {
    const target = resolve(object);
    return soleShape(target)?.shared
      ? withAssigned(target, context.call?.result?.())
      : markShared(target, widenUntyped);
  };
}

const box = (contents: Description): Description => holding("VueRef", typeArg(0, contents));
const getter = valueOrResult(firstKnown(prop(arg(0), "get"), arg(0)));

const reactivity: Properties = {
  ...each("ref shallowRef", returns(box(tracked(arg(0), boxed("value", "value"))))),
  ...each("reactive shallowReactive", returns(typeArg(0, trackedProxy(arg(0))))),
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
      ...each("Ref ShallowRef ComputedRef WritableComputedRef", typeAlias(box(unknown))),
      toRefs: returns(eachField(arg(0), holding("VueRef", field))),
    }),
    VueRef: { [SELF.abilities]: unboxed(held), value: held },
  },
};
