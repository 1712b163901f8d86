import { getArgument, type Call } from "../../../infer/values/call.js";
import { getLiterals } from "../../../infer/values/enum.js";
import { ANY_CALL, getCallResult, getElement, getInitialProperty, getKeys } from "../../../infer/values/operations.js";
import { NOTHING, UNKNOWN } from "../../../infer/values/shape.js";
import { soleShape, soleString, union, type Value } from "../../../infer/values/value.js";
import { building, camelCase, chaining, findCalls, getFirstString } from "../../dsl/builders.js";
import { each, SELF, type Description, type Model } from "../../dsl/description.js";
import { byKey, fields, option } from "../../dsl/fields.js";
import { callback, returns, takes } from "../../dsl/functions.js";
import { allowedStrings } from "../../dsl/schemas.js";
import { anyOf, arg, list, promise, prop, self } from "../../dsl/values.js";

/** After `middleware`, an option may hold anything: that runs once the choices are checked. */
const CHAINED = `option options positional choices coerce default array alias describe demandOption demandCommand usage
  scriptName help version strict strictOptions strictCommands example epilog epilogue wrap env boolean string number
  count nargs requiresArg conflicts implies group check fail exitProcess showHelpOnFail recommendCommands middleware`;

/** `.option("format", settings)` and `.options({ format: settings })` as pairs of a name and its settings. */
function getEntries(call: Call): [name: string, settings: Value][] {
  const name = getFirstString(call);
  if (name !== undefined) return [[name, getArgument(call, 1)]];
  const table = getArgument(call, 0);
  return getLiterals(getKeys(table)).map(({ value }) => [
    String(value),
    getInitialProperty(table, String(value)) ?? UNKNOWN,
  ]);
}

function getNames(name: string, settings: Value): string[] {
  const alias = getInitialProperty(settings, "alias") ?? NOTHING;
  return [name, ...getLiterals(union([alias, getElement(alias)])).map(({ value }) => String(value))].map(camelCase);
}

const argv = byKey((key) => (resolve, { steps }) => {
  const given = (methods: string): Description[] =>
    findCalls(steps, methods)
      .flatMap(getEntries)
      .flatMap(([name, value]) => (getNames(name, value).includes(camelCase(key)) ? [() => value] : []));
  const setting = (name: string): Description =>
    anyOf(...given(name), ...given("option options positional").map((settings) => option(settings, name)));
  const has = (name: string): boolean => resolve(setting(name)).length > 0;
  if (!has("choices") || has("coerce") || findCalls(steps, "middleware").length > 0) return UNKNOWN;
  const choices = allowedStrings(setting("choices"));
  const isList = has("array") || given("array").length > 0 || soleString(resolve(setting("type"))) === "array";
  return resolve(isList ? list(choices) : choices);
});

/** What the handler of a command is given. Its builder is a function, or a table of options. */
const commandArgv =
  (builder: Description): Description =>
  (resolve) => {
    const given = resolve(builder);
    const call = { ...ANY_CALL, args: [() => given], spreads: false, site: given };
    const built = getCallResult(soleShape(given)?.call ? given : resolve(prop(self, "options")), call);
    return resolve(prop(() => built, "argv"));
  };
const commandModule = fields({ builder: callback(self), handler: callback(commandArgv(option(arg(0), "builder"))) });
const command = takes({ 0: commandModule, 2: callback(self), 3: callback(commandArgv(arg(2))) });
const parser = chaining("Yargs", CHAINED, { command });

export const yargs: Model = {
  // The module is a parser too: `require("yargs").option(…)`.
  bases: each('"yargs" "yargs/yargs"', "Yargs"),
  objects: {
    ...each('"yargs" "yargs/yargs"', { [SELF.abilities]: anyOf(parser[SELF.abilities], returns(building("Yargs"))) }),
    Yargs: {
      ...parser,
      argv,
      ...each("parse parseSync", returns(argv)),
      parseAsync: returns(promise(argv)),
    },
  },
};
