import fc from "fast-check";
import { expect, test } from "vitest";
import { createNearMissFinder, classifyNearMiss } from "../../src/shared/near-miss.ts";
import { findNearest } from "../../src/shared/nearest.ts";

test.each([
  ["shiped", "shipped", "typo"],
  ["page:rednered", "page:rendered", "typo"],
  ["unavailabl", "unavailable", "typo"],
  ["uploeding", "uploading", "typo"],
  ["ENOETN", "ENOENT", "keystroke"],
  ["In_Progress", "in-progress", "style"],
  ["ADD_TASK", "ADD_TASKS", "form"],
  ["cancelled", "canceled", "form"],
  ["loan", "load", undefined],
  ["avc3", "avc1", undefined],
  ["xxlarge", "xlarge", undefined],
  ["noauth", "oauth", undefined],
  ["jsx", "js", undefined],
  [".css", "css", undefined],
  ["translate-y", "translate-x", undefined],
])("%s for %s: %s", (written, meant, slip) => {
  expect(classifyNearMiss(written, meant)).toBe(slip);
});

test("among many names, the finder gives each typo that it gives among few", () => {
  const names = ["order:shipped", "UPLOAD_FAILED", "isUnavailable", "pending-review"];
  const amongFew = createNearMissFinder(names);
  const amongMany = createNearMissFinder([...names, ...Array.from({ length: 500 }, (_, at) => `error-${at}`)]);
  const typosBy = (find, written) => find(written).filter(({ kind }) => kind === "typo");
  let found = 0;
  fc.assert(
    fc.property(
      fc.constantFrom(...names),
      fc.nat(14),
      fc.stringMatching(/^[a-z]?$/),
      fc.nat(1),
      (name, at, typed, dropped) => {
        const written = name.slice(0, at) + typed + name.slice(at + dropped);
        found += typosBy(amongFew, written).length;
        expect(typosBy(amongMany, written)).toEqual(typosBy(amongFew, written));
      },
    ),
    { seed: 1, numRuns: 500 },
  );
  expect(found).toBeGreaterThan(100);
});

test.each([
  ["gren", ["green"]],
  ["rde", ["red"]],
  ["DARK_RED", ["dark-red"]],
  ["tin", ["tan", "tip"]],
  ["purlpee", ["purple"]],
  ["orange", []],
])("the speller gives the nearest candidates for %s", (written, nearest) => {
  expect(findNearest(written, ["red", "green", "dark-red", "tan", "tip", "purple"])).toEqual(nearest);
});
