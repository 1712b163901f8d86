import { unknown } from "../../../infer/values/shape.js";
import { each, SELF, type Model } from "../../dsl/description.js";
import { callback, callsBack, classOf, factory, returns, takes, typeOf } from "../../dsl/functions.js";
import { oneOrMore, requestProtocol } from "../../dsl/servers.js";
import { self } from "../../dsl/values.js";

const middleware = callback("KoaContext");
const routes = callsBack(oneOrMore(middleware), self);

export const koa: Model = {
  family: "protocol",
  bases: { KoaRequest: "IncomingMessage", KoaContext: "KoaRequest" },
  objects: {
    '"koa"': {
      [SELF.abilities]: classOf("KoaApplication"),
      ...each("Context ParameterizedContext BaseContext", typeOf("KoaContext")),
      Request: typeOf("KoaRequest"),
      Middleware: typeOf(middleware),
    },
    ...each('"@koa/router" "koa-router"', {
      [SELF.abilities]: factory("KoaRouter"),
      Router: classOf("KoaRouter"),
      RouterContext: typeOf("KoaContext"),
    }),
    KoaApplication: { use: routes, listen: returns("Server") },
    KoaRouter: {
      ...each("use all get post put patch delete del head options", routes),
      param: takes({ 1: callback(unknown, "KoaContext") }, self),
      prefix: returns(self),
    },
    KoaRequest: { protocol: requestProtocol, req: "IncomingMessage" },
    KoaContext: { request: "KoaRequest" },
  },
};
