import { expect, test } from "vitest";
import { ORDERS } from "../extract/fixtures.js";
import { repository } from "./scan-fixtures.js";

test("after extract, recommended reports the suspect, and a new raw string in any file", () => {
  const project = repository({
    ...ORDERS,
    "src/late.js": 'export const isLate = (order) => order.status === "pendng";\n',
  });
  expect(project.cli("extract").stdout).toContain(
    'OrderStatus  3 comparisons in 3 files\n  "pending", "paid"\n  Suspects: "pendng"',
  );
  expect(project.cli("extract", "OrderStatus", "--write")).toMatchObject({
    status: 0,
    stdout: expect.stringContaining(
      "Rewrote 2 comparisons and 2 writes in 3 files, with OrderStatus from src/order-status.js.",
    ),
  });
  project.write({ "lib/new.js": 'export const isNew = (order) => order.status === "pending";\n' });
  expect(project.places()).toEqual(["lib/new.js:1 prefer-member", "src/late.js:1 no-stray-string"]);
});

test("reads a large project in several threads, and misses no file", () => {
  const source = (at) => `export const is = (order) => order.status === "${at % 2 ? "paid" : "lost"}";\n`;
  const project = repository(Object.fromEntries(Array.from({ length: 800 }, (_, at) => [`src/${at}.js`, source(at)])));
  expect(project.json("extract")).toMatchObject([{ name: "OrderStatus", comparisons: 800, files: 800 }]);
});

test("refuses a config, which it would not read", () => {
  expect(repository(ORDERS).cli("extract", "--config", "eslint.config.js")).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("extract has no option --config"),
  });
});

test("exits with 2 at an unknown name, and lists the known ones", () => {
  expect(repository(ORDERS).cli("extract", "Color")).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("The groups are: OrderStatus."),
  });
});
