import { getArgument, type Call } from "../../infer/values/call.js";
import { getLiterals } from "../../infer/values/enum.js";
import { asDeclared, getElement, getInitialProperty, getKeys, widen } from "../../infer/values/operations.js";
import { NOTHING, UNKNOWN } from "../../infer/values/shape.js";
import { declaredStrings, soleShape, soleString, union, type Value } from "../../infer/values/value.js";
import type { Description } from "../dsl/description.js";
import { eachField, field } from "../dsl/fields.js";
import { takes } from "../dsl/functions.js";
import { held, holding, lift, mustBe, toNames } from "../dsl/values.js";

export const VUE_MODULES = '"vue" "@vue/composition-api" "@vue/reactivity" "@vue/runtime-core"';

/** What a prop holds, going by its `validator`, or else its `PropType`. */
export const declaredProp = lift((options: Value) => {
  const fallback = getInitialProperty(options, "default") ?? NOTHING;
  const validated = soleShape(getInitialProperty(options, "validator") ?? UNKNOWN)?.accepts?.();
  if (validated)
    return union([
      asDeclared(validated),
      fallback.filter(({ kind }) => kind === "literal"),
      [{ kind: "note", note: "enforced" }],
    ]);
  return soleShape(getInitialProperty(options, "type") ?? options)?.output?.() ?? union([widen(fallback), UNKNOWN]);
});

export const declaredProps = (declaration: Description): Description => eachField(declaration, declaredProp(field));

const lowerCase = (text: string): string => text.toLowerCase();
const kebabCase = (name: string): string => name.replace(/\B[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
const camelCase = (name: string): string => name.replace(/-(\w)/g, (_, letter: string) => letter.toUpperCase());

/** Also accepts the implied events, and other spellings: Vue treats `nodeToggle` and `node-toggle` as one event. */
const alsoPassing = lift((names: Value, implied: Value) => {
  const styles = (name: string): string[] => [name, kebabCase(name), camelCase(name)];
  const others = getLiterals([...names, ...implied]).flatMap(({ value }) => styles(String(value)));
  return union([names, others.map((value) => ({ kind: "stray", value }))]);
});

/** A prop `onSubmit` declares the event "submit". */
const eventsOfProps = (props: Value): string[] =>
  getLiterals(props).flatMap(({ value }) => /^on([A-Z].*)/.exec(String(value))?.[1]?.replace(/^./, lowerCase) ?? []);

/** The events that the other macros of a `<script setup>` declare. */
const eventsOfMacros: Description = (_, { search }) => {
  const findCalls = (macro: string): Call[] => search?.getCalls(macro, search.path) ?? [];
  const models = findCalls("defineModel").map((call) => `update:${soleString(getArgument(call, 0)) ?? "modelValue"}`);
  const props = findCalls("defineProps").map((call) => call.typeArgs[0]?.() ?? getArgument(call, 0));
  return declaredStrings([...models, ...eventsOfProps(props.flatMap((all) => [...getKeys(all), ...getElement(all)]))]);
};

/** The function that emits the events of this list or object. */
export function emitter(emits: Description, props?: Description): Description {
  const implied = props
    ? lift((names: Value) => declaredStrings(eventsOfProps(names)))(toNames(props))
    : eventsOfMacros;
  return holding(takes({ 0: mustBe(held) }), alsoPassing(toNames(emits), implied));
}
