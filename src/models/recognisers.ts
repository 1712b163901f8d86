import type { Recogniser } from "./dsl/recognition.js";
import { reduxActions } from "./libraries/stores/redux-actions.js";
import { FAMILIES } from "./platform/families.js";

/** What can tell its strings without knowing where a value comes from, by the name of its family. */
export const RECOGNISERS: [family: string, Recogniser][] = [
  ...Object.entries(FAMILIES).filter(([, family]) => "recognise" in family),
  ["actionType", reduxActions],
];
