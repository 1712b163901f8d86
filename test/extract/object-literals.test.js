import { describe, expect, test } from "vitest";
import { project } from "./fixtures.js";

const IS_OPEN = `export const isOpen = (order) => order.status === "pending" || order.status === "paid";\n`;
const ENUM = `export const OrderStatus = Object.freeze({ Pending: "pending", Paid: "paid", Shipped: "shipped" });\n`;

async function rewrite(source, files) {
  const app = project({ "open.js": IS_OPEN, "a.js": source, ...files });
  await app.write("OrderStatus");
  expect(await app.write("OrderStatus")).toMatchObject({ changed: [] });
  return app.read("a.js");
}

describe("rewrites a field", () => {
  test.each([
    ["of an object with no name", `export const make = () => [{ status: "pending" }];`],
    ["of an object that is named after the subject", `export const draftOrder = { status: "pending" };`],
    [
      "of an object that goes to the subject",
      `import { isOpen } from "./open.js";\nconst draft = { status: "pending" };\nisOpen(draft);`,
    ],
    [
      "of an object that also goes to a package",
      `import log from "log";\nimport { isOpen } from "./open.js";\nconst draft = { status: "pending" };\nlog(draft);\nisOpen(draft);`,
    ],
    ["of an object that becomes JSON", `export const text = JSON.stringify({ status: "pending" });`],
  ])("%s", async (_, source) => expect(await rewrite(source)).toContain("{ status: OrderStatus.Pending }"));

  test("with a member that nothing tests", async () => {
    const text = await rewrite(`export const make = () => [{ status: "shipped" }];`, { "status.js": ENUM });
    expect(text).toContain("{ status: OrderStatus.Shipped }");
  });

  test("when every comparison uses a member already", async () => {
    const app = project({
      "status.js": `${ENUM}export const isPaid = (order) => order.status === OrderStatus.Paid;\n`,
      "a.js": `export const order = { status: "pending" };`,
    });
    expect(await app.list()).toEqual([]);
    expect(await app.write("OrderStatus")).toMatchObject({ comparisons: 0, writes: 1, changed: ["a.js"] });
  });
});

describe("leaves a field", () => {
  test.each([
    ["of another name", `export const order = { title: "paid" };`],
    ["of another thing, with a string that many have", `export const job = { status: "pending" };`],
    [
      "of another vocabulary",
      `export const jobs = ["a"].map(() => [{ status: "pending" }, { status: "queued" }, { status: "run" }]);`,
    ],
    ["that goes to a package", `import post from "post";\npost({ status: "paid" });`],
    ["that goes to a package by a variable", `import post from "post";\nconst body = { status: "paid" };\npost(body);`],
    ["that goes to the platform", `export const made = new Response("", { status: "paid" });`],
  ])("%s", async (_, source) => expect(await rewrite(source, { "status.js": ENUM })).toBe(source));

  test("that two groups could own", async () => {
    const source = `export const make = () => [{ status: "pending" }];`;
    const job = `export const isBusy = (job) => job.status === "pending" || job.status === "running";\n`;
    expect(await rewrite(source, { "job.js": job })).toBe(source);
  });
});
