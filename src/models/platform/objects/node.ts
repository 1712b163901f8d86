import { callbackResult } from "../../../infer/values/callables.js";
import { promiseValue } from "../../../infer/values/containers.js";
import { shape, UNKNOWN } from "../../../infer/values/shape.js";
import { soleShape, union } from "../../../infer/values/value.js";
import { each, SELF, type Description, type Model, type Properties } from "../../dsl/description.js";
import { callback, callsBack, classType, returns, typeAlias } from "../../dsl/functions.js";
import { arg } from "../../dsl/values.js";
import { createListener, eventNames, LISTENING_METHODS, typedEmitter } from "./listeners.js";

/** Anything at all can be thrown. */
const thrown: Description = (resolve) => union([resolve("Error"), UNKNOWN]);

function emitter(name: string, events: Properties = {}): Properties {
  const listener = createListener(eventNames(name), { error: "Error", ...events }, name);
  return each(LISTENING_METHODS, listener);
}

function server(name: string, request: string): Properties {
  return { ...emitter(name, each("request checkContinue connect upgrade", request)), listen: returns(name) };
}

const pipe = returns(arg(0));
const createServer = callsBack(callback("IncomingMessage", "Stream"), "Server");

const serverClass: Description = (resolve) =>
  shape({ ...resolve(createServer)[0], construct: () => resolve("Server"), asType: () => resolve("Server") });

/** A function whose callback is given an error first, and whose result says nothing. */
const failing: Description = (resolve) => shape({ parameter: () => resolve(callback("Error")) });

/** Node's modules, and the ways in which it hands over an error. */
export const node: Model = {
  methods: {
    catch: (resolve, promise) =>
      shape({
        parameter: () => resolve(callback(thrown)),
        call: (call) =>
          soleShape(promise)?.awaited ? promiseValue(() => union([promise, callbackResult(call)])) : UNKNOWN,
      }),
  },
  bases: { '"process"': "Process", '"https"': '"http"' },
  others: each('"fs" "dns" "zlib" "child_process"', failing),
  objects: {
    Syntax: { caught: thrown, "import.meta": "ImportMeta" },
    Global: { process: "Process", NodeJS: "NodeJS" },
    NodeJS: { Process: typeAlias("Process"), ErrnoException: typeAlias("Error") },
    Error: { cause: thrown },
    Process: {
      env: "Environment",
      ...each("stdin stdout stderr", "Stream"),
      ...emitter("Process", each("uncaughtException unhandledRejection", thrown)),
    },
    Emitter: emitter("Emitter"),
    ChildProcess: { ...emitter("ChildProcess"), ...each("stdin stdout stderr", "Stream") },
    Stream: { ...emitter("Stream"), pipe },
    FileReadStream: { ...emitter("FileReadStream"), pipe },
    FileWriteStream: emitter("FileWriteStream"),
    IncomingMessage: { ...emitter("IncomingMessage"), headers: "IncomingHeaders", pipe },
    Http2ServerRequest: { headers: "IncomingHeaders" },
    ClientRequest: emitter("ClientRequest", { response: "IncomingMessage" }),
    Server: server("Server", "IncomingMessage"),
    Http2Server: server("Http2Server", "Http2ServerRequest"),
    '"process"': {},
    '"https"': {},
    '"http"': {
      createServer,
      Server: serverClass,
      IncomingMessage: typeAlias("IncomingMessage"),
      RequestListener: typeAlias(callback("IncomingMessage")),
      ...each("request get", callsBack(callback("IncomingMessage"), "ClientRequest")),
    },
    '"http2"': {
      ...each("createServer createSecureServer", callsBack(callback("Http2ServerRequest"), "Http2Server")),
      Http2ServerRequest: typeAlias("Http2ServerRequest"),
    },
    ...each('"net" "tls"', each("connect createConnection createServer", returns("Emitter"))),
    '"fs"': {
      createReadStream: returns("FileReadStream"),
      createWriteStream: returns("FileWriteStream"),
      watch: returns("Emitter"),
    },
    '"events"': { [SELF.abilities]: classType(typedEmitter), EventEmitter: classType(typedEmitter) },
    '"readline"': { createInterface: returns("Emitter") },
    '"child_process"': each("spawn fork", returns("ChildProcess")),
    '"stream"': {
      ...each("pipeline finished", failing),
      ...each("Readable Writable Duplex Transform PassThrough", classType("Stream")),
    },
    ...each('"path" "path/posix" "path/win32"', {
      ...each("posix win32", '"path"'),
      parse: returns("ParsedPath"),
      ParsedPath: typeAlias("ParsedPath"),
    }),
    '"url"': {
      ...each("parse pathToFileURL", returns("URL")),
      ...each("Url UrlWithStringQuery UrlWithParsedQuery", typeAlias("URL")),
    },
  },
};
