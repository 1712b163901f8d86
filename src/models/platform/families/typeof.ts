import { each, type Family } from "../../dsl/description.js";
import { closedList } from "../../dsl/matchers.js";

const types = closedList({
  what: "a result of `typeof`",
  values: "bigint boolean function number object string symbol undefined",
  // Internet Explorer, for ActiveX objects.
  rare: "unknown",
  confusions: { bool: "boolean", ...each("int integer float", "number") },
});

export const typeName: Family = {
  summary: "The results of `typeof`, in a `switch`, a list or a variable.",
  objects: { Syntax: { typeof: types } },
};
