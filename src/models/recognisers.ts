import type { Recogniser } from "./dsl/recognition.js";
import { reduxActions } from "./libraries/stores/redux-actions.js";
import { FAMILIES } from "./platform/families.js";

/** The families that recognise their strings by form alone, without tracing the value. */
export const RECOGNISERS: [family: string, Recogniser][] = [
  ...Object.entries(FAMILIES).filter(([, family]) => "recognise" in family),
  ["actionType", reduxActions],
];
