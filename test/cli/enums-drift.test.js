import { spawnSync } from "node:child_process";
import path from "node:path";
import { expect, test } from "vitest";
import { scratchProject } from "../support/scratch.js";

const CLI = path.resolve(import.meta.dirname, "../../dist/cli.js");

function drift(files, ...flags) {
  const cwd = scratchProject(files);
  return spawnSync(process.execPath, [CLI, "enums", "--drift", ...flags], { cwd, encoding: "utf8" });
}

const lacksOf = (files) =>
  JSON.parse(drift(files, "--json").stdout).map(({ enums }) => enums.map(({ name, lacks }) => [name, ...lacks]));

const CLIENT = 'export const OrderStatus = Object.freeze({ Open: "open", Paid: "paid" });';
const SERVER = 'export enum OrderStatus { Open = "open", Paid = "paid", Refunded = "refunded" }';

test("names what each copy lacks, and where it is", () => {
  const { stdout, status } = drift({ "client/status.js": CLIENT, "server/status.ts": SERVER });
  expect(stdout).toContain(
    'OrderStatus (client/status.js:1) lacks "refunded"\nOrderStatus (server/status.ts:1) lacks nothing\n',
  );
  expect(status).toBe(1);
});

test("passes copies that agree, namesakes that share nothing, extensions, parts and the copies of tests", () => {
  const { stdout, status } = drift({
    "a.ts": `${SERVER}
      export type Size = "s" | "m" | "l";
      export type AnySize = Size | "xl";
      export const SMALL = ["s", "m", "l"];`,
    "b.ts": `${SERVER}\nexport type Size = "tiny" | "huge";`,
    "a.test.js": CLIENT,
  });
  expect([stdout, status]).toEqual(["No copies differ.\n", 0]);
});

test("pairs enums by their values, a list with its table, and numbers by their names", () => {
  expect(
    lacksOf({
      "a.ts": 'export type Channel = "mail" | "sms" | "push" | "fax";\nexport enum Rank { Low, Mid, High }',
      "b.ts": 'export type Medium = "mail" | "sms" | "push";\nexport enum Rank { Low, High }',
      "c.js":
        'export const Role = { Admin: "admin", Guest: "guest", Owner: "owner" };\nconst ROLES = ["admin", "guest"];',
    }),
  ).toEqual([
    [["Channel"], ["Medium", "fax"]],
    [
      ["Rank", 1],
      ["Rank", 1, 2],
    ],
    [["Role"], ["ROLES", "owner"]],
  ]);
});

test("pairs namesakes whose keys agree and whose values do not", () => {
  const server = 'export enum OrderStatus { Open = "OPEN", Paid = "PAID" }';
  expect(lacksOf({ "a.js": CLIENT, "b.ts": server }).flat()).toEqual([
    ["OrderStatus", "OPEN", "PAID"],
    ["OrderStatus", "open", "paid"],
  ]);
});

test("names a value that stands twice, but no alias", () => {
  const { stdout } = drift(
    {
      "a.ts": `enum Key { Up = "up", Down = "up" }
        enum Order { Asc = "asc", Rising = Asc, Default = "asc" }`,
    },
    "--json",
  );
  expect(JSON.parse(stdout)).toEqual([{ enums: [{ name: "Key", file: "a.ts", line: 1, lacks: [] }], repeats: ["up"] }]);
});

test.each([
  ["// collector-allow-drift", 0],
  ["/** The client never refunds.\n * collector-allow-drift OrderStatus */", 0],
  ["// collector-allow-drift Payment", 1],
  ["// collector-allow-drift\nexport const other = 1;", 1],
])("accepts a difference by the comment above it: %j", (comment, status) => {
  expect(drift({ "client.js": `${comment}\n${CLIENT}`, "server.ts": SERVER }).status).toBe(status);
});
