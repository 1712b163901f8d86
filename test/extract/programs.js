// Generates programs of three modules that import each other at random, and log what they compute.
import fc from "fast-check";
import { code, oneOf, some } from "../support/generators.js";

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
    .tuple(oneOf("", '"use strict";'), imports, some(step, 0, 2), declarations, some(step, 0, 2), fc.boolean())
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

function constantsOf(type) {
  const { load, share } = SYNTAX[type];
  const opening = oneOf("", "", `log.push("constants");`, load("a"));
  const existing = `const OrderStatus = Object.freeze({ OPEN: "open", PAID: "paid", ON_HOLD: "on-hold" });`;
  const declared = oneOf(
    share("const MAX = 3;", ["MAX"]),
    share("const MAX = 3;", ["MAX"]),
    share(existing, ["OrderStatus"]),
  );
  return code`${opening}\n${declared}\n`;
}

function mainOf(type) {
  const calls = `for (const status of ${JSON.stringify(VALUES)})
  for (const each of [${NAMES.join()}]) for (const key of ["hoisted", "later"]) attempt(() => each[key]({ ["sta" + "tus"]: status }));`;
  return fc
    .shuffledSubarray(NAMES, { minLength: NAMES.length })
    .map((order) => [...order.map(SYNTAX[type].load), calls].join("\n"));
}

/** The files of a project. `main.js` runs it, and needs the globals `log` and `attempt`. */
export const program = oneOf("module", "commonjs").chain((type) =>
  fc.record({
    "package.json": fc.constant(JSON.stringify({ name: "app", type })),
    "main.js": mainOf(type),
    "constants.js": constantsOf(type),
    ...Object.fromEntries(NAMES.map((name) => [`${name}.js`, moduleOf(type, name)])),
  }),
);
