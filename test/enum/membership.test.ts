import { expect, test } from "vitest";
import { assertMember, defineEnum, enumHash, isMember, membersOf } from "../../src/enum/index.js";

const Color = defineEnum(["red", "yellow", "green"]);

enum Level {
  Low,
  High,
  Negative = -1.5,
}

test.each([
  ["our enum", Color, ["red", "yellow", "green"]],
  ["our enum, in the order written", defineEnum(["ok", "404", "200"]), ["ok", "404", "200"]],
  ["a hash, each number once", enumHash("A B C=1"), [0, 1]],
  ["a numeric enum, without its reverse keys", Level, [0, 1, -1.5]],
  ["a mixed enum whose string is another member's key", { 0: "No", No: 0, Yes: "No" }, [0, "No"]],
  ["an object with numeric keys", { 404: "missing" }, ["missing"]],
  ["an enum with a namespace's function", { A: "a", parse: () => "a" }, ["a"]],
  ["an array", ["a", 1], ["a", 1]],
  ["a Set", new Set(["a"]), ["a"]],
])("lists the members of %s", (_, source, members) => {
  expect(membersOf(source)).toEqual(members);
  expect(members.filter((member) => !isMember(source, member))).toEqual([]);
});

test.each(["Low", "0", "constructor", "__proto__", "toString", false, null, undefined, [0]])(
  "%j is no member",
  (value) => {
    expect(isMember(Level, value)).toBe(false);
    expect(isMember(Color, value)).toBe(false);
  },
);

test("reads an enum once, however often it is asked", () => {
  let reads = 0;
  const source = {
    get A() {
      reads++;
      return "a";
    },
  };
  expect(["a", "b", "c"].map((value) => isMember(source, value))).toEqual([true, false, false]);
  expect(reads).toBe(1);
});

test("sees a list change", () => {
  const list = ["a"];
  expect(isMember(list, "b")).toBe(false);
  list.push("b");
  expect(isMember(list, "b")).toBe(true);
});

test("a change to the result of membersOf changes nothing else", () => {
  membersOf(Color).length = 0;
  expect(membersOf(Color)).toHaveLength(3);
});

test("assertMember lets a member pass", () => {
  expect(() => {
    assertMember(Color, "red");
  }).not.toThrow();
});

test.each([
  [Color, "bar", "Value 'bar' must be one of: red, yellow, green"],
  [Level, "1", "Value '1' (string) must be one of: 0, 1, -1.5"],
  [["a"], Symbol("a"), "Value 'Symbol(a)' must be one of: a"],
  [["a"], Object.create(null) as object, "Value '[object Object]' must be one of: a"],
  [["a"], "x".repeat(5000), `Value '${"x".repeat(80)}...' must be one of: a`],
  [enumHash("1..5000"), -1, `Value '-1' must be one of: ${[...Array(20).keys()].join(", ")}, ... (4980 more)`],
  [undefined as never, "a", "Expected an enum or a list, not undefined"],
])("assertMember explains refusal %#", (source, value, message) => {
  expect(() => {
    assertMember(source, value);
  }).toThrow(new TypeError(message));
});
