import { each, SELF, type Model } from "../dsl/description.js";
import { table } from "../dsl/fields.js";
import { returns } from "../dsl/functions.js";
import { arg, toNames } from "../dsl/values.js";

export const keyMirror: Model = {
  objects: each('"keymirror" "key-mirror" "keymirror-es6" "fbjs/lib/keyMirror" "react/lib/keyMirror"', {
    [SELF.abilities]: returns(table(toNames(arg(0)))),
  }),
};
