import { getArgument } from "../../../infer/values/call.js";
import { getInitialProperty } from "../../../infer/values/operations.js";
import { UNKNOWN, unknown } from "../../../infer/values/shape.js";
import { getShapes, soleShape } from "../../../infer/values/value.js";
import { building, chaining, findCalls, mayPassName, stepArgument } from "../../dsl/builders.js";
import { each, SELF, words, type Description, type Model } from "../../dsl/description.js";
import { byKey, field, fields, named, option, withOption } from "../../dsl/fields.js";
import { factory, method, returns, takes, typeAlias } from "../../dsl/functions.js";
import { atPath, likeArgument, throughOperators, unlessRewritten } from "../../dsl/queries.js";
import { allowedStrings, checkedFields, withFallback, writtenItems } from "../../dsl/schemas.js";
import {
  anyOf,
  arg,
  asFilter,
  firstKnown,
  held,
  holding,
  list,
  mustBe,
  nothing,
  promise,
  prop,
  self,
  toOutput,
  typeArg,
} from "../../dsl/values.js";

const CONVERSIONS = words("get set lowercase uppercase");

/** `enum: [...]` or `enum: { values: [...] }`. A conversion may turn any string into one of them, or out of it. */
const getChoices =
  (definition: Description): Description =>
  (resolve) => {
    if (CONVERSIONS.some((key) => getInitialProperty(resolve(definition), key))) return UNKNOWN;
    const choices = option(definition, "enum");
    return resolve(
      allowedStrings(getInitialProperty(resolve(choices), "values") ? option(choices, "values") : choices),
    );
  };

/** What a path holds, going by its definition: options, a list, nested paths or a schema. */
const stored =
  (definition: Description): Description =>
  (resolve) => {
    const given = resolve(definition);
    const has = (key: string): boolean => getInitialProperty(given, key) !== undefined;
    const type = option(definition, "type");
    if (soleShape(given)?.element) return resolve(list(stored(writtenItems(definition))));
    if (!soleShape(given)?.initial) return resolve(firstKnown(toOutput(definition)));
    if (!has("type") || getInitialProperty(resolve(type), "type"))
      return resolve(byKey((key) => stored(option(definition, key))));
    if (!has("enum")) return CONVERSIONS.some(has) ? UNKNOWN : resolve(stored(type));
    const strings = getChoices(definition);
    return resolve(
      soleShape(resolve(type))?.element ? list(strings) : withFallback(strings, option(definition, "default")),
    );
  };

/** The last definition of a path counts. Through `schema.path(name)`, here or in a plugin, it can change in any way. */
const paths = byKey((key) => (resolve, { steps }) => {
  const definitions = findCalls(steps, "new add").map((call) => getArgument(call, 0));
  const last = definitions.findLast((given) => !soleShape(given)?.initial || getInitialProperty(given, key));
  const plugins = getShapes(resolve(stepArgument("plugin"))).map((plugin) => plugin.usage?.(0));
  const isChanged =
    mayPassName(steps, "path", key) || plugins.some((schema) => schema?.at("path").passed(0).value.length);
  return !last || isChanged ? UNKNOWN : resolve(stored(option(() => last, key)));
});

const toDocument = (row: Description): Description => holding("MongooseDocument", row);
const toModel = (row: Description): Description => holding("MongooseModel", row);
const inDocument = method(toDocument(paths), toDocument(paths));
const inModel = method(toModel(paths));
const ownFunctions = { methods: fields({}, inDocument), statics: fields({}, inModel) };
const ofEvent = named(arg(0), (event) => (/^(?:save|validate|init|remove)$/.test(event) ? inDocument : unknown));
const pathOptions = byKey((key) => fields({ required: inDocument, default: mustBe(getChoices(option(arg(0), key))) }));

const matching = throughOperators("$eq $ne $in $nin $all $not $elemMatch $and $or $nor");
const filter = (row: Description): Description => mustBe(asFilter(matching(row)));
const values = mustBe(throughOperators("$set $setOnInsert $push $addToSet $each")(held));
/** An update that is a list is a pipeline, in which `"$role"` names a field. */
const update =
  (index: number): Description =>
  (resolve) =>
    soleShape(resolve(arg(index)))?.element ? UNKNOWN : resolve(values);
const atNamedPath = named(arg(0), (path) => (resolve) => atPath(resolve(held), path));
const document = toDocument(held);
const found = withOption(arg(2), "lean", held, document);

/** In a query, `held` is the row and `field` is the result. `arg(0)` is the path that its last `where` named. */
const query =
  (result: Description): Description =>
  (resolve) =>
    resolve("MongooseQuery", { part: resolve(result) });
/** What `lean` gives is no longer checked when it is changed. */
const plainRows: Description = (resolve) => {
  const result = soleShape(resolve(field));
  return result?.element ? resolve(list(held)) : result ? resolve(held) : UNKNOWN;
};
const queries = {
  find: takes({ 0: filter(held) }, query(list(found))),
  ...each("findOne findOneAndDelete", takes({ 0: filter(held) }, query(found))),
  ...each("findById findByIdAndDelete", returns(query(found))),
  ...each("findOneAndUpdate findOneAndReplace", takes({ 0: filter(held), 1: update(1) }, query(document))),
  findByIdAndUpdate: takes({ 1: update(1) }, query(document)),
  ...each("updateOne replaceOne", takes({ 0: filter(held), 1: update(1) })),
  updateMany: takes({ 0: filter(unlessRewritten(held, anyOf(arg(1), option(arg(1), "$set")))), 1: update(1) }),
  ...each("count countDocuments exists deleteOne deleteMany", takes({ 0: filter(held) }, query(unknown))),
  distinct: takes({ 1: filter(held) }, query(list(atNamedPath))),
};
const model = factory(toModel(stored(arg(1))));

export const mongoose: Model = {
  bases: { MongooseModel: "MongooseQueries", MongooseQuery: "MongooseQueries" },
  objects: {
    '"mongoose"': {
      Schema: factory(building("MongooseSchema"), { 0: building(pathOptions), 1: building(fields(ownFunctions)) }),
      model,
      // `models.User || model("User", schema)` is that model either way.
      models: fields({}, nothing),
      connection: fields({ model }),
      createConnection: returns(fields({ model })),
      InferSchemaType: typeAlias(toOutput(typeArg(0))),
    },
    MongooseSchema: {
      ...chaining("MongooseSchema", "add path index plugin set", {
        ...each("pre post", takes({ 1: ofEvent, 2: ofEvent })),
        method: takes({ 0: ownFunctions.methods, 1: inDocument }),
        static: takes({ 0: ownFunctions.statics, 1: inModel }),
      }),
      [SELF.output]: paths,
      ...ownFunctions,
      virtual: returns("MongooseVirtual"),
    },
    MongooseVirtual: each("get set", takes({ 0: method(toDocument(paths)) }, self)),
    MongooseQueries: queries,
    MongooseModel: {
      [SELF.abilities]: factory(document, { 0: values }),
      create: takes({ 0: values }, promise(likeArgument(document))),
      insertMany: takes({ 0: values }, promise(list(document))),
      discriminator: model,
      hydrate: returns(document),
      where: (resolve) => resolve(prop(query(list(document)), "where")),
    },
    MongooseQuery: {
      [SELF.abilities]: promise(field),
      cursor: returns(list(document)),
      exec: returns(promise(field)),
      lean: returns(query(plainRows)),
      ...each("sort select populate limit skip session orFail collation hint", returns(self)),
      ...each("or and nor", takes({ 0: filter(held) }, self)),
      where: takes({ 0: filter(held), 1: filter(atNamedPath) }, "MongooseQuery"),
      ...each("equals ne in nin all", (resolve) => {
        const expected = resolve(filter(atNamedPath));
        return resolve(takes({ 0: () => expected }, self));
      }),
    },
    MongooseDocument: {
      [SELF.abilities]: checkedFields(held),
      get: returns(atNamedPath),
      set: takes({ 0: values, 1: mustBe(atNamedPath) }, self),
      updateOne: takes({ 0: update(0) }),
      ...each("save populate", returns(promise(self))),
      toObject: returns(held),
    },
  },
};
