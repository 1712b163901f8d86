import { expect, test } from "vitest";
import { defineEnum } from "../../src/enum/index.js";

test("gives a frozen plain object with nothing but its members", () => {
  const Color = defineEnum(["red", "in-progress"], { name: "Color" });
  expect(Color).toStrictEqual({ red: "red", "in-progress": "in-progress" });
  expect(Reflect.ownKeys({ ...Color })).toEqual(["red", "in-progress"]);
  expect(Object.isFrozen(Color)).toBe(true);
});

test("takes the names of Object's own properties as ordinary members", () => {
  const words = ["__proto__", "constructor", "toString", "name"];
  expect(Object.entries(defineEnum(words, { name: "Odd" }))).toEqual(words.map((word) => [word, word]));
});

test.each([
  [[], "An enum needs at least one member"],
  [["red", "green", "red"], "Duplicate member 'red'"],
  [["__proto__", "__proto__"], "Duplicate member '__proto__'"],
  [["red", 7], "Member '7' is not a string"],
  ["red", "An enum needs an array"],
])("refuses %j", (values, message) => {
  expect(() => defineEnum(values)).toThrow(new TypeError(message));
});
