import { unknown } from "../../infer/values/shape.js";
import { each, SELF, type Description, type Model } from "../dsl/description.js";
import { eachField, field } from "../dsl/fields.js";
import { makes } from "../dsl/functions.js";
import {
  arg,
  held,
  holding,
  list,
  mustBe,
  noString,
  record,
  self,
  toItems,
  toOutput,
  toStrings,
} from "../dsl/values.js";

const checks = (accepted: Description): Description => makes("PropType", accepted);

/** The props that an object of PropTypes declares. React only warns of others, and tsc does not know them. */
export const propTypesShape = (declaration: Description): Description =>
  eachField(declaration, mustBe(toOutput(field)));

export const propTypes: Model = {
  readers: "oneOf",
  statics: { propTypes: { argument: propTypesShape(held), field: "props" } },
  others: { '"prop-types"': unknown },
  objects: {
    '"react"': { PropTypes: '"prop-types"' },
    '"prop-types"': {
      PropTypes: '"prop-types"',
      oneOf: checks(toStrings(arg(0))),
      oneOfType: checks(toOutput(toItems(arg(0)))),
      arrayOf: checks(list(toOutput(arg(0)))),
      objectOf: checks(record(toOutput(arg(0)))),
      ...each("shape exact", checks(propTypesShape(arg(0)))),
      ...each("number bool", holding("PropType", noString)),
    },
    PropType: { [SELF.output]: held, isRequired: self },
  },
};
