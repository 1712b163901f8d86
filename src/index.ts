export { plugin as default } from "../configs/plugin.js";
export { collect } from "./collection/collect.js";
export type { Collection, CollectionEntry, CollectionModule, CollectOptions } from "./collection/types.js";
