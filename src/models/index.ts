import type { Models } from "../infer/values/models.js";
import type { ProjectSearch } from "../infer/values/project-search.js";
import type { Project } from "../project/project.js";
import { once } from "../shared/lazy.js";
import { Catalogue } from "./dsl/catalogue.js";
import { words } from "./dsl/description.js";
import { FIX_HAZARDS } from "./fix-hazards.js";
import { generatedEnums } from "./generated-enums.js";
import { builtInGlobal, builtInMethod, builtInType } from "./language/built-ins.js";
import { utilityType } from "./language/utility-types.js";
import { LIBRARIES } from "./libraries/index.js";
import { checkedType, listedName, PLATFORM, syntaxValue } from "./platform/index.js";

const gathered = once(() => {
  const models = [...PLATFORM, ...LIBRARIES];
  return {
    catalogue: new Catalogue(models),
    readers: new Set(["Set", ...models.flatMap(({ readers }) => (readers ? words(readers) : []))]),
    searchedCalls: new Set(models.flatMap(({ searchedCalls }) => (searchedCalls ? words(searchedCalls) : []))),
    markingKeys: new Set(models.flatMap(({ markingKeys = [] }) => markingKeys)),
    comparingMethods: new Map(models.flatMap(({ comparingMethods = {} }) => Object.entries(comparingMethods))),
  };
});

/** All that is known of the language, the platform and libraries. Without `search`, no model reads other files. */
export function createModels(project: Project, search?: ProjectSearch): Models {
  const { catalogue, ...names } = gathered();
  return {
    global: (name) => builtInGlobal(name) ?? catalogue.property("Global", listedName(catalogue, name), { search }),
    globalType: (name, args) =>
      builtInType(name, args) ?? utilityType(name, args) ?? catalogue.type("Global", listedName(catalogue, name), args),
    module: (specifier, importer) => catalogue.module(specifier, { project, importer, search }),
    method: (key, receiver) => builtInMethod(key, receiver) ?? catalogue.method(key, receiver, { search }),
    ofFirstParameter: (key, of) => search && catalogue.ofFirstParameter(key, () => search.getSyntaxShape(of), search),
    checkedType: (name, path) => checkedType(catalogue, name, path),
    syntax: (form) => syntaxValue(catalogue, form),
    declaredArgument: (staticOf, field) => catalogue.declaredArgument(staticOf, field),
    ...names,
    generatedEnums: () => search && generatedEnums(project, search),
    fixHazards: FIX_HAZARDS,
  };
}
