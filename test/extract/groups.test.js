import { describe, expect, test } from "vitest";
import { ORDERS, project } from "./fixtures.js";

const groupsIn = async (files) =>
  (await project(files).list()).map(({ name, values }) => `${name}: ${values.toSorted().join(" ")}`);
const testing = (subject, ...values) =>
  `export const is = (${subject.replace(/\..*/, "")}) => ${values.map((value) => `${subject} === ${JSON.stringify(value)}`).join(" || ")};\n`;

test("lists each group with its counts, the largest first", async () => {
  const groups = await project({ ...ORDERS, "src/card.js": testing("card.type", "event", "spell", "trap") }).list();
  expect(groups).toEqual([
    { name: "CardType", values: ["event", "spell", "trap"], suspects: [], comparisons: 3, files: 1, existing: null },
    { name: "OrderStatus", values: ["pending", "paid"], suspects: [], comparisons: 2, files: 2, existing: null },
  ]);
});

describe("joins", () => {
  test.each([
    ["one receiver", ["order.status", "paid"], ["order.status", "lost"], "OrderStatus: lost paid"],
    ["a compound name", ["splitMode", "even"], ["bill.splitMode", "shares"], "SplitMode: even shares"],
    [
      "one name and a string",
      ["order.status", "paid", "lost"],
      ["o.status", "paid", "sent"],
      "OrderStatus: lost paid sent",
    ],
    [
      "two strings under other names",
      ["lamp.color", "red", "green", "amber"],
      ["shade", "red", "amber"],
      "Color: amber green red",
    ],
  ])("by %s", async (_, first, second, group) => {
    expect(await groupsIn({ "a.js": testing(...first), "b.js": testing(...second) })).toEqual([group]);
  });

  test("by an argument", async () => {
    const files = {
      "a.js": testing("given", "paid"),
      "b.js": `import { is } from "./a.js";\nexport const done = (order) => is(order.status) || order.status === "lost";`,
    };
    expect(await groupsIn(files)).toEqual(["OrderStatus: lost paid"]);
  });

  test("strings that are only written, by their place", async () => {
    const source = `import { useState } from "react";
export function Wizard() {
  const [step, setStep] = useState("intro");
  return step === "done" ? null : <a onClick={() => setStep("done")} title="next" />;
}`;
    expect(await groupsIn({ "a.jsx": source })).toEqual(["Step: done intro"]);
  });
});

describe("keeps apart", () => {
  test("one name with other strings", async () => {
    const files = {
      "a.js": testing("order.status", "paid", "lost"),
      "b.js": testing("job.status", "queued", "running"),
    };
    expect((await groupsIn(files)).sort()).toEqual(["JobStatus: queued running", "OrderStatus: lost paid"]);
  });

  test("two things that share a commonplace", async () => {
    const files = { "a.js": testing("order.status", "open", "paid"), "b.js": testing("door.status", "open", "ajar") };
    expect(await groupsIn(files)).toHaveLength(2);
  });

  test("two lists of errors that share one", async () => {
    const files = {
      "chat.js": testing("data.errorCode", "password_mismatch", "room_full", "banned", "kicked"),
      "form.js": testing("errorCode", "password_mismatch", "too_short", "no_email", "no_name"),
      "login.js": testing("reason", "password_mismatch", "expired"),
      "socket.js": testing("reason", "password_mismatch", "flooding"),
    };
    expect(await groupsIn(files)).toHaveLength(4);
  });

  test("two strings under another name, from a long list that has them", async () => {
    const events = testing(
      "change",
      "ready",
      "rematch",
      "deal",
      "draw",
      "pass",
      "concede",
      "fizzle",
      "counter",
      "scuttle",
    );
    expect(await groupsIn({ "a.js": events, "b.js": testing("badge", "ready", "rematch") })).toHaveLength(2);
  });

  test("the lists that two calls of one package are given", async () => {
    const source = `import PropTypes from "prop-types";
export const Chip = ({ size, tone }) => size === "small" || tone === "warm";
Chip.propTypes = { size: PropTypes.oneOf(["small", "large"]), tone: PropTypes.oneOf(["warm", "cold"]) };`;
    expect(await groupsIn({ "a.js": source })).toEqual(["Size: large small", "Tone: cold warm"]);
  });

  test("namesakes, under names that stay the same when one is extracted", async () => {
    const app = project({
      "a.js": testing("mode", "edit", "view", "diff"),
      "player.js": testing("mode", "loop", "once"),
    });
    expect((await app.list()).map(({ name }) => name)).toEqual(["Mode", "PlayerMode"]);
    await app.write("Mode");
    expect((await app.list()).map(({ name }) => name)).toEqual(["PlayerMode"]);
  });
});

describe("takes for no candidate", () => {
  const titles = Array.from({ length: 100 }, (_, at) => `{ title: "Volume${at}" }`).join();
  test.each([
    [
      "the platform's strings",
      `export const is = (text) => new URL(text).protocol === "http:" || new URL(text).protocol === "ws:";`,
    ],
    ["typeof", `export const is = (x) => typeof x === "string" || typeof x === "number";`],
    [
      "a dependency's strings",
      `import { useSession } from "auth";\nconst { status } = useSession();\nstatus === "loading" || status === "guest";`,
    ],
    ["data", `export const books = [${titles}];\n${testing("book.title", "Volume1", "Volume2")}`],
    ["the results of typeof", testing("field.kind", "string", "number", "boolean")],
    [
      "the names of properties",
      `${testing("key", "title", "author")}export const get = (book) => book.title + book.author;`,
    ],
    ["a lone string", testing("user.role", "admin")],
    ["a copy of a library", `/*! Lib v1.2.3, MIT */\n${testing("a.role", "admin", "guest")}${"\n".repeat(10_000)}`],
    ["generated code", `// @generated\n${testing("user.role", "admin", "guest")}`],
  ])("%s", async (_, source) => expect(await groupsIn({ "a.js": source })).toEqual([]));
});

describe("a suspect", () => {
  const slip = { ...ORDERS, "src/late.js": testing("order.status", "refunded") };

  test("is tested and written nowhere, while the rest is written", async () => {
    expect(await project(slip).list()).toMatchObject([{ values: ["pending", "paid"], suspects: ["refunded"] }]);
  });

  test("is what an enum lacks, however few of its members are tested", async () => {
    const color = `export const Color = Object.freeze({ Red: "red", Green: "green" });
      /** @param {(typeof Color)[keyof typeof Color]} color */
      ${testing("color", "red", "bar")}`;
    expect(await project({ "a.js": color }).list()).toMatchObject([{ values: ["red"], suspects: ["bar"] }]);
  });

  test("is seldom written, and nearly a member", async () => {
    const source = `${testing("card.zone", "hand", "shadows")}export function move(card, ask) {
      card.zone = card.isSeen ? "shadows" : "deck";
      ask({ zone: ["hand", "shadow"] });
    }`;
    expect(await project({ "a.js": source }).list()).toMatchObject([
      { values: ["hand", "shadows", "deck"], suspects: ["shadow"] },
    ]);
  });

  test("is none if a data file writes it", async () => {
    expect(await project({ ...slip, "seed.json": '{ "status": "refunded" }' }).list()).toMatchObject([
      { suspects: [] },
    ]);
  });
});

test("takes signs for values where the project writes them too", async () => {
  const source = `${testing("sum.op", "+", "-")}export const sums = [{ op: "+" }, { op: "-" }];`;
  expect(await groupsIn({ "a.js": source, "b.js": testing("text.first", "(", "[") })).toEqual(["Op: + -"]);
});

test("names the enum that exists for a group", async () => {
  const files = {
    ...ORDERS,
    "src/enums.js": `export const OrderStatuses = Object.freeze({ PENDING: "pending", PAID: "paid" });`,
  };
  expect(await project(files).list()).toMatchObject([{ name: "OrderStatuses", existing: "OrderStatuses" }]);
});

test("names an enum that holds all of a group's strings, under a similar name", async () => {
  const files = {
    "enums.js": `export const SpotlightType = Object.freeze({ User: "user", Screen: "screen" });`,
    "a.js": testing("media.type", "user", "screen"),
  };
  expect(await project(files).list()).toMatchObject([{ existing: "SpotlightType" }]);
});

test("gives a value no enum by a guessed tie alone, if the code tests and writes a string that the enum lacks", async () => {
  const files = {
    "enums.js": `export const Kinds = Object.freeze({ Story: "story", Task: "task", Epic: "epic" });`,
    "card.js": `import { Kinds } from "./enums.js";\nexport const isEpic = (card) => card.viewMode === Kinds.Epic;`,
    "panel.js": `export function toggle(panel) {
      if (panel.viewMode === "story" || panel.viewMode === "task") panel.viewMode = "grid";
      return panel.viewMode === "grid";
    }`,
  };
  expect(await project(files).list()).toMatchObject([{ values: ["story", "task", "grid"], existing: null }]);
});

test("offers no enum that only one function can see", async () => {
  const local = `export function f() { const Phase = Object.freeze({ Run: "run", Stop: "stop" }); return job.phase === Phase.Run; }`;
  const files = { "a.js": local, "b.js": testing("job.phase", "run", "stop") };
  expect(await project(files).list()).toMatchObject([{ name: "JobPhase", existing: null }]);
});

test("says which files it could not read, and goes on", async () => {
  const { json, notes } = await project({ ...ORDERS, "broken.js": "if (" }).extract();
  expect(json).toHaveLength(1);
  expect(notes).toEqual([expect.stringMatching(/^Skipped broken\.js: /)]);
});

test.each([
  ["a test", "a.test.js", 'export const card = { zone: "foo" };\ncard.zone === "bar";'],
  ["a tool's config", "vite.config.js", 'export const card = { zone: "foo" };'],
  ["a message", "b.js", 'export const card = { zone: "their hand" };'],
])("takes no member from %s", async (_, name, source) => {
  expect(await groupsIn({ "a.js": testing("card.zone", "hand", "deck"), [name]: source })).toEqual(["Zone: deck hand"]);
});

test("rewrites a member's string in a test", async () => {
  const app = project({ ...ORDERS, "test/a.js": 'export const order = { status: "paid" };\norder.status === "foo";' });
  await app.write("OrderStatus");
  expect(app.read("test/a.js")).toContain('{ status: OrderStatus.Paid };\norder.status === "foo"');
});

test("names an enum of another name that has all of a group's strings", async () => {
  const files = {
    "ops.ts": `export const OPS = { eq: "eq", ne: "ne", gt: "gt", lt: "lt", gte: "gte", lte: "lte", like: "like" } as const;
export type Operator = (typeof OPS)[keyof typeof OPS];`,
    "a.ts": testing("filter.comparison", "gte", "lte"),
  };
  expect(await project(files).list()).toMatchObject([{ existing: "OPS" }]);
});

test("uses the enum that Prisma generates, where its client is loaded", async () => {
  const is = testing("user.kind", "ADMIN", "EDITOR");
  const app = project({
    "package.json": '{ "type": "module", "dependencies": { "@prisma/client": "*" } }',
    "prisma/schema.prisma": "enum Role {\n  ADMIN\n  EDITOR\n  GUEST\n}\n",
    "db.js": 'import { PrismaClient } from "@prisma/client";\nexport const db = new PrismaClient();',
    "server.js": `import { db } from "./db.js";\n${is}`,
    "view.js": is,
  });
  expect(await app.write("Role")).toMatchObject({
    changed: ["server.js"],
    left: [{ file: "view.js" }, { file: "view.js" }],
  });
  expect(app.read("server.js")).toMatch(/import \{ Role \} from "@prisma\/client";[^]*Role\.ADMIN/);
});

describe("the user", () => {
  const files = {
    ...ORDERS,
    "src/jobs/a.js": testing("job.status", "pending", "paid", "queued") + 'export const job = { status: "queued" };',
    "src/cart.js": testing("cart.phase", "empty", "full"),
  };
  const getMembers = ({ members }) => members.map(({ value }) => value).sort();

  test("sees each value and subject, with its counts and places", async () => {
    const { json, lines } = await project(ORDERS).extract("OrderStatus");
    expect(json.values).toContainEqual({
      name: "paid",
      tests: 1,
      testedAt: "src/label.js:4",
      writes: 1,
      writtenAt: "src/pay.js:2",
    });
    expect(lines).toContainEqual(expect.stringMatching(/^order\.status +2 src\/label\.js:4 +2 src\/label\.js:3$/));
  });

  test.each([[{ skip: ["job.status"] }], [{ only: ["src/pay.js", "src/label.js"] }]])(
    "narrows a group with %j",
    async (options) => {
      const app = project(files);
      const [{ name, values }] = await app.list();
      expect(values).toContain("queued");
      const result = await app.write(name, options);
      expect(getMembers(result)).toEqual(["paid", "pending"]);
      expect(result.changed).not.toContain("src/jobs/a.js");
    },
  );

  test.each([
    [{ skip: ["order.state"] }, 'Did you mean "order.status"?'],
    [{ only: ["lib"] }, '"lib" does not exist'],
    [{ skip: ["order.status"] }, "leave OrderStatus no string"],
  ])("is told what is wrong with %j", async (options, message) => {
    await expect(project(ORDERS).write("OrderStatus", options)).rejects.toThrow(message);
  });

  test.each([false, true])("merges with --as (the other enum exists: %s)", async (exists) => {
    const app = project({ ...ORDERS, "src/cart.js": files["src/cart.js"] });
    if (exists) await app.write("OrderStatus");
    expect(getMembers(await app.write("Phase", { as: "OrderStatus" }))).toEqual(["empty", "full", "paid", "pending"]);
    expect(app.read("src/cart.js")).toContain("OrderStatus.Empty");
    expect(app.read("src/pay.js")).toContain("OrderStatus.Paid");
  });
});
