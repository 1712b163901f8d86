import { getInitialProperty, getProperty, unboxValue } from "../../infer/values/operations.js";
import { shape, UNKNOWN } from "../../infer/values/shape.js";
import type { Value } from "../../infer/values/value.js";
import { each, SELF, type Description, type Model } from "../dsl/description.js";
import { fields, heldOption } from "../dsl/fields.js";
import { callback, callsBack, method, returns, typeAlias } from "../dsl/functions.js";
import { partly, withAssigned } from "../dsl/state.js";
import { arg, held, holding, lastArg, typeArg, valueOrResult } from "../dsl/values.js";
import { declaredProp, declaredProps, emitter, VUE_MODULES } from "./vue-props.js";

const props = declaredProps(heldOption("props"));

/** `this` in a component whose options are `held`. */
const instance: Description = (resolve, { call }) => {
  const own = (key: string): Value | undefined => getInitialProperty(resolve(held), key);
  const isMixed = own("mixins") ?? own("extends") ?? own("asyncData");
  function get(key: string): Value {
    if (key === "$emit") return isMixed ? UNKNOWN : resolve(emitter(heldOption("emits"), heldOption("props")));
    const prop = getInitialProperty(own("props"), key);
    if (prop) return resolve(declaredProp(() => prop));
    const computed = getInitialProperty(own("computed"), key);
    if (computed) return resolve(valueOrResult(() => getInitialProperty(computed, "get") ?? computed));
    const initial = getInitialProperty(resolve(valueOrResult(heldOption("data"))), key);
    if (!initial)
      return (
        getInitialProperty(own("methods"), key) ??
        unboxValue(getInitialProperty(resolve(valueOrResult(heldOption("setup"))), key) ?? UNKNOWN)
      );
    const usage = call?.self?.();
    const throughData = usage?.at("$data").at(key).assigned();
    const seesAll = !isMixed && throughData?.isAll && throughData.value.length === 0;
    return withAssigned(initial, usage && (seesAll ? usage : partly(usage)).at(key));
  }
  return shape({ get });
};

const inInstance = method(instance);
const functions = fields({}, (resolve) => shape({ ...resolve(inInstance)[0], get: () => resolve(inInstance) }));
const options = fields(
  {
    ...each("methods computed watch", functions),
    setup: callback(props, fields({ emit: emitter(heldOption("emits"), heldOption("props")) })),
  },
  inInstance,
);

/** A component is used through its attributes, and its name stands for its instances. */
const component =
  (attributes: Description, made: Description): Description =>
  (resolve) =>
    shape({ parameter: () => resolve(attributes), asType: () => resolve(made) });

const define = callsBack(holding(options, lastArg), holding(component(props, instance), lastArg));
const setupInstance: Description = (resolve) =>
  shape({ get: (key) => (key === "$emit" ? resolve(arg(1)) : getProperty(resolve(arg(0)), key)) });

export const vueComponents: Model = {
  objects: {
    Syntax: { component: define, setup: returns(component(arg(0), setupInstance)) },
    // The macros of a `<script setup>` are never imported.
    Global: {
      defineProps: returns(typeArg(0, declaredProps(arg(0)))),
      defineEmits: returns(emitter(arg(0))),
      withDefaults: returns(arg(0)),
      ...each("defineComponent defineNuxtComponent", define),
    },
    ...each(VUE_MODULES, {
      ...each("defineComponent extend component", define),
      PropType: typeAlias(holding("VuePropType", typeArg(0))),
    }),
    VuePropType: { [SELF.output]: held },
  },
};
