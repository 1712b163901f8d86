// Compiled by types.test.js, never run.
import { sValidator } from "@hono/standard-validator";
import { Hono } from "hono";
import { expectTypeOf } from "vitest";
import { assertMember, defineEnum, enumHash, enumValue, isMember, membersOf, oneOf } from "../../src/enum/index.js";
import type { EnumValue, MemberOf, OneOf } from "../../src/enum/index.js";

declare const input: unknown;
declare const text: string;
declare function keysOf<Hash>(hash: Hash): (keyof Hash)[];

enum Level {
  Low,
  VERY_HIGH,
}

const Color = defineEnum(["red", "dark-green"], { name: "Color" });
type Color = MemberOf<typeof Color>;
expectTypeOf(Color).toEqualTypeOf<{ readonly red: "red"; readonly "dark-green": "dark-green" }>();
expectTypeOf<Color>().toEqualTypeOf<"red" | "dark-green">();

expectTypeOf(membersOf(Level).pop()).toEqualTypeOf<Level | undefined>();
expectTypeOf(membersOf({ A: "a", parse: () => "a" })).toEqualTypeOf<"a"[]>();
if (isMember(Color, text)) expectTypeOf(text).toEqualTypeOf<Color>();
if (isMember(["a", "b"], input)) expectTypeOf(input).toEqualTypeOf<"a" | "b">();
assertMember(Level, input);
expectTypeOf(input).toEqualTypeOf<Level>();

expectTypeOf(enumHash("A B=4")).toEqualTypeOf<{ readonly A: number; readonly B: number }>();
expectTypeOf(keysOf(enumHash(":P_=20 A..C : Plain"))).toEqualTypeOf<("P_A" | "P_B" | "P_C" | "Plain")[]>();
expectTypeOf(keysOf(enumHash("BITMASK:P_", ["A", "B"], "ENUM: C"))).toEqualTypeOf<("P_A" | "P_B" | "C")[]>();
expectTypeOf(keysOf(enumHash("\n  A\tB\r\n  :P_ C :=0 = ...\n"))).toEqualTypeOf<("A" | "B" | "P_C" | "=" | "...")[]>();
expectTypeOf(keysOf(enumHash("99..100 09..10 F9..F10"))).toEqualTypeOf<("99" | "100" | "09" | "10" | "F9" | "F10")[]>();
expectTypeOf(keysOf(enumHash("A :n 1..5000"))).toEqualTypeOf<("A" | `n${number}`)[]>();
expectTypeOf(keysOf(enumHash("-1..1"))).toEqualTypeOf<`${number}`[]>();
expectTypeOf(enumHash("A", text)).toEqualTypeOf<Readonly<Record<string, number>>>();
expectTypeOf(enumHash(...text.split(","))).toEqualTypeOf<Readonly<Record<string, number>>>();

const light = enumValue(Color);
expectTypeOf(light).toEqualTypeOf<EnumValue<typeof Color>>();
expectTypeOf(light.value).toEqualTypeOf<Color | undefined>();
expectTypeOf(light.setDarkGreen().clone().isRed).toEqualTypeOf<boolean>();
expectTypeOf(light.isAny("red", light.clone(), ["dark-green"])).toEqualTypeOf<boolean>();
expectTypeOf(light).not.toHaveProperty("isPurple");
expectTypeOf(enumValue(["a", "+"], { default: "a", unset: false })["set+"]().value).toEqualTypeOf<"a" | "+">();
expectTypeOf(enumValue(Level).setVeryHigh().value).toEqualTypeOf<Level | undefined>();
expectTypeOf(enumValue([text]).value).toEqualTypeOf<string | undefined>();
// @ts-expect-error -- not a member
light.is("purple");
// @ts-expect-error -- not a member
light.value = "purple";
// @ts-expect-error -- not a member
enumValue(["a"], { default: "b" });

const color = oneOf(Color);
expectTypeOf(color.assert(text)).toEqualTypeOf<Color>();
expectTypeOf(color.add("blue")).toEqualTypeOf<OneOf<Color | "blue">>();
expectTypeOf(oneOf(() => new Set([text.length])).values).toEqualTypeOf<number[]>();
if (color.has(text)) expectTypeOf(text).toEqualTypeOf<Color>();
// @ts-expect-error -- a check cannot wait
oneOf(() => Promise.resolve(["a"]));
new Hono().post("/", sValidator("json", color), (context) => {
  expectTypeOf(context.req.valid("json")).toEqualTypeOf<Color>();
  return context.body(null);
});
