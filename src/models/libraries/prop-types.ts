import { unknown } from "../../infer/values/shape.js";
import { each, SELF, type Description, type Model } from "../dsl/description.js";
import { eachField, field } from "../dsl/fields.js";
import { returns } from "../dsl/functions.js";
import {
  arg,
  held,
  holding,
  itemsOf,
  list,
  mustBe,
  noString,
  outputOf,
  record,
  self,
  stringsOf,
} from "../dsl/values.js";

const checks = (accepted: Description): Description => returns(holding("PropType", accepted));

/** The props that an object of PropTypes declares. React only warns of others, and tsc does not know them. */
export const propsOf = (declaration: Description): Description => eachField(declaration, mustBe(outputOf(field)));

export const propTypes: Model = {
  readers: "oneOf",
  statics: { propTypes: { argument: propsOf(held), field: "props" } },
  others: { '"prop-types"': unknown },
  objects: {
    '"react"': { PropTypes: '"prop-types"' },
    '"prop-types"': {
      PropTypes: '"prop-types"',
      oneOf: checks(stringsOf(arg(0))),
      oneOfType: checks(outputOf(itemsOf(arg(0)))),
      arrayOf: checks(list(outputOf(arg(0)))),
      objectOf: checks(record(outputOf(arg(0)))),
      ...each("shape exact", checks(propsOf(arg(0)))),
      ...each("number bool", holding("PropType", noString)),
    },
    PropType: { [SELF.output]: held, isRequired: self },
  },
};
