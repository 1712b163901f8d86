import { shape, union, UNKNOWN } from "../../../model/value.js";
import { each, type Description, type Model, type Properties } from "../../vocabulary/description.js";
import { callback, callsBack, listens, returns, typeOf } from "../../vocabulary/functions.js";

/** Anything at all can be thrown. */
const thrown: Description = (resolve) => union([resolve("Error"), UNKNOWN]);

function emitter(name: string, events: Properties): Properties {
  return each("on once addListener prependListener off removeListener", listens({ error: "Error", ...events }, name));
}

function server(name: string, request: string): Properties {
  return { ...emitter(name, each("request checkContinue connect upgrade", request)), listen: returns(name) };
}

const createServer = callsBack(callback("IncomingMessage"), "Server");

const serverClass: Description = (resolve) =>
  shape({ ...resolve(createServer)[0], construct: () => resolve("Server"), asType: () => resolve("Server") });

/** A function whose callback is given an error first, and whose result says nothing. */
const failing: Description = (resolve) => shape({ parameter: () => resolve(callback("Error")) });

/** Node's modules, and the ways in which it hands over an error. */
export const node: Model = {
  methods: { catch: (resolve) => shape({ parameter: () => resolve(callback(thrown)) }) },
  bases: { '"process"': "Process", '"https"': '"http"' },
  others: each('"fs" "dns" "zlib" "child_process"', failing),
  objects: {
    Syntax: { caught: thrown, "import.meta": "ImportMeta" },
    Global: { process: "Process", NodeJS: "NodeJS" },
    NodeJS: { Process: typeOf("Process"), ErrnoException: typeOf("Error") },
    Error: { cause: thrown },
    Process: { env: "Environment", ...emitter("Process", each("uncaughtException unhandledRejection", thrown)) },
    Emitter: emitter("Emitter", {}),
    Server: server("Server", "IncomingMessage"),
    Http2Server: server("Http2Server", "Http2ServerRequest"),
    '"process"': {},
    '"https"': {},
    '"http"': {
      createServer,
      Server: serverClass,
      IncomingMessage: typeOf("IncomingMessage"),
      RequestListener: typeOf(callback("IncomingMessage")),
      ...each("request get", returns("Emitter")),
    },
    '"http2"': {
      ...each("createServer createSecureServer", callsBack(callback("Http2ServerRequest"), "Http2Server")),
      Http2ServerRequest: typeOf("Http2ServerRequest"),
    },
    ...each('"net" "tls"', each("connect createConnection createServer", returns("Emitter"))),
    '"fs"': each("createReadStream createWriteStream watch", returns("Emitter")),
    '"child_process"': each("spawn fork", returns("Emitter")),
    '"stream"': each("pipeline finished", failing),
    ...each('"path" "path/posix" "path/win32"', {
      ...each("posix win32", '"path"'),
      parse: returns("ParsedPath"),
      ParsedPath: typeOf("ParsedPath"),
    }),
    '"url"': {
      ...each("parse pathToFileURL", returns("URL")),
      ...each("Url UrlWithStringQuery UrlWithParsedQuery", typeOf("URL")),
    },
  },
};
