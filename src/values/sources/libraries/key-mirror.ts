import { each, SELF, type Model } from "../vocabulary/description.js";
import { table } from "../vocabulary/fields.js";
import { returns } from "../vocabulary/functions.js";
import { arg, namesOf } from "../vocabulary/values.js";

export const keyMirror: Model = {
  objects: each('"keymirror" "key-mirror" "keymirror-es6" "fbjs/lib/keyMirror" "react/lib/keyMirror"', {
    [SELF.abilities]: returns(table(namesOf(arg(0)))),
  }),
};
