import type { Model } from "../dsl/description.js";
import { keyMirror } from "./key-mirror.js";
import { propTypes } from "./prop-types.js";
import { react } from "./react.js";
import { runTimeEnums } from "./run-time-enums.js";
import { SCHEMAS } from "./schemas/index.js";
import { SERVERS } from "./servers/index.js";
import { STORES } from "./stores/index.js";
import { svelte } from "./svelte.js";
import { TESTING } from "./testing/index.js";
import { vueComponents } from "./vue-components.js";
import { vue } from "./vue.js";
import { zod } from "./zod.js";

export const LIBRARIES: Model[] = [
  ...[keyMirror, propTypes, react, runTimeEnums, svelte, vue, vueComponents, zod],
  ...SCHEMAS,
  ...SERVERS,
  ...STORES,
  ...TESTING,
];
