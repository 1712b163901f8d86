import type { Model } from "../vocabulary/description.js";
import { runTimeEnums } from "./run-time-enums.js";
import { vue } from "./vue.js";
import { zod } from "./zod.js";

export const LIBRARIES: Model[] = [runTimeEnums, vue, zod];
