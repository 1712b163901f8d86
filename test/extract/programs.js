// Generates programs of three modules that import each other at random, and log what they compute.
import fc from "fast-check";
import { code, oneOf, some } from "../support/generators.js";

export const BANNERS = ["/** @jest-" + "environment jsdom */", "// Copyright Acme.\n// Use it as you like."];
const NAMES = ["a", "b", "c"];
const VALUES = ["open", "paid", "on-hold", "on_hold", "2fa", "it's", "__proto__", "Default", "待机"];
const string = fc
  .tuple(oneOf(...VALUES.slice(0, 3), ...VALUES), oneOf('"', "`"))
  .map(([value, quote]) => quote + value + quote);

const test = fc.oneof(
  code`order.status ${oneOf("===", "!==", "==")} ${string}`,
  code`${string} === order?.status`,
  code`[${string}, ${string}].includes(order.status)`,
);
const body = fc.oneof(
  code`return ${test};`,
  code`switch (order.status) { case${string}: return 1; case ${string}: return 2; }`,
  code`if (${test}) order.status = ${string}; return order;`,
  code`const { status = ${string} } = order; return status === ${string} ? { ...order, status: ${string} } : status;`,
  code`const OrderStatus = { Paid: 1 }; return [${test}, OrderStatus];`,
  code`try { throw 1; } catch (OrderStatus) { return ${test}; }`,
  code`const sent = (order) => ${test}; return (0, eval)(sent.toString())(order);`,
  code`return class { static found = ${test}; }.found;`,
);
const callee = oneOf(...NAMES);
const step = fc.oneof(
  code`attempt(() => ${callee}.hoisted({ status: ${string} }));`,
  code`attempt(() => ${callee}.later({ status: ${string} }));`,
  code`{ const order = { status: ${string} }; log.push(${test}); }`,
  code`attempt(() => hoisted({ status: ${string} }));`,
);

const SYNTAX = {
  module: {
    load: (name) => `import * as ${name} from "./${name}.js";`,
    share: (source) => source.replaceAll(/^(?=function|const)/gm, "export "),
  },
  commonjs: {
    load: (name) => `const ${name} = require("./${name}.js")`,
    share: (source, names, isEarly) =>
      isEarly
        ? `exports.${names[0]} = ${names[0]};\n${source}`
        : `${source}\nmodule.exports = { ${names.join(", ")} };`,
  },
};

function moduleOf(type, name) {
  const { load, share } = SYNTAX[type];
  const imports = fc.shuffledSubarray([...NAMES, "constants"].filter((other) => other !== name));
  const declarations = code`function hoisted(order) { ${body} }\nconst later = (order) => { ${body} };`;
  return fc
    .tuple(
      oneOf("", '"use strict";', ...BANNERS),
      imports,
      some(step, 0, 2),
      declarations,
      some(step, 0, 2),
      fc.boolean(),
    )
    .map(([directive, loaded, before, own, after, isEarly]) =>
      [
        directive,
        ...(isEarly && type === "commonjs" ? ["exports.hoisted = hoisted;"] : []),
        ...loaded.map(load),
        `;(() => log.push("${name}"))();`,
        before,
        share(own, ["hoisted", "later"], isEarly),
        after,
      ].join("\n"),
    );
}

const ENUM = `const OrderStatus = Object.freeze({ OPEN: "open", PAID: "paid", ON_HOLD: "on-hold" });`;
/** These seem to export the enum, or to have room for it. */
const TRAPS = {
  withEnum: [
    `${ENUM}\nexports.OrderStatus = OrderStatus;\nmodule.exports = { MAX: 3 };`,
    `${ENUM}\nmodule.exports = { MAX: 3 };\nexports.OrderStatus = OrderStatus;`,
    `${ENUM}\nmodule.exports = { OrderStatus };\nmodule.exports = { MAX: 3 };`,
  ],
  withoutEnum: ["exports.MAX = 3;\nObject.freeze(exports);", "exports.MAX = 3;\nObject.seal(module.exports);"],
};

function constantsOf(type, isForScan) {
  const { load, share } = SYNTAX[type];
  // A suggestion may load the enum's module sooner, so for `scan` that module does nothing.
  const opening = isForScan ? oneOf("") : oneOf("", "", "", `log.push("constants");`, load("a"));
  const traps = (kind) => (type === "commonjs" ? TRAPS[kind] : []);
  const withEnum = [...Array(2).fill(share(ENUM, ["OrderStatus"])), ...traps("withEnum")];
  const plain = share("const MAX = 3;", ["MAX"]);
  const withoutEnum = [plain, plain, share("const Object = 3;", ["Object"]), ...traps("withoutEnum")];
  return code`${opening}\n${oneOf(...withEnum, ...(isForScan ? [] : withoutEnum))}\n`;
}

const LOADERS = {
  module: `import { readdirSync } from "node:fs";
for (const name of readdirSync(new URL("./lib", import.meta.url))) log.push(name, typeof (await import("./lib/" + name)));`,
  commonjs: `for (const name of require("node:fs").readdirSync(__dirname + "/lib")) log.push(name, typeof require("./lib/" + name));`,
};

function mainOf(type) {
  const calls = `for (const status of ${JSON.stringify(VALUES)})
  for (const each of [${NAMES.join()}]) for (const key of ["hoisted", "later"]) attempt(() => each[key]({ ["sta" + "tus"]: status }));`;
  const load = (name) => SYNTAX[type].load(name).replace("./", "./lib/");
  return fc
    .tuple(fc.shuffledSubarray(NAMES, { minLength: NAMES.length }), oneOf("", "", LOADERS[type]))
    .map(([order, loader]) => [...order.map(load), calls, loader].join("\n"));
}

const PATHS = ["main.js", ...[...NAMES, "constants"].map((name) => `lib/${name}.js`)];

/**
 * The `files` of a project, whose `main.js` runs it and needs the globals `log` and `attempt`. If `shipped` lists paths,
 * package.json or .gitignore leaves out all others.
 */
export const program = (isForScan) =>
  fc.tuple(oneOf("module", "commonjs"), oneOf("all", "all", "all", "listed", "unignored")).chain(([type, ships]) => {
    const listed = isForScan ? PATHS.slice(0, -1) : PATHS;
    const ignored = ["*.js", ...PATHS.map((path) => `!/${path}`)].join("\n");
    const files = fc.record({
      "package.json": fc.constant(
        JSON.stringify({ name: "app", type, files: ships === "listed" ? listed : undefined }),
      ),
      ".gitignore": fc.constant(ships === "unignored" ? ignored : ""),
      "main.js": mainOf(type),
      "lib/constants.js": constantsOf(type, isForScan),
      ...Object.fromEntries(NAMES.map((name) => [`lib/${name}.js`, moduleOf(type, name)])),
    });
    return fc.record({
      files,
      shipped: fc.constant({ listed, unignored: PATHS }[ships]),
      options: oneOf({}, {}, { to: "lib/constants.js" }),
    });
  });
