import { unknown } from "../../../infer/values/shape.js";
import { each, SELF, type Model } from "../../dsl/description.js";
import { callback, callsBack, classType, factory, returns, takes, typeAlias } from "../../dsl/functions.js";
import { oneOrMore, requestProtocol } from "../../dsl/servers.js";
import { self } from "../../dsl/values.js";

const middleware = callback("KoaContext");
const routes = callsBack(oneOrMore(middleware), self);

export const koa: Model = {
  family: "protocol",
  bases: { KoaRequest: "IncomingMessage", KoaContext: "KoaRequest" },
  objects: {
    '"koa"': {
      [SELF.abilities]: classType("KoaApplication"),
      ...each("Context ParameterizedContext BaseContext", typeAlias("KoaContext")),
      Request: typeAlias("KoaRequest"),
      Middleware: typeAlias(middleware),
    },
    ...each('"@koa/router" "koa-router"', {
      [SELF.abilities]: factory("KoaRouter"),
      Router: classType("KoaRouter"),
      RouterContext: typeAlias("KoaContext"),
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
