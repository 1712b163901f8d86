import { accessorSuffix } from "../../enum/accessor-suffix.js";
import { readWords } from "../../enum/read-words.js";
import { getArgument, type Call } from "../../infer/values/call.js";
import { enumShape } from "../../infer/values/enum-shape.js";
import { Enum, getLiterals } from "../../infer/values/enum.js";
import { ANY_CALL, getElement, getProperty } from "../../infer/values/operations.js";
import { OTHER, shape, UNKNOWN, unknown, type Shape } from "../../infer/values/shape.js";
import { isListed, isOpen, soleShape, soleString, type Value } from "../../infer/values/value.js";
import { once } from "../../shared/lazy.js";
import { each, SELF, type Description, type Model } from "../dsl/description.js";
import { makes, narrows, returns, typeAlias } from "../dsl/functions.js";
import { anyOf, anyString, arg, held, holding, list, self, toStrings, typeArg } from "../dsl/values.js";

/** Nothing unless every string is known. */
function listedStrings(value: Value): string[] | undefined {
  return value.length > 0 && isListed(value) ? getLiterals(value).map((literal) => String(literal.value)) : undefined;
}

type Members = readonly (readonly [key: string, value: string | number])[];

/** An enum whose members the program is meant to name. It is unknown if `getMembers` gives nothing, or refuses the call. */
function declaresEnum(getMembers: (call: Call) => Members | undefined): Description {
  return (_, { call = ANY_CALL }) => {
    let members;
    try {
      members = getMembers(call);
    } catch (error) {
      // The program will throw this itself.
      if (!(error instanceof TypeError)) throw error;
    }
    if (!members) return UNKNOWN;
    const name = call.givenName?.name ?? soleString(getProperty(getArgument(call, 1), "name"));
    const made = new Enum({
      name,
      place: call.givenName?.place,
      form: "object",
      library: "run-time",
      isComplete: true,
      isEvident: true,
    });
    for (const [key, value] of new Map(members)) made.add(key, value);
    return enumShape(made);
  };
}

const members = toStrings(held);
const given = toStrings(arg(0));
const comparingMethods = { ...each("is isAny isNone", "every" as const), ...each("set clone", "only" as const) };

const defined = declaresEnum((call) => listedStrings(getElement(getArgument(call, 0)))?.map((value) => [value, value]));

const hashed = declaresEnum(({ args, spreads }) => {
  const lists = args.map((words) => soleString(words()) ?? (soleShape(words()) && listedStrings(getElement(words()))));
  return spreads || lists.includes(undefined) ? undefined : readWords(lists);
});

/** An `enumValue` has `isRed` and `setRed()` for each member. */
const accessors: Description = (resolve, { call }) => {
  const names = once(() => {
    const keys = soleShape(resolve(held))?.enum?.members.keys() ?? listedStrings(resolve(members)) ?? [];
    const suffixes = Array.from(keys, accessorSuffix);
    return ["is", "set"].flatMap((prefix) => suffixes.map((suffix) => prefix + suffix));
  });
  return shape({
    get(key) {
      if (names().includes(key)) return key.startsWith("is") ? OTHER : resolve(returns(self));
      return /^(?:is|set)./.test(key) && !(key in comparingMethods) ? undefined : UNKNOWN;
    },
    compares: (method) => (method in comparingMethods ? resolve(members) : undefined),
    keyList: () =>
      isOpen(resolve(members))
        ? undefined
        : { owner: call?.givenName?.name, keys: new Set(names()), closure: "sealed" },
  });
};

/** This package's own run-time enums. */
export const runTimeEnums: Model = {
  readers: "defineEnum enumHash enumValue isMember assertMember membersOf oneOf",
  comparingMethods,
  bases: { '"eslint-plugin-collector/enum"': '"collector-enum"' },
  others: { '"collector-enum"': unknown },
  objects: {
    '"collector-enum"': {
      defineEnum: returns(defined),
      enumHash: returns(hashed),
      enumValue: makes("EnumValue", arg(0)),
      membersOf: returns(list(given)),
      oneOf: makes("OneOf", given),
      assertMember: narrows("return", given),
      isMember: narrows("true", given),
      MemberOf: typeAlias(toStrings(typeArg(0))),
      EnumValue: typeAlias(holding("EnumValue", typeArg(0))),
    },
    EnumValue: {
      [SELF.abilities]: accessors,
      ...each("set unset clone", returns(self)),
      value: members,
      values: list(members),
      toJSON: returns(members),
    },
    OneOf: {
      // Once it escapes, other code can `add` to it.
      [SELF.abilities]: (resolve) =>
        shape({ shared: () => resolve(holding("OneOf", anyOf(held, anyString)))[0] as Shape }),
      values: list(held),
      assert: narrows("return", held, held),
      has: narrows("true", held),
    },
  },
};
