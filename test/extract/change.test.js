import { execFileSync, spawnSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { ORDERS, project, reasonsIn } from "./fixtures.js";

const TESTS = `order.status === "paid" || order.status === "lost"`;
const IS_DONE = `export const isDone = (order) => ${TESTS};\n`;

test("writes the declaration and the imports, and rewrites the comparisons and the writes", async () => {
  const app = project(ORDERS);
  await app.write("OrderStatus");
  expect(app.snapshot()).toMatchObject({
    "src/order-status.js": `export const OrderStatus = Object.freeze({
  Pending: "pending",
  Paid: "paid",
});
`,
    "src/pay.js": `import { OrderStatus } from "./order-status.js";

export function pay(order) {
  if (order.status === OrderStatus.Pending) order.status = OrderStatus.Paid;
}
`,
    "src/label.js": `import { pay } from "./pay.js";
import { OrderStatus } from "./order-status.js";

export const newOrder = () => ({ status: OrderStatus.Pending, title: "paid" });
export const isPaid = (order) => (pay(order), order.status === OrderStatus.Paid);
`,
  });
});

test("shows a diff that makes the same change, and writes nothing", async () => {
  const files = { ...ORDERS, "src/tail.js": `\t// one\r\n\r\n${IS_DONE.trim()}`, "seed.json": '["lost"]' };
  const [shown, written] = [project(files), project(files)];
  const before = shown.snapshot();
  const { lines } = await shown.extract("OrderStatus");
  expect(shown.snapshot()).toEqual(before);
  execFileSync("git", ["-c", "core.autocrlf=false", "apply", "--whitespace=nowarn"], {
    cwd: shown.dir,
    input: lines.join("\n"),
  });
  await written.write("OrderStatus");
  expect(shown.snapshot()).toEqual(written.snapshot());
});

test.each([[{}], [{ as: "Stage" }], [{ to: "lib/all.js", without: ["paid"] }]])(
  "changes nothing in a second run with %j",
  async (options) => {
    const app = project(ORDERS);
    await app.write("OrderStatus", options);
    const after = app.snapshot();
    expect(await app.write("OrderStatus", options)).toMatchObject({ changed: [] });
    expect(app.snapshot()).toEqual(after);
  },
);

test("leaves a suspect raw until --with names it", async () => {
  const app = project({ ...ORDERS, "src/late.js": `export const isLate = (order) => order.status === "refunded";\n` });
  expect(await app.write("OrderStatus")).toMatchObject({ suspects: ["refunded"] });
  expect(app.read("src/late.js")).toContain('"refunded"');
  await app.write("OrderStatus", { with: ["refunded"] });
  expect(app.read("src/late.js")).toContain("OrderStatus.Refunded");
  expect(app.read("src/order-status.js")).toContain(`  Paid: "paid",\n  Refunded: "refunded",\n});`);
});

describe("the enum goes", () => {
  const homeIn = async (files) => (await project(files).write("OrderStatus")).file;

  test.each([
    ["into the file of constants", { "src/utils/constants.js": "export const MAX = 3;\n" }, "src/utils/constants.js"],
    ["into the folder of constants", { "src/enums/userRole.js": "export const A = 1;\n" }, "src/enums/orderStatus.js"],
    ["past constants that run code", { "src/constants.js": "export const AT = Date.now();\n" }, "src/order-status.js"],
    [
      "past constants that read the environment",
      { "src/constants.js": "export const A = process.env.A;\n" },
      "src/order-status.js",
    ],
    [
      "past constants that import a user",
      { "src/constants.js": 'export { pay } from "./pay.js";\n' },
      "src/order-status.js",
    ],
    [
      "beside a file that only seems to load the folder",
      { "src/rules.js": "/* global app */\nexport const check = (rule) => rule.require(__dirname, 'autoload');\n" },
      "src/order-status.js",
    ],
    ["past another feature's constants", { "src/chat/constants.js": "export const MAX = 3;\n" }, "src/order-status.js"],
    [
      "past constants whose exports are listed",
      {
        "src/constants.js": "export const MAX = 3;\n",
        "src/all.js": 'import * as all from "./constants.js";\nObject.keys(all);',
      },
      "src/order-status.js",
    ],
  ])("%s", async (_, files, home) => expect(await homeIn({ ...ORDERS, ...files })).toBe(home));

  test("out of a folder whose files are routes", async () => {
    expect(await homeIn({ "src/pages/a.js": IS_DONE, "src/pages/b.js": IS_DONE })).toBe("src/order-status.js");
  });

  test("into the one file that uses it, before any code", async () => {
    const app = project({ "a.js": `#!/usr/bin/env node\nimport "node:fs"; // why\n/** Doc. */\n${IS_DONE}` });
    await app.write("OrderStatus");
    expect(app.read("a.js")).toMatch(
      /^#!.*\nimport "node:fs"; \/\/ why\n\nexport const OrderStatus = [^]*\}\);\n\n\/\*\* Doc/,
    );
  });
});

describe("follows the project's", () => {
  test("CommonJS, quotes, semicolons, indentation and keys", async () => {
    const app = project({
      "package.json": "{}",
      "constants.js": `const Role = Object.freeze({\n\tSITE_ADMIN: 'site-admin',\n\tGUEST: 'guest'\n})\n\nmodule.exports = { Role }\n`,
      "a.js": `'use strict'\nconst { Role } = require('./constants')\nexports.a = (order) => order.status === 'on-hold'\n`,
      "b.js": `'use strict'\nexports.b = (order) => order.status === 'paid'\n`,
    });
    await app.write("OrderStatus");
    expect(app.read("constants.js")).toContain(
      `const OrderStatus = Object.freeze({\n\tON_HOLD: 'on-hold',\n\tPAID: 'paid'\n})\n\nmodule.exports = { Role, OrderStatus }\n`,
    );
    expect(app.read("a.js")).toContain(`const { Role, OrderStatus } = require('./constants')\n`);
    expect(app.read("b.js")).toMatch(/^'use strict'\n\nconst \{ OrderStatus \} = require\('\.\/constants'\)\n/);
  });

  test("aliases and endings", async () => {
    const app = project({
      "jsconfig.json": '{ "compilerOptions": { "paths": { "@/*": ["./src/*"] } } }',
      "src/lib/log.js": "export const log = 1;\n",
      "src/a/one.js": `import { log } from "@/lib/log";\n${IS_DONE}`,
      "src/b/two.js": `import { log } from "../lib/log";\n${IS_DONE}`,
    });
    await app.write("OrderStatus");
    expect(app.read("src/a/one.js")).toContain(`import { OrderStatus } from "@/lib/order-status";`);
    expect(app.read("src/b/two.js")).toContain(`import { OrderStatus } from "../lib/order-status";`);
  });

  test("use of collector-enum", async () => {
    const role = `import { defineEnum } from "collector-enum";\nexport const Role = defineEnum(["admin", "guest"]);\n`;
    const app = project({ ...ORDERS, "src/role.js": role });
    await app.write("OrderStatus");
    expect(app.read("src/order-status.js")).toContain(`export const OrderStatus = defineEnum(["pending", "paid"]);`);
    expect(app.read("src/pay.js")).toContain("OrderStatus.paid");
  });
});

describe("uses the enum that exists", () => {
  const members = `Object.freeze({ PAID: "paid", LOST: "lost" })`;
  test.each([
    ["a named export", "e.js", `export const OrderStatus = ${members};`, `import { OrderStatus } from "./e.js";`],
    [
      "a default export",
      "e.js",
      `const OrderStatus = ${members};\nexport default OrderStatus;`,
      `import OrderStatus from "./e.js";`,
    ],
  ])("as %s", async (_, name, source, line) => {
    const app = project({ [name]: source, "a.js": IS_DONE });
    expect(await app.write("OrderStatus")).toMatchObject({ changed: ["a.js"], comparisons: 2 });
    expect(app.read("a.js")).toBe(
      `${line}\n\nexport const isDone = (order) => order.status === OrderStatus.PAID || order.status === OrderStatus.LOST;\n`,
    );
  });

  test("but not before its definition", async () => {
    const app = project({ "a.js": `const order = load();\n${TESTS};\nexport const OrderStatus = ${members};\n` });
    expect(reasonsIn(await app.write("OrderStatus"))).toEqual(
      Array(2).fill("a.js:2 the code may run before the enum exists"),
    );
  });

  test("but closes no cycle", async () => {
    const app = project({ "e.js": `import "./a.js";\nexport const OrderStatus = ${members};`, "a.js": IS_DONE });
    expect(reasonsIn(await app.write("OrderStatus"))).toContain("a.js:1 to import e.js would close a cycle");
  });
});

describe("leaves and lists", () => {
  test.each([
    ["a classic script", "src/old.js", `function old(order) { return order.status === "paid"; }`, "classic script"],
    [
      "another module system",
      "src/old.cjs",
      `exports.old = (order) => order.status === "paid";`,
      "another module system",
    ],
    [
      "a function that is sent elsewhere",
      "src/b.js",
      `export const b = (page) => page.evaluate(() => window.order.status === "paid");`,
      "runs elsewhere",
    ],
    [
      "a hidden name",
      "src/b.js",
      `export const b = (order, OrderStatus) => order.status === "paid";`,
      "means something else",
    ],
    [
      "a global of that name",
      "src/b.js",
      `export const b = (order) => order.status === "paid" && OrderStatus;`,
      "means something else",
    ],
    [
      "a package that cannot import it",
      "tool/b.js",
      `export const b = (order) => order.status === "paid";`,
      "its package cannot import",
    ],
  ])("%s", async (_, name, source, reason) => {
    const app = project({ ...ORDERS, "tool/package.json": '{ "name": "tool", "type": "module" }', [name]: source });
    expect(reasonsIn(await app.write("OrderStatus"))).toEqual([expect.stringMatching(`^${name}:1 .*${reason}`)]);
    expect(app.read(name)).toBe(source);
  });
});

test("in a workspace, imports the enum by the name of a package that is a dependency", async () => {
  const app = project({
    "package.json": '{ "workspaces": ["packages/*"] }',
    "packages/core/package.json": '{ "name": "core", "type": "module", "exports": "./index.js" }',
    "packages/core/index.js": IS_DONE,
    "packages/web/package.json": '{ "name": "web", "type": "module", "dependencies": { "core": "*" } }',
    "packages/web/a.js": `import { isDone } from "core";\nexport const is = (order) => isDone(order) || ${TESTS} || order.status === "paid";\n`,
  });
  app.link("packages/core", "node_modules/core");
  expect(await app.write("OrderStatus")).toMatchObject({ file: "packages/core/index.js", left: [] });
  expect(app.read("packages/web/a.js")).toContain(`import { isDone, OrderStatus } from "core";`);
});

describe("in a component", () => {
  const rewritten = async (name, source) => {
    const app = project({ ...ORDERS, [name]: source });
    return { reasons: reasonsIn(await app.write("OrderStatus")), text: app.read(name) };
  };

  test("rewrites the template of <script setup>", async () => {
    const source = `<script setup>\nimport Chip from "./Chip.vue";\ndefineProps(["order"]);\n</script>\n<template><Chip v-if="order.status === 'paid'" order-status="paid" /></template>\n`;
    const { text } = await rewritten("src/A.vue", source);
    expect(text).toContain(`import Chip from "./Chip.vue";\nimport { OrderStatus } from "./order-status.js";\n`);
    expect(text).toContain(`<Chip v-if="order.status === OrderStatus.Paid" :order-status="OrderStatus.Paid" />`);
  });

  const getComponent = (options) =>
    `<template><b v-if="order.status === 'paid'" /></template>\n<script>\nexport default {\n  ${options},\n};\n</script>\n`;

  test.each([
    ["setup() { return { order }; }", "setup() { return { order, OrderStatus }; }"],
    ["computed: { a: () => 1 }", "computed: { a: () => 1, OrderStatus: () => OrderStatus }"],
    ['props: ["order"]', 'props: ["order"],\n  computed: {\n    OrderStatus: () => OrderStatus,\n  }'],
  ])("hands the enum to the template of %s", async (before, after) => {
    for (const files of [
      {},
      { "src/order-status.js": `export const OrderStatus = Object.freeze({ Pending: "pending", Paid: "paid" });` },
    ]) {
      const app = project({ ...ORDERS, ...files, "src/A.vue": getComponent(before) });
      await app.write("OrderStatus");
      expect(app.read("src/A.vue")).toBe(
        getComponent(after)
          .replace("'paid'", "OrderStatus.Paid")
          .replace("export", 'import { OrderStatus } from "./order-status.js";\n\nexport'),
      );
    }
  });

  test.each(["...shared", "computed: getters", "props: { OrderStatus: String }"])(
    "leaves the template of %s",
    async (options) => {
      expect((await rewritten("src/A.vue", getComponent(options))).text).toBe(getComponent(options));
    },
  );

  test("rewrites Svelte's markup", async () => {
    const source = `<script>\n  import Chip from "./Chip.svelte";\n  export let order;\n</script>\n{#if order.status === "paid"}<Chip orderStatus="paid" />{/if}\n`;
    const { text } = await rewritten("src/A.svelte", source);
    expect(text).toContain(`\n  import { OrderStatus } from "./order-status.js";\n  export let order;`);
    expect(text).toContain(`{#if order.status === OrderStatus.Paid}<Chip orderStatus={OrderStatus.Paid} />{/if}`);
  });
});

test("gives odd strings sound keys, and keeps them text", async () => {
  const values = ["2fa", "on-hold", "on_hold", "__proto__", "+", 'a"b\\', "${x}", "</script>", "待机"];
  const cases = values.map((value) => `case ${JSON.stringify(value)}:`).join(" ");
  const app = project({ "a.js": `export function is(order) { switch (order.status) { ${cases} return true; } }\n` });
  await app.write("OrderStatus");
  const { OrderStatus, is } = await import(`data:text/javascript,${encodeURIComponent(app.read("a.js"))}`);
  expect(Object.values(OrderStatus)).toEqual(values);
  expect(Object.keys(OrderStatus)).toEqual([
    "Value2Fa",
    "OnHold",
    "OnHold_2",
    "Proto",
    "+",
    "AB",
    "X",
    "Script",
    "待机",
  ]);
  expect(values.every((status) => is({ status }))).toBe(true);
});

describe("refuses", () => {
  test.each([
    ["an unknown name", "Orders", {}, 'There is no group "Orders". The groups are: OrderStatus.'],
    ["a taken name", "OrderStatus", { as: "pay" }, "The name pay is taken in src/label.js"],
    ["a global's name", "OrderStatus", { as: "Object" }, "taken by a global"],
    ["a keyword", "OrderStatus", { as: "class" }, "cannot be the name of an enum"],
    ["code for a name", "OrderStatus", { as: "a=1,b" }, "cannot be the name of an enum"],
    ["an unknown value", "OrderStatus", { without: ["payd"] }, 'Did you mean "paid"?'],
    ["an unknown style", "OrderStatus", { style: "union" }, "Choose from: object, enum, define."],
    ["an enum in JavaScript", "OrderStatus", { style: "enum" }, "needs TypeScript"],
    ["a file that is no script", "OrderStatus", { to: "a.json" }, "needs a JavaScript or TypeScript file"],
    ["an option without a group", undefined, {}, "--write needs the name of a group"],
  ])("%s", async (_, name, options, message) => {
    const app = project(ORDERS);
    const before = app.snapshot();
    await expect(app.write(name, options)).rejects.toThrow(message);
    expect(app.snapshot()).toEqual(before);
  });
});

test.each([
  ["may not be written", "accessSync", (file) => file],
  ["cannot be replaced", "renameSync", (_, file) => file],
])("writes no file if the last one %s", async (_, method, getFile) => {
  const app = project(ORDERS);
  const before = app.snapshot();
  // No mode keeps root from writing, so the failure is simulated.
  const original = fs[method];
  const spy = vi.spyOn(fs, method).mockImplementation((...args) => {
    if (path.basename(getFile(...args)) === "pay.js") throw new Error("EACCES");
    return original(...args);
  });
  onTestFinished(() => spy.mockRestore());
  await expect(app.write("OrderStatus")).rejects.toThrow("Nothing was changed. src/pay.js was not written");
  expect(app.snapshot()).toEqual(before);
});

test("fills an empty file that --to names", async () => {
  const app = project({ ...ORDERS, "src/enums.js": "" });
  expect(await app.write("OrderStatus", { to: "src/enums.js" })).toMatchObject({ comparisons: 2, left: [] });
  expect(app.read("src/enums.js")).toMatch(/^export const OrderStatus = /);
});

test("gives a classic script an enum of its own, which survives a second loading", async () => {
  const app = project({ "a.js": `function isDone(order) { return ${TESTS}; }\n` });
  await app.write("OrderStatus");
  expect(app.read("a.js")).toMatch(/^var OrderStatus = [^]*OrderStatus\.Lost; \}\n$/);
});

describe("a file with no imports in a package of modules", () => {
  const files = { ...ORDERS, "src/job.js": `console.log(globalThis.order.status === "paid");\n` };

  test.each([
    ["is a module", { "index.html": '<script type="module" src="src/job.js"></script>' }, 0],
    ["is a script if a page loads it as one", { "index.html": '<script src="src/job.js"></script>' }, 1],
    ["is a script if a worker may", { "src/start.js": 'export const worker = new Worker("./job.js");' }, 1],
  ])("%s", async (_, more, left) => {
    expect((await project({ ...files, ...more }).write("OrderStatus")).left).toHaveLength(left);
  });
});

test.each([
  ["for (const [name, entry] of Object.entries(table)) log(`${name}`, entry());", "a: (order) => TEST", 0],
  ["log(`${table[key]}`);", 'a: { title: "A", run: (order) => TEST }, b: "B"', 0],
  ["const { title } = table;\nlog(`${title}`);", 'title: "A", run: (order) => TEST', 0],
  ["for (const [name, entry] of Object.entries(table)) log(`${entry}`);", "a: (order) => TEST", 1],
  ["const { run: code } = table;\nlog(`${code}`);", "run: (order) => TEST", 1],
  ["log(`${table[key].run}`);", "a: { run: (order) => TEST }", 1],
  ["serialize(table);", "a: { run: (order) => TEST }", 1],
])("tells whether a table's function becomes text in %j", async (use, entries, left) => {
  const source = `export const table = { ${entries.replace("TEST", 'order.status === "paid"')} };\n${use}\n`;
  expect((await project({ ...ORDERS, "src/table.js": source }).write("OrderStatus")).left).toHaveLength(left);
});

describe("an enum that client/ and server/ share", () => {
  const getUser = (line) => `${line}\n${IS_DONE}`;
  const LOG = 'import { log } from "../../shared/text/log.js";';
  const manifest = (name) => JSON.stringify({ name, type: "module" });

  test.each([[{}], [{ "client/package.json": manifest("client"), "server/package.json": manifest("server") }]])(
    "goes into a folder that both import from, with %j",
    async (manifests) => {
      const app = project({
        ...manifests,
        "shared/text/log.js": "export const log = 1;\n",
        "client/views/a.js": getUser(""),
        "client/views/b.js": LOG,
        "server/game/a.js": getUser(LOG),
      });
      expect(await app.write("OrderStatus")).toMatchObject({
        file: "shared/order-status.js",
        left: [],
        alternatives: [],
      });
      expect(app.read("client/views/a.js")).toContain('from "../../shared/order-status.js"');
    },
  );

  test("goes into a package beside theirs", async () => {
    const line = LOG.replace("../../", "../../../packages/");
    const app = project({
      "packages/shared/package.json": manifest("shared"),
      "packages/shared/text/log.js": "export const log = 1;\n",
      "apps/client/package.json": manifest("client"),
      "apps/client/src/a.js": getUser(line),
      "apps/server/package.json": manifest("server"),
      "apps/server/src/a.js": getUser(line),
    });
    expect(await app.write("OrderStatus")).toMatchObject({ file: "packages/shared/order-status.js", left: [] });
  });

  test("is said first to have no such folder, and goes where --to says", async () => {
    const app = project({ "client/a.js": IS_DONE, "client/b.js": IS_DONE, "server/a.js": IS_DONE });
    const { lines, json } = await app.extract("OrderStatus");
    expect(lines[0]).toContain("No folder is imported by all users of OrderStatus");
    expect(json.file).toBe("client/order-status.js");
    expect(reasonsIn(json)).toContain("server/a.js:1 nothing in server imports from client");
    expect(await app.write("OrderStatus", { to: json.alternatives[0] })).toMatchObject({
      file: "shared/order-status.js",
      left: [],
    });
  });
});

test.each([
  ["is ignored", { ".gitignore": "/lib/" }, ".gitignore leaves it out"],
  [
    "is loaded whole",
    { "all.js": 'export default import.meta.glob("./lib/*.js");' },
    "all.js seems to load every file",
  ],
])("refuses --to a new file in a folder that %s", async (_, files, message) => {
  await expect(project({ ...ORDERS, ...files }).write("OrderStatus", { to: "lib/status.js" })).rejects.toThrow(message);
});

test.each([
  ["extract", (app) => app.write("OrderStatus")],
  ["scan --fix", (app) => app.fix()],
])("%s removes the temporary files of a run that was killed, and no others", async (_, command) => {
  const { pid } = spawnSync(process.execPath, ["--version"]);
  const kept = [`src/pay.js.collector-${process.ppid}.tmp`, `src/pay.js.${pid}.tmp`];
  const names = [...kept, `src/label.js.collector-${pid}.tmp`];
  const app = project({ ...ORDERS, ...Object.fromEntries(names.map((name) => [name, ""])) });
  await command(app);
  expect(names.filter((name) => name in app.snapshot())).toEqual(kept);
});
