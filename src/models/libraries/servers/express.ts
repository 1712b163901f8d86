import { shape, unknown } from "../../../infer/values/shape.js";
import { soleShape } from "../../../infer/values/value.js";
import { each, SELF, type Description, type Model } from "../../dsl/description.js";
import { fields } from "../../dsl/fields.js";
import { callback, factory, mergeShapes, returns, takes, typeAlias } from "../../dsl/functions.js";
import { oneOrMore, requestProtocol } from "../../dsl/servers.js";
import { arg, self, typeArg } from "../../dsl/values.js";

const response = fields({ req: "ExpressRequest" });
const handler = callback("ExpressRequest", response);
const errorHandler = callback(unknown, "ExpressRequest", response);

/** Express tells a handler of errors by its four parameters. */
const routes: Description = (resolve) =>
  shape({
    call: () => resolve(self),
    parameter: (index, call) =>
      resolve(soleShape(resolve(arg(index), { call }))?.arity === 4 ? errorHandler : oneOrMore(handler), { call }),
  });

export const express: Model = {
  family: "protocol",
  bases: { ExpressRequest: "IncomingMessage", '"express-serve-static-core"': '"express"' },
  objects: {
    '"express"': {
      [SELF.abilities]: returns("ExpressRouter"),
      Router: mergeShapes(factory("ExpressRouter"), typeAlias("ExpressRouter")),
      ...each("Express Application IRouter", typeAlias("ExpressRouter")),
      Request: typeAlias("ExpressRequest"),
      ...each("RequestHandler Handler", typeAlias(handler)),
      ErrorRequestHandler: typeAlias(errorHandler),
    },
    ExpressRouter: {
      ...each("use all get post put patch delete head options", routes),
      param: takes({ 1: handler }, self),
      route: returns(self),
      listen: returns("Server"),
    },
    ExpressRequest: { protocol: requestProtocol, params: typeArg(0), body: typeArg(2), query: typeArg(3) },
  },
};
