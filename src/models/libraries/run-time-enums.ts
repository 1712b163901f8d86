import { accessorSuffix } from "../../enum/accessor-suffix.js";
import { readWords } from "../../enum/read-words.js";
import { getArgument } from "../../infer/values/call.js";
import { getElement } from "../../infer/values/operations.js";
import { OTHER, shape, UNKNOWN, unknown } from "../../infer/values/shape.js";
import { isOpen, soleShape, soleString } from "../../infer/values/value.js";
import { once } from "../../shared/lazy.js";
import { each, SELF, type Description, type Model } from "../dsl/description.js";
import { returns, typeOf, vouches } from "../dsl/functions.js";
import { declaresEnum, listedStrings } from "../dsl/schemas.js";
import { whenShared } from "../dsl/state.js";
import { anyOf, anyString, arg, held, holding, list, self, stringsOf, typeArg } from "../dsl/values.js";

const members = stringsOf(held);
const given = stringsOf(arg(0));
const comparingMethods = { ...each("is isAny isNone", "every" as const), ...each("set clone", "only" as const) };

const defined = declaresEnum("run-time", (call) =>
  listedStrings(getElement(getArgument(call, 0)))?.map((value) => [value, value]),
);

const hashed = declaresEnum("run-time", ({ args, spreads }) => {
  const lists = args.map((words) => soleString(words()) ?? (soleShape(words()) && listedStrings(getElement(words()))));
  return spreads || lists.includes(undefined) ? undefined : readWords(lists);
});

/** A holder has `isRed` and `setRed()` for each member. */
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

/** This package's own `defineEnum` and its kin. */
export const runTimeEnums: Model = {
  readers: "defineEnum enumHash enumValue isMember assertMember membersOf oneOf",
  comparingMethods,
  bases: { '"eslint-plugin-collector/enum"': '"collector-enum"' },
  others: { '"collector-enum"': unknown },
  objects: {
    '"collector-enum"': {
      defineEnum: returns(defined),
      enumHash: returns(hashed),
      enumValue: returns(holding("EnumValue", arg(0))),
      membersOf: returns(list(given)),
      oneOf: returns(holding("OneOf", given)),
      assertMember: vouches("return", given),
      isMember: vouches("true", given),
      MemberOf: typeOf(stringsOf(typeArg(0))),
      EnumValue: typeOf(holding("EnumValue", typeArg(0))),
    },
    EnumValue: {
      [SELF.abilities]: accessors,
      ...each("set unset clone", returns(self)),
      value: members,
      values: list(members),
      toJSON: returns(members),
    },
    OneOf: {
      // Whoever holds it can `add` to it.
      [SELF.abilities]: whenShared(holding("OneOf", anyOf(held, anyString))),
      values: list(held),
      assert: vouches("return", held, held),
      has: vouches("true", held),
    },
  },
};
