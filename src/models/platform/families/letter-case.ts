import { functionReturning } from "../../../infer/values/callables.js";
import type { PlatformSet } from "../../../infer/values/platform-set.js";
import { mapStrings } from "../../../infer/values/text.js";
import { soleAtom, type Value } from "../../../infer/values/value.js";
import { each, type Family, type Resolve, type StringSet, type Violation } from "../../dsl/description.js";

interface Case {
  convert(text: string): string;
  /** What a conversion of any string gives. */
  strings: StringSet;
}

function getCase(name: string, convert: (text: string) => string): Case {
  const check: StringSet["check"] = (value) => {
    if (convert(value) === value) return undefined;
    const explanation = `The value that it is compared with has been put in ${name} case.`;
    return { what: `in ${name} case`, explanation, suggestions: [convert(value)] };
  };
  return { convert, strings: { check, isLetterCase: true } };
}

const LOWER = getCase("lower", (text) => text.toLowerCase());
const UPPER = getCase("upper", (text) => text.toUpperCase());

/** `path.extname(file).toLowerCase()` still starts with a dot. */
function converted(source: PlatformSet, { convert, strings }: Case): StringSet {
  function faultInEveryCase(value: string): Violation | undefined {
    const lower = value.toLowerCase();
    const rewrites = [lower, value.toUpperCase(), lower.charAt(0).toUpperCase() + lower.slice(1)];
    const violation = rewrites.every((spelling) => source.check(spelling)) ? source.check(value) : undefined;
    const suggestions = violation?.suggestions.map(convert) ?? [];
    return violation && !suggestions.includes(value) ? { ...violation, suggestions } : undefined;
  }
  return { check: (value) => faultInEveryCase(convert(value)) ?? strings.check(value) };
}

function conversion(letters: Case): (resolve: Resolve, receiver: Value) => Value {
  return (resolve, receiver) =>
    functionReturning(() => {
      const atom = soleAtom(receiver.filter(({ kind }) => kind !== "stray"));
      if (atom?.kind === "platform") return resolve(converted(atom.set, letters));
      return mapStrings(receiver, letters.convert) ?? resolve(letters.strings);
    });
}

/** A locale may convert a letter otherwise, but never leaves one that the plain conversion would change. */
const localConversion = (letters: Case) => (resolve: Resolve) => functionReturning(() => resolve(letters.strings));

/** A part of a string in one case is in that case too. */
function part(resolve: Resolve, receiver: Value): Value | undefined {
  const isConverted = [LOWER, UPPER].some(({ strings }) => resolve(strings) === receiver);
  return isConverted ? functionReturning(() => receiver) : undefined;
}

export const letterCase: Family = {
  summary: "The results of `toLowerCase()`, `toUpperCase()` and their locale forms.",
  methods: {
    toLowerCase: conversion(LOWER),
    toUpperCase: conversion(UPPER),
    toLocaleLowerCase: localConversion(LOWER),
    toLocaleUpperCase: localConversion(UPPER),
    ...each("trim trimStart trimEnd slice substring substr charAt", part),
  },
};
