import { shape, STRING, UNKNOWN, unknown } from "../../../infer/values/shape.js";
import { declaredStrings, union } from "../../../infer/values/value.js";
import { each, SELF, type Description, type Model } from "../../dsl/description.js";
import { fields } from "../../dsl/fields.js";
import { callback, classType, takes, typeAlias } from "../../dsl/functions.js";
import { throughOperators } from "../../dsl/queries.js";
import { enumObject } from "../../dsl/schemas.js";
import { asFilter, held, holding, list, promise, validated } from "../../dsl/values.js";
import type { PrismaField, PrismaSchema } from "./prisma-parser.js";
import { findPrismaSchema } from "./prisma-schema.js";

/** What a field of this type holds: the names of an enum, or the rows of a model. */
const contents =
  (schema: PrismaSchema, { type, isList }: PrismaField): Description =>
  (resolve) => {
    if (isList) return resolve(list(contents(schema, { type, isList: false })));
    const [names, model] = [schema.enums.get(type), schema.models.get(type)];
    if (!model) return names ? resolve(validated(() => declaredStrings(names))) : UNKNOWN;
    return shape({
      keys: () => union([declaredStrings(model.keys()), STRING]),
      get(key) {
        const field = model.get(key);
        return field ? resolve(contents(schema, field)) : UNKNOWN;
      },
    });
  };

const where = asFilter(
  throughOperators("equals not in notIn has hasSome hasEvery AND OR NOT is isNot some every none")(held),
);
const data = throughOperators("set push create createMany update upsert data")(held);
const query = (result: Description): Description =>
  takes({ 0: fields({ ...each("where having", where), ...each("data create update", data) }) }, promise(result));

/** `prisma.user` is for the model `User`. After `$extends`, a field may hold anything. */
const client =
  (schema: PrismaSchema): Description =>
  (resolve) =>
    shape({
      get(key) {
        if (key === "$transaction") return resolve(takes({ 0: callback(client(schema)) }));
        const type = [...schema.models.keys()].find((name) => name.charAt(0).toLowerCase() + name.slice(1) === key);
        return type === undefined
          ? UNKNOWN
          : resolve(holding("PrismaModel", contents(schema, { type, isList: false })));
      },
    });

/** The client, and each enum and model under its name. Without a schema, the generated files are read. */
const exported: Description = (resolve, { project, importer }) =>
  shape({
    get(name) {
      const schema =
        !project || importer === undefined || name === "default" ? undefined : findPrismaSchema(project, importer);
      if (!schema) return undefined;
      if (name === "PrismaClient") return resolve(classType(client(schema)));
      const value = contents(schema, { type: name, isList: false });
      if (schema.enums.has(name)) return resolve(enumObject("prisma", list(value), name));
      return schema.models.has(name) ? resolve(typeAlias(value)) : undefined;
    },
  });

export const prisma: Model = {
  specifiers: {
    '"@prisma/client"':
      /^@prisma\/client(?:\/edge)?$|(?:^|\/)generated\/(?:prisma(?:\/(?:client|enums|index))?|client)(?:\.[jt]s)?$/,
  },
  objects: {
    '"@prisma/client"': { [SELF.exports]: exported },
    PrismaModel: {
      ...each("findUnique findUniqueOrThrow findFirst findFirstOrThrow create update upsert delete", query(held)),
      ...each("findMany groupBy createManyAndReturn updateManyAndReturn", query(list(held))),
      ...each("count aggregate createMany updateMany deleteMany", query(unknown)),
    },
  },
};
