import { getArgument } from "../../../infer/values/call.js";
import { findProperty } from "../../../infer/values/operations.js";
import { NOTHING, UNKNOWN, unknown } from "../../../infer/values/shape.js";
import { getShapes, union, type Value } from "../../../infer/values/value.js";
import {
  building,
  camelCase,
  chaining,
  findCalls,
  getFirstString,
  mayPassName,
  stepArgument,
} from "../../dsl/builders.js";
import { each, SELF, type Description, type Model } from "../../dsl/description.js";
import { byKey, option } from "../../dsl/fields.js";
import { factory, method, returns, takes } from "../../dsl/functions.js";
import { allowedStrings, withFallback } from "../../dsl/schemas.js";
import { list, self, toOutput } from "../../dsl/values.js";

const CHAINED = `addOption addArgument argument arguments option requiredOption setOptionValue setOptionValueWithSource
  name description summary version usage alias aliases addCommand addHelpText helpOption helpCommand hook on parse
  parseAsync exitOverride configureOutput configureHelp showHelpAfterError showSuggestionAfterError allowUnknownOption
  allowExcessArguments enablePositionalOptions passThroughOptions`;

/** What an `Option` or an `Argument` holds. Its default and its preset are not checked against its choices. */
const chosen: Description = (resolve, { steps = [] }) => {
  if (findCalls(steps, "choices").length === 0) return UNKNOWN;
  const choices = allowedStrings(stepArgument("choices"));
  const isVariadic = getFirstString(steps[0]?.call)?.includes("...");
  return resolve(isVariadic ? list(choices) : withFallback(choices, stepArgument("default preset")));
};

/** An `Option` as an object, whose one key is named after its last flag. */
const declared: Description = (resolve, { steps = [] }) => {
  const flag = /.*(?:^|[ ,|])--?([\w-]+)/.exec(getFirstString(steps[0]?.call) ?? "")?.[1];
  return resolve(byKey((key) => (key === camelCase(flag ?? "") ? chosen : () => NOTHING)));
};

const options = byKey((key) => (resolve, { steps }) => {
  const added = getShapes(resolve(stepArgument("addOption")));
  const ofEach = (part: string): Value => findProperty(getShapes(findProperty(added, part) ?? NOTHING), key) ?? NOTHING;
  if (ofEach("(declared)").length === 0 || mayPassName(steps, "setOptionValue setOptionValueWithSource", key))
    return UNKNOWN;
  return union([ofEach("(declared)"), ofEach("(implied)")]);
});

/** An action is given each argument that the command declares, then the options, then the command. */
const action: Description = (resolve, { steps = [] }) => {
  const given = steps.flatMap(({ method: name, call }): Description[] => {
    if (name === "addArgument") return [toOutput(() => getArgument(call, 0))];
    if (name === "argument") return [unknown];
    return name === "new" || name === "arguments"
      ? (getFirstString(call)?.match(/[<[]/g) ?? []).map(() => unknown)
      : [];
  });
  return resolve(method(self, ...given, options, self));
};

const creators = {
  ...each("createOption createArgument", returns(building("CommanderOption"))),
  createCommand: returns(building("CommanderCommand")),
};

export const commander: Model = {
  objects: {
    ...each('"commander" "@commander-js/extra-typings"', {
      ...creators,
      ...each("Option Argument", factory(building("CommanderOption"))),
      Command: factory(building("CommanderCommand")),
      program: building("CommanderCommand"),
    }),
    CommanderCommand: {
      ...creators,
      ...chaining("CommanderCommand", CHAINED, { action: takes({ 0: action }) }),
      command: returns(building("CommanderCommand")),
      opts: returns(options),
    },
    CommanderOption: {
      ...chaining(
        "CommanderOption",
        "choices default preset implies env conflicts makeOptionMandatory hideHelp helpGroup",
      ),
      [SELF.output]: chosen,
      "(declared)": declared,
      "(implied)": byKey((key) => option(stepArgument("implies"), key)),
    },
  },
};
