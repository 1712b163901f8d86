import { unknown } from "../../../infer/values/shape.js";
import { each, SELF, type Description, type Model } from "../../dsl/description.js";
import { byKey, eachField, field, fields, option } from "../../dsl/fields.js";
import { callback, makes, returns, takes, typeAlias } from "../../dsl/functions.js";
import { throughOperators } from "../../dsl/queries.js";
import { allowedStrings } from "../../dsl/schemas.js";
import {
  arg,
  asFilter,
  held,
  holding,
  lastArg,
  list,
  promise,
  prop,
  self,
  toOutput,
  typeArg,
  valueOrResult,
} from "../../dsl/values.js";

const column = (contents: Description): Description => holding("DrizzleColumn", contents);
const toRow = (columns: Description): Description => eachField(columns, toOutput(field));
/** The columns that a query picks, or without any, those of its table. */
const selected =
  (picked: Description, from: Description): Description =>
  (resolve) =>
    resolve(resolve(picked).length > 0 ? toRow(picked) : toOutput(from));
const rows = list(held);
const query = (row: Description): Description => holding("DrizzleQuery", row);
const values = (table: Description): Description => throughOperators("")(toOutput(table));

const table = takes({ 1: callback('"drizzle-orm"') }, holding("DrizzleTable", valueOrResult(arg(1))));
const pgEnum = makes("DrizzleEnum", allowedStrings(arg(1)));
const operators = {
  ...each("eq ne", takes({ 1: asFilter(toOutput(arg(0))) })),
  ...each("inArray notInArray", takes({ 1: asFilter(list(toOutput(arg(0)))) })),
};

/** `db.query.users`, where `held` is the schema that `drizzle` was given. */
const finder = byKey((name) => {
  const found = prop(held, name);
  const options = { 0: fields({ where: callback(found, fields(operators)) }) };
  return fields({
    findMany: takes(options, promise(list(toOutput(found)))),
    findFirst: takes(options, promise(toOutput(found))),
  });
});

export const drizzle: Model = {
  specifiers: { '"drizzle-orm"': /^drizzle-orm(?:\/|$)/ },
  others: { '"drizzle-orm"': unknown },
  objects: {
    '"drizzle-orm"': {
      ...operators,
      ...each("pgTable mysqlTable sqliteTable", table),
      ...each("pgTableCreator mysqlTableCreator sqliteTableCreator", returns(table)),
      ...each("pgSchema mysqlSchema", returns(fields({ table, enum: pgEnum }))),
      pgEnum,
      mysqlEnum: returns(column(allowedStrings(lastArg))),
      ...each("text varchar char", returns(column(allowedStrings(option(lastArg, "enum"))))),
      ...each("alias aliasedTable", returns(arg(0))),
      ...each("InferSelectModel InferInsertModel", typeAlias(toOutput(typeArg(0)))),
      drizzle: makes("DrizzleDatabase", option(lastArg, "schema")),
    },
    DrizzleEnum: { [SELF.abilities]: returns(column(held)), enumValues: list(held) },
    DrizzleColumn: {
      [SELF.output]: held,
      ...each("notNull $default $defaultFn $onUpdate $onUpdateFn primaryKey unique references", returns(self)),
      default: takes({ 0: held }, self),
      array: returns(column(list(held))),
      $type: returns(column(typeArg(0))),
      enumValues: list(held),
    },
    DrizzleTable: {
      [SELF.abilities]: eachField(held, field),
      ...each(`${SELF.output} $inferSelect $inferInsert`, toRow(held)),
      enableRLS: returns(self),
    },
    DrizzleDatabase: {
      ...each("select selectDistinct", makes("DrizzleSelection", arg(0))),
      ...each("insert update delete", makes("DrizzleWrite", arg(0))),
      transaction: takes({ 0: callback(self) }),
      query: finder,
    },
    DrizzleSelection: { from: returns(query(selected(held, arg(0)))) },
    DrizzleWrite: {
      ...each("values set", takes({ 0: values(held) }, self)),
      onConflictDoUpdate: takes({ 0: fields({ set: values(held) }) }, self),
      ...each("where onConflictDoNothing", returns(self)),
      returning: returns(query(selected(arg(0), held))),
    },
    // A join changes the form of the rows, and so is not listed.
    DrizzleQuery: {
      [SELF.abilities]: promise(rows),
      ...each("where orderBy groupBy having limit offset for $dynamic", returns(self)),
      execute: returns(promise(rows)),
      all: returns(rows),
      get: returns(held),
    },
  },
};
