import type { Model } from "../../dsl/description.js";
import { lit } from "./lit.js";
import { pinia } from "./pinia.js";
import { reduxToolkit } from "./redux-toolkit.js";
import { vuex } from "./vuex.js";
import { zustand } from "./zustand.js";

export const STORES: Model[] = [lit, pinia, reduxToolkit, vuex, zustand];
