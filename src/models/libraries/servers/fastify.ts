import { listValue } from "../../../infer/values/lists.js";
import { getInitialProperty } from "../../../infer/values/operations.js";
import { shape, UNKNOWN, unknown } from "../../../infer/values/shape.js";
import type { Value } from "../../../infer/values/value.js";
import { each, SELF, type Description, type Model } from "../../dsl/description.js";
import { fields, option } from "../../dsl/fields.js";
import { callback, listens, mergeShapes, returns, takes, typeAlias } from "../../dsl/functions.js";
import { allowedStrings } from "../../dsl/schemas.js";
import { oneOrMore, requestProtocol } from "../../dsl/servers.js";
import { arg, firstKnown, held, holding, prop, self, typeArg } from "../../dsl/values.js";

const HOOKS = "onRequest preParsing preValidation preHandler preSerialization onSend onResponse onError onTimeout";

/** What passes a JSON Schema. */
const passing =
  (schema: Description): Description =>
  (resolve) => {
    const keyword = (name: string): Value | undefined => getInitialProperty(resolve(schema), name);
    if (keyword("enum")) return resolve(allowedStrings(option(schema, "enum")));
    if (keyword("items")) return listValue(() => resolve(passing(option(schema, "items"))));
    const properties = option(schema, "properties");
    return keyword("properties") ? shape({ get: (key) => resolve(passing(option(properties, key))) }) : UNKNOWN;
  };
const part = (type: string, key: string): Description =>
  firstKnown(prop(typeArg(0), type), passing(option(option(held, "schema"), key)));

/** A hook may run before the schema is checked, or because the check failed. So may a handler, with `attachValidation`. */
const unchecked = holding("FastifyRequest", unknown);
const hook = callback(unchecked);
const createHandler =
  (options: Description): Description =>
  (resolve) =>
    resolve(
      getInitialProperty(resolve(options), "attachValidation") ? hook : callback(holding("FastifyRequest", options)),
    );
const routeOptions = (index: number): Description =>
  fields({ ...each(HOOKS, oneOrMore(hook)), handler: createHandler(arg(index)) });
const handlerOrOptions = mergeShapes(hook, routeOptions(1));
const plugin = callback("FastifyInstance");

export const fastify: Model = {
  family: "protocol",
  bases: { FastifyRequest: "IncomingMessage" },
  objects: {
    '"fastify"': {
      ...each(`${SELF.abilities} fastify`, returns("FastifyInstance")),
      FastifyInstance: typeAlias("FastifyInstance"),
      FastifyRequest: typeAlias(unchecked),
      ...each("FastifyPluginAsync FastifyPluginCallback", typeAlias(plugin)),
    },
    '"fastify-plugin"': each(`${SELF.abilities} fastifyPlugin`, takes({ 0: plugin })),
    FastifyInstance: {
      ...each(
        "all get post put patch delete head options",
        takes({ 1: handlerOrOptions, 2: createHandler(arg(1)) }, self),
      ),
      route: takes({ 0: routeOptions(0) }, self),
      addHook: listens(each(HOOKS, unchecked), self),
      register: takes({ 0: plugin }, self),
      setErrorHandler: takes({ 0: callback(unknown, unchecked) }, self),
      setNotFoundHandler: takes({ 0: hook, 1: hook }, self),
      withTypeProvider: returns(self),
    },
    FastifyRequest: {
      protocol: requestProtocol,
      raw: "IncomingMessage",
      body: part("Body", "body"),
      query: part("Querystring", "querystring"),
      params: part("Params", "params"),
    },
  },
};
