import { plugin } from "../configs/plugin.js";
import { makeRequirable } from "../configs/requirable.js";
import { collect } from "./collection/compose/collect.js";

export { collect, plugin as default };
export type {
  Collection,
  CollectionEntry,
  CollectionModule,
  CollectionRules,
  CollectOptions,
} from "./collection/model/types.js";

const required = makeRequirable(plugin, { collect });
/** @internal Kept out of the declarations: TypeScript before 5.6 cannot parse this name. */
export { required as "module.exports" };
