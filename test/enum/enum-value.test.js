import { expect, test } from "vitest";
import { defineEnum, enumHash, enumValue } from "../../src/enum/index.js";

const Color = defineEnum(["red", "yellow", "green"], { name: "Color" });
const red = (options) => enumValue(Color, { default: "red", ...options });

test("holds nothing until it is set", () => {
  const light = enumValue(Color);
  expect([light.value, light.isRed, light.is("red"), light.isNone("red")]).toEqual([undefined, false, false, true]);
  expect(light.values).toEqual(["red", "yellow", "green"]);
});

test("is written by chained calls or by assignment", () => {
  const light = red();
  expect(light.setGreen().set("yellow")).toBe(light);
  expect([light.isRed, light.isYellow]).toEqual([false, true]);
  light.value = "green";
  expect(light.value).toBe("green");
  expect(light.unset().value).toBeUndefined();
  light.setRed().value = undefined;
  expect(light.isRed).toBe(false);
});

test("compares with several candidates, given apart or in an array", () => {
  expect([red().isAny("green", "red"), red().isAny(["green", "red"]), red().isAny("green")]).toEqual([
    true,
    true,
    false,
  ]);
  expect([red().isNone("green", "red"), red().isNone("green")]).toEqual([false, true]);
});

test("equals only a holder of the same member of the same enum", () => {
  expect(red().is(red())).toBe(true);
  expect(red().is(red().setGreen())).toBe(false);
  expect(red().is(enumValue(defineEnum(["red", "yellow", "green"], { name: "Color" }), { default: "red" }))).toBe(
    false,
  );
});

test.each([
  ["is", (light) => light.is("purple")],
  ["isAny, after a match", (light) => light.isAny("red", "purple")],
  ["isNone", (light) => light.isNone("purple")],
  ["set", (light) => light.set("purple")],
  ["assignment", (light) => (light.value = "purple")],
  ["clone", (light) => light.clone("purple")],
  ["the default", () => red({ default: "purple" })],
])("%s refuses a non-member", (_, use) => {
  const light = red();
  expect(() => use(light)).toThrow("Value 'purple' must be one of: red, yellow, green");
  expect(light.value).toBe("red");
});

test.each([
  ["set", (light) => light.set("green")],
  ["setGreen", (light) => light.setGreen()],
  ["unset", (light) => light.unset()],
  ["assignment", (light) => (light.value = "green")],
])("a read-only holder refuses %s", (_, write) => {
  expect(() => write(red({ readonly: true }))).toThrow("Cannot change the read-only value Color::red");
});

test("a clone is writable, and apart from its original", () => {
  const fixed = red({ readonly: true });
  expect([fixed.clone().value, fixed.clone("yellow").value, fixed.clone().setGreen().value]).toEqual(fixed.values);
  expect(fixed.value).toBe("red");
  expect(red().setGreen().clone().value).toBe("green");
});

test("with unset: false it always holds a member", () => {
  expect(() => red({ unset: false }).clone().unset()).toThrow("Cannot unset Color::red");
  expect(() => red({ unset: false }).set(undefined)).toThrow("Value 'undefined' must be one of");
  expect(() => enumValue(Color, { unset: false })).toThrow("needs a default");
});

test("prints its enum's name, if it has one, and serialises as its value", () => {
  const holders = [red(), enumValue(["a"]).setA(), enumValue(Color)];
  expect(holders.map(String)).toEqual(["Color::red", "a", "Color::(unset)"]);
  expect(JSON.stringify(holders)).toBe('["red","a",null]');
});

test("holds 0 like any other member", () => {
  const day = enumValue(enumHash("Sun Mon"), { default: 0, unset: false });
  expect([day.isSun, String(day), day.toJSON(), day.setMon().clone(0).value]).toEqual([true, "0", 0, 0]);
});

test.each([
  ["in-progress", "InProgress"],
  ["inProgress", "InProgress"],
  ["IN_PROGRESS", "InProgress"],
  ["text/html", "TextHtml"],
  ["404", "404"],
  ["été", "Été"],
  ["+", "+"],
  ["__proto__", "Proto"],
  ["toString", "ToString"],
  ["prototypeOf", "PrototypeOf"],
])("names the properties of %j after %s", (key, suffix) => {
  expect(enumValue([key])[`set${suffix}`]()[`is${suffix}`]).toBe(true);
});

test("names the properties after the keys, where those differ from the values", () => {
  expect(enumValue({ Add: "+", Subtract: "-" }).setAdd().value).toBe("+");
});

test.each([
  [[], "An enum needs at least one member"],
  [["a", "a"], "Duplicate member 'a'"],
  [["a-b", "a_b"], "Member 'a_b' would give isAB, which is taken by 'a-b'"],
  [["any"], "Member 'any' would give isAny, which is taken"],
  [["none"], "Member 'none' would give isNone, which is taken"],
])("refuses the members %j", (members, message) => {
  expect(() => enumValue(members)).toThrow(new TypeError(message));
});
