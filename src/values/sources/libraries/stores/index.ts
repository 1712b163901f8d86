import type { Model } from "../../vocabulary/description.js";

export const STORES: Model[] = [];
