// Redux Toolkit puts its action types together, so no file holds them as strings.
import { getArgument } from "../../../infer/values/call.js";
import { getPart, getParts, type ProjectSearch } from "../../../infer/values/project-search.js";
import { soleString } from "../../../infer/values/value.js";
import { words } from "../../dsl/description.js";
import { findNearMisses } from "../../dsl/matchers.js";
import type { Recogniser } from "../../dsl/recognition.js";

/** `createSlice({ name: "cart", reducers: { add() {} } })` makes "cart/add". */
function actionTypes(search: ProjectSearch): string[] {
  const findFirstArguments = (name: string) =>
    search
      .getPackage(search.path)
      ?.findFiles(name, "@reduxjs/toolkit")
      .flatMap((file) => search.getSyntaxCalls(name, file).map((call) => getArgument(call, 0))) ?? [];
  const joined = (prefix: string | undefined, endings: (string | undefined)[]): string[] =>
    endings.flatMap((ending) => (prefix === undefined || ending === undefined ? [] : `${prefix}/${ending}`));
  return [
    ...findFirstArguments("createSlice").flatMap((options) =>
      joined(
        soleString(getPart(options, "name")),
        getParts(getPart(options, "reducers")).map(({ key }) => key),
      ),
    ),
    ...findFirstArguments("createAsyncThunk").flatMap((name) =>
      joined(soleString(name), words("pending fulfilled rejected")),
    ),
  ];
}

export const reduxActions: Recogniser = {
  recognise(value, { role, name, search }) {
    if (role !== "compared" || name !== "type" || !value.includes("/")) return undefined;
    const types = search.cached(actionTypes, search.path, () => actionTypes(search));
    const suggestions = types.includes(value) ? [] : findNearMisses(value, types);
    const explanation = "It is one slip away from one that is.";
    return suggestions.length > 0 ? { what: "the type of an action of a slice", explanation, suggestions } : undefined;
  },
};
