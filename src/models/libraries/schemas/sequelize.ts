import { getArgument } from "../../../infer/values/call.js";
import { getLiterals } from "../../../infer/values/enum.js";
import { getInitialProperty, getKeys } from "../../../infer/values/operations.js";
import { UNKNOWN, unknown } from "../../../infer/values/shape.js";
import { declaredStrings, getShapes, soleShape, type Value } from "../../../infer/values/value.js";
import { building, chaining, findCalls } from "../../dsl/builders.js";
import { each, SELF, words, type Description, type Model, type Resolve } from "../../dsl/description.js";
import { byKey, fields, named, option, withOption } from "../../dsl/fields.js";
import { callback, factory, listens, method, returns, takes, typeAlias } from "../../dsl/functions.js";
import { likeArgument, throughOperators, unlessRewritten } from "../../dsl/queries.js";
import { allowedStrings, checkedFields, writtenItems } from "../../dsl/schemas.js";
import {
  anyOf,
  arg,
  argsOrLists,
  asFilter,
  firstKnown,
  held,
  holding,
  list,
  mustBe,
  promise,
  prop,
  self,
  toOutput,
  tuple,
} from "../../dsl/values.js";

const OPERATORS = "$eq $ne $not $in $notIn $and $or";
const HOOKS =
  "beforeCreate afterCreate beforeUpdate afterUpdate beforeSave afterSave beforeDestroy afterDestroy afterValidate";

const enumType = factory(holding("SequelizeType", allowedStrings(firstKnown(option(arg(0), "values"), argsOrLists))));

/** The strings of `ENUM(…)`, of `values` or of `validate.isIn`. A getter or a setter may change them. */
const getChoices =
  (attribute: Description): Description =>
  (resolve) => {
    if (["get", "set"].some((key) => getInitialProperty(resolve(attribute), key))) return UNKNOWN;
    const isIn = option(option(attribute, "validate"), "isIn");
    const type = (): Value => getShapes(resolve(firstKnown(option(attribute, "type"), attribute)));
    const isBareEnum = soleShape(type())?.construct !== undefined;
    const listed = isBareEnum ? option(attribute, "values") : writtenItems(firstKnown(option(isIn, "args"), isIn));
    return resolve(firstKnown(toOutput(type), soleShape(resolve(listed)) ? allowedStrings(listed) : unknown));
  };

/** `User.init(attributes, options)` is told from a class's own `init(sequelize)` by its second argument. */
const attributes: Description = (_, { steps }) => {
  const initialised = findCalls(steps, "init").findLast(
    ({ args }) => args.length > 1 && soleShape(args[0]?.() ?? UNKNOWN)?.initial,
  );
  return getArgument(initialised ?? findCalls(steps, "new")[0], initialised ? 0 : 1);
};
const row = byKey((key) => getChoices(option(attributes, key)));
const values = mustBe(throughOperators("")(row));
const where = (of: Description): Description =>
  fields({ where: mustBe(asFilter(throughOperators(OPERATORS)(of))), defaults: values });
const instance = "SequelizeRow";
const found = withOption(arg(0), "raw", row, instance);
const hook = callback(instance);
const definition = building(byKey((key) => fields({ defaultValue: mustBe(prop(row, key)) })));
const options = fields({
  hooks: fields(each(HOOKS, hook)),
  validate: fields({}, method(instance)),
  defaultScope: where(row),
  scopes: fields({}, where(row)),
});

/** Model files are handed `sequelize` and `DataTypes` as parameters, so these are known by their names alone. */
const byName = (described: Description) => (resolve: Resolve, receiver: Value) =>
  receiver.some(({ kind }) => kind === "unknown") ? resolve(described) : undefined;
const hasChoices = (resolve: Resolve): boolean =>
  getLiterals(getKeys(resolve(arg(1)))).some(
    ({ value }) => resolve(getChoices(option(arg(1), String(value)))) !== UNKNOWN,
  );
const defined: Description = (resolve) => (hasChoices(resolve) ? resolve(building("SequelizeModel")) : UNKNOWN);
const define = takes({ 1: definition, 2: building(options) }, defined);
const initialising = chaining("SequelizeModel", "", { init: takes({ 1: options }) });
const operators = byKey(
  (name) => () => (words(OPERATORS).includes(`$${name}`) ? declaredStrings([`$${name}`]) : UNKNOWN),
);

export const sequelize: Model = {
  methods: {
    define: byName(define),
    ENUM: byName(anyOf(enumType, unknown)),
    Op: byName(operators),
  },
  objects: {
    '"sequelize"': {
      Sequelize: '"sequelize"',
      [SELF.abilities]: anyOf(factory(fields({ define })), typeAlias(fields({ define }))),
      DataTypes: fields({ ENUM: enumType }),
      ENUM: enumType,
      Model: "SequelizeModel",
      Op: operators,
    },
    SequelizeType: { [SELF.output]: held },
    SequelizeModel: {
      ...initialising,
      [SELF.abilities]: anyOf(initialising[SELF.abilities], typeAlias(instance), factory(instance, { 0: values })),
      findAll: takes({ 0: where(row) }, promise(list(found))),
      findOne: takes({ 0: where(row) }, promise(found)),
      findByPk: returns(promise(instance)),
      findAndCountAll: takes({ 0: where(row) }, promise(fields({ rows: list(instance) }))),
      ...each("findOrCreate findOrBuild findCreateFind", takes({ 0: where(row) }, promise(tuple(instance, unknown)))),
      ...each("count destroy restore", takes({ 0: where(row) })),
      ...each("sum min max increment decrement", takes({ 1: where(row) })),
      create: takes({ 0: values }, promise(instance)),
      build: takes({ 0: values }, likeArgument(instance)),
      bulkCreate: takes({ 0: values }, promise(list(instance))),
      upsert: takes({ 0: values }),
      update: takes({ 0: values, 1: where(unlessRewritten(row, arg(0))) }),
      ...each("scope unscoped schema", returns(self)),
      ...each(HOOKS, takes({ 0: hook, 1: hook })),
      addHook: listens(each(HOOKS, instance)),
      prototype: fields({}, method(instance)),
    },
    SequelizeRow: {
      [SELF.abilities]: checkedFields(row),
      dataValues: row,
      toJSON: returns(row),
      ...each("get getDataValue previous", returns(named(arg(0), (key) => prop(row, key)))),
      ...each("set update", takes({ 0: values, 1: mustBe(named(arg(0), (key) => prop(row, key))) }, self)),
      ...each("save reload", returns(promise(self))),
    },
  },
};
