import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { enumHash } from "../../src/enum/index.js";

test.each([
  ["Sun Mon", { Sun: 0, Mon: 1 }],
  ["\n\tSun\r\n  Mon ", { Sun: 0, Mon: 1 }],
  ["Forty=40 FortyOne Five=5 Six", { Forty: 40, FortyOne: 41, Five: 5, Six: 6 }],
  ["A=-1 B C=-0", { A: -1, B: 0, C: 0 }],
  ["A=0x1F B=0b11 C=0o17 D=010 E=1_000 F=-0x10 G=09", { A: 31, B: 3, C: 15, D: 8, E: 1000, F: -16, G: 9 }],
  ["A :P_ B : C", { A: 0, P_B: 1, C: 2 }],
  [":P_=20 A :=0 B", { P_A: 20, B: 0 }],
  ["A..C x..y", { A: 0, B: 1, C: 2, x: 3, y: 4 }],
  ["9..10 -1..0", { 9: 0, 10: 1, "-1": 2, 0: 3 }],
  ["09..10 F9..F10 col-1..col-2", { "09": 0, 10: 1, F9: 2, F10: 3, "col-1": 4, "col-2": 5 }],
  ["AA..AB=5 Z..Z", { AA: 5, AB: 6, Z: 7 }],
  ["1st $ é = ... a.b xml:lang", { "1st": 0, $: 1, é: 2, "=": 3, "...": 4, "a.b": 5, "xml:lang": 6 }],
  ["X BITMASK:P_ A..C ENUM:Q_ A B", { X: 0, P_A: 1, P_B: 2, P_C: 4, Q_A: 0, Q_B: 1 }],
  ["BITMASK:=8 A :P_ B C=64 D", { A: 8, P_B: 16, P_C: 64, P_D: 128 }],
  ["BITMASK: None=0 A B", { None: 0, A: 1, B: 2 }],
  ["BITMASK: Last=0x40000000 ENUM: A", { Last: 2 ** 30, A: 0 }],
])("reads %j", (words, expected) => {
  expect(enumHash(words)).toStrictEqual(expected);
});

test("takes the names of Object's own properties as ordinary names", () => {
  expect(Object.keys(enumHash("__proto__ constructor toString"))).toEqual(["__proto__", "constructor", "toString"]);
});

test("allows a range of 10,000 names and a bitmask of 31", () => {
  expect(enumHash("1..10000")[10000]).toBe(9999);
  expect(enumHash("BITMASK: 1..31")[31]).toBe(2 ** 30);
});

test.each([
  ["", "An enum needs at least one member"],
  [":P_", "An enum needs at least one member"],
  ["A..C B", "Duplicate member 'B'"],
  ["P_A :P_ A", "Duplicate member 'P_A'"],
  ["Z..A", "Word 'Z..A' is a backward range"],
  ["5..1", "Word '5..1' is a backward range"],
  ["0..10000", "Word '0..10000' is a range of more than 10000 names"],
  ["A..z", "Word 'A..z' is not a range"],
  ["1..Z", "Word '1..Z' is not a range"],
  ["A..", "Word 'A..' is not a range"],
  ["A=", "Word 'A=' needs a safe integer"],
  ["A=1.5", "Word 'A=1.5' needs a safe integer"],
  [":P_=ten A", "Word ':P_=ten' needs a safe integer"],
  ["A=9007199254740991 B", "Word 'B' needs a safe integer"],
  ["A =5", "Word '=5' has no name"],
  ["BITMASK: A=3", "Word 'A=3' needs a power of two"],
  ["BITMASK: A=-4294967296", "Word 'A=-4294967296' needs a power of two"],
  ["BITMASK: 1..31 Extra", "Word 'Extra' is past the 31 bits of a bitmask"],
  [undefined, "Word 'undefined' is not a string"],
])("refuses %j", (words, message) => {
  expect(() => enumHash(words)).toThrow(new TypeError(message));
});

describe("for any names", () => {
  const name = fc.stringMatching(/^[\w$é#-]{1,8}$/);
  const names = fc.uniqueArray(name, { minLength: 1, maxLength: 31 });
  const forAll = (...parts) => fc.assert(fc.property(...parts), { seed: 20_261, numRuns: 300 });
  const numbered = (keys, numberAt) => Object.fromEntries(keys.map((key, at) => [key, numberAt(at)]));

  test("counts on from the start, under the prefix, in a frozen record", () => {
    forAll(names, name, fc.integer(), (words, prefix, start) => {
      const hash = enumHash(`:${prefix}=${start}`, ...words);
      const keys = words.map((word) => prefix + word);
      expect(hash).toEqual(numbered(keys, (at) => start + at));
      expect(Object.isFrozen(hash)).toBe(true);
    });
  });

  test("does not care how the words are spread over arguments", () => {
    forAll(names, fc.nat(31), fc.constantFrom(" ", "\n", " \t "), (words, cut, gap) => {
      expect(enumHash(words.slice(0, cut).join(gap), words.slice(cut))).toEqual(enumHash(...words));
    });
  });

  test("reads back what a record writes", () => {
    forAll(fc.dictionary(name, fc.maxSafeInteger(), { minKeys: 1 }), (record) => {
      expect(enumHash(Object.entries(record).map(([key, number]) => `${key}=${number}`))).toEqual(record);
    });
  });

  test("takes a range for its names written out", () => {
    forAll(fc.integer({ min: -50, max: 5000 }), fc.integer({ min: 1, max: 120 }), (from, length) => {
      const words = Array.from({ length }, (_, step) => String(from + step));
      expect(enumHash(`${from}..${words.at(-1)}`)).toEqual(enumHash(words));
    });
  });

  test("gives each name of a bitmask a bit of its own", () => {
    forAll(names, (words) => {
      expect(enumHash("BITMASK:", words)).toEqual(numbered(words, (at) => 1 << at));
    });
  });

  test("refuses a repeated name", () => {
    forAll(names, fc.nat(), (words, at) => {
      const repeated = words[at % words.length];
      expect(() => enumHash(words, repeated)).toThrow(`Duplicate member '${repeated}'`);
    });
  });
});
