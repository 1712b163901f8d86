import { expect, test } from "vitest";
import { countStep, withBudget } from "../../src/infer/values/budget.ts";

test("work that never ends gives no answer, and the next has its whole budget", () => {
  const loop = () => countStep(loop);
  expect(withBudget(loop)).toBeUndefined();
  expect(withBudget(() => countStep(() => "done"))).toBe("done");
});

test("a RangeError is a bug, and no used-up budget", () => {
  expect(() => withBudget(() => new Array(-1))).toThrow(RangeError);
});
