import { sValidator } from "@hono/standard-validator";
import { Hono } from "hono";
import { expect, test, vi } from "vitest";
import { defineEnum, oneOf } from "../../src/enum/index.js";

test.each([
  ["an enum", defineEnum(["a", "b"])],
  ["a list", ["a", "b"]],
  ["a function that gives an enum", () => ({ A: "a", B: "b" })],
  ["a function that gives a Set", () => new Set(["a", "b"])],
])("validates against %s", (_, source) => {
  const { has, assert, add, values } = oneOf(source);
  expect([values, has("a"), has("c"), assert("b")]).toEqual([["a", "b"], true, false, "b"]);
  expect(() => assert("c")).toThrow(new TypeError("Value 'c' must be one of: a, b"));
  expect(add("c", "a").values).toEqual(["a", "b", "c"]);
  expect(has("c")).toBe(true);
});

test("add leaves the source alone", () => {
  const list = ["a"];
  oneOf(list).add("b");
  expect([list, oneOf(list).has("b")]).toEqual([["a"], false]);
});

test("asks a function once at each check, and not before", () => {
  const ids = [];
  const currentIds = vi.fn(() => ids);
  const worker = oneOf(currentIds);
  expect(() => worker.assert(7)).toThrow("Value '7' must be one of: (nothing)");
  ids.push(7);
  expect(worker.has(7)).toBe(true);
  expect(currentIds).toHaveBeenCalledTimes(2);
});

test.each([
  [[], "An enum needs at least one member"],
  [["a", "a"], "Duplicate member 'a'"],
  ["ab", "Expected an enum or a list, not string"],
])("refuses the source %j", (source, message) => {
  expect(() => oneOf(source)).toThrow(message);
});

test("is a Standard Schema that Hono accepts", async () => {
  const app = new Hono().post("/", sValidator("json", oneOf(["red", "green"])), (c) => c.text(c.req.valid("json")));
  const post = (value) =>
    app.request("/", { method: "POST", headers: { "content-type": "application/json" }, body: JSON.stringify(value) });

  expect(await (await post("red")).text()).toBe("red");
  const refused = await post("bar");
  expect(refused.status).toBe(400);
  expect((await refused.json()).error).toEqual([{ message: "Value 'bar' must be one of: red, green" }]);
});
