import { once } from "../../shared/lazy.js";
import type { Sources } from "../model/source.js";
import { builtInGlobal, builtInMethod, builtInType } from "./language/built-ins.js";
import { utilityType } from "./language/utility-types.js";
import { LIBRARIES } from "./libraries/index.js";
import { checkedType, listedName, PLATFORM, syntaxValue } from "./platform/index.js";
import { Catalogue } from "./vocabulary/catalogue.js";
import { words } from "./vocabulary/description.js";

/** All that is known of the language, the platform and libraries. */
export const sources = once((): Sources => {
  const models = [...PLATFORM, ...LIBRARIES];
  const catalogue = new Catalogue(models);
  return {
    global: (name) => builtInGlobal(name) ?? catalogue.property("Global", listedName(catalogue, name)),
    globalType: (name, args) =>
      builtInType(name, args) ?? utilityType(name, args) ?? catalogue.type("Global", listedName(catalogue, name), args),
    module: (specifier, importer) => catalogue.module(specifier, importer),
    method: (key, receiver) => builtInMethod(key, receiver) ?? catalogue.method(key, receiver),
    checkedType: (name, path) => checkedType(catalogue, name, path),
    syntax: (form) => syntaxValue(catalogue, form),
    declaredArgument: (staticOf, field) => catalogue.declaredArgument(staticOf, field),
    readers: new Set(["Set", ...models.flatMap(({ readers }) => (readers ? words(readers) : []))]),
    comparingMethods: new Map(models.flatMap(({ comparingMethods = {} }) => Object.entries(comparingMethods))),
  };
});
