import { each, type Family, type StringSet } from "../../dsl/description.js";
import { returns } from "../../dsl/functions.js";

const EXTENSION = /^(?:\.[^./]*)?$/;

const extensions: StringSet = {
  check(value) {
    if (EXTENSION.test(value)) return undefined;
    const what = "an extension that `path` gives";
    const name = /^(?:\*\.)?([^./*]+)$/.exec(value)?.[1];
    if (name) return { what, explanation: "An extension starts with its dot.", suggestions: [`.${name}`] };
    // ".ts" for ".d.ts" would match other files than were meant.
    const explanation = "An extension runs from the last dot of a name. Test for a longer ending with `endsWith`.";
    return { what, explanation, suggestions: [] };
  },
};

export const extension: Family = {
  summary: "The results of `path.extname()` and `path.parse().ext`.",
  objects: {
    ...each('"path" "path/posix" "path/win32"', { extname: returns(extensions) }),
    ParsedPath: { ext: extensions },
  },
};
