// Redux Toolkit puts its action types together, so no file holds them as strings.
import { argument } from "../../../infer/values/call.js";
import { partOf, partsOf, type Survey } from "../../../infer/values/project-search.js";
import { soleString } from "../../../infer/values/value.js";
import type { Recogniser } from "../../dsl/recognition.js";
import { words } from "../../dsl/description.js";
import { nearMissesAmong } from "../../dsl/matchers.js";

/** `createSlice({ name: "cart", reducers: { add() {} } })` makes "cart/add". */
function actionTypes(survey: Survey): string[] {
  const callsOf = (name: string) =>
    survey
      .packageOf(survey.path)
      ?.filesWith(name, "@reduxjs/toolkit")
      .flatMap((file) => survey.outlinedCallsOf(name, file).map((call) => argument(call, 0))) ?? [];
  const joined = (prefix: string | undefined, endings: (string | undefined)[]): string[] =>
    endings.flatMap((ending) => (prefix === undefined || ending === undefined ? [] : `${prefix}/${ending}`));
  return [
    ...callsOf("createSlice").flatMap((options) =>
      joined(
        soleString(partOf(options, "name")),
        partsOf(partOf(options, "reducers")).map(({ key }) => key),
      ),
    ),
    ...callsOf("createAsyncThunk").flatMap((name) => joined(soleString(name), words("pending fulfilled rejected"))),
  ];
}

export const reduxActions: Recogniser = {
  recognise(value, { role, name, survey }) {
    if (role !== "compared" || name !== "type" || !value.includes("/")) return undefined;
    const types = survey.cached(actionTypes, survey.path, () => actionTypes(survey));
    const suggestions = types.includes(value) ? [] : nearMissesAmong(value, types);
    const explanation = "It is one slip away from one that is.";
    return suggestions.length > 0 ? { what: "the type of an action of a slice", explanation, suggestions } : undefined;
  },
};
