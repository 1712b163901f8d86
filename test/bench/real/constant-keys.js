// Finds the places where a project reads `Table.KEY` from a table of its own. It goes by names and syntax alone and
// shares no code with the rules, so that it finds the places that they cannot follow too.
import path from "node:path";
import { parseSync, Visitor } from "oxc-parser";

const CONSTANT_KEY = /^[A-Z]\w{3,}$/;

/** Each place, as `{ file, start, key, keys }`, where `keys` are all that its table has. */
export function constantKeysIn(files) {
  const read = files.map(({ file, text }) => readFile(file, text));
  const tables = new Map();
  for (const [name, keys] of read.flatMap((each) => each.tables))
    tables.set(name, new Set([...(tables.get(name) ?? []), ...keys]));
  return read.flatMap(({ uses, modules }) =>
    uses.flatMap(({ owner, ...use }) => {
      const keys = [modules.get(owner), owner].map((name) => tables.get(name)).find((some) => some?.has(use.key));
      return keys ? [{ ...use, keys }] : [];
    }),
  );
}

function readFile(file, text) {
  const tables = [];
  const uses = [];
  /** For a name that stands for a whole module or its default export, the name of that module's table. */
  const modules = new Map();
  const written = new Set();
  const declare = (name, node) => name && tables.push([name, keysOf(node)]);
  const own = moduleName(file);

  const lang = /\.ts$/.test(file) ? "ts" : /\.(?:tsx|vue|svelte)$/.test(file) ? "tsx" : "jsx";
  new Visitor({
    VariableDeclarator({ id, init }) {
      declare(id.name, init);
      if (init?.callee?.name === "require") modules.set(id.name, moduleName(String(init.arguments[0]?.value)));
    },
    Property: ({ key, value }) => declare(key.name, value),
    PropertyDefinition: ({ key, value }) => declare(key.name, value),
    AssignmentExpression({ left, right }) {
      written.add(left);
      declare(lastName(left) === "exports" ? own : lastName(left), right);
    },
    ExportDefaultDeclaration: ({ declaration }) => declare(own, declaration),
    ExportNamedDeclaration({ declaration }) {
      const constants = (declaration?.declarations ?? []).filter(({ init }) => isPlainValue(init));
      tables.push([own, constants.map(({ id }) => id.name)]);
    },
    ImportDeclaration({ specifiers, source }) {
      for (const { type, local } of specifiers)
        if (type !== "ImportSpecifier") modules.set(local.name, moduleName(source.value));
    },
    MemberExpression(node) {
      const key = lastName(node);
      if (key && CONSTANT_KEY.test(key) && !written.has(node))
        uses.push({ file, start: node.property.start, key, owner: lastName(node.object) });
    },
  }).visit(parseSync(file, scriptOf(file, text), { lang, rawTransfer: true }).program);
  return { tables, uses, modules };
}

/** The keys that have plain values in an object literal, which a call such as `Object.freeze` may wrap. */
function keysOf(node) {
  const object = node?.type === "CallExpression" && node.arguments.length === 1 ? node.arguments[0] : node;
  const properties = object?.type === "ObjectExpression" ? object.properties : [];
  const keys = properties.filter(({ computed, value }) => !computed && isPlainValue(value));
  return keys.length < 2 ? [] : keys.map(({ key }) => key.name ?? key.value);
}

const isPlainValue = (node) => node?.type === "Literal" || node?.argument?.type === "Literal";

const lastName = (node) => (node.type === "MemberExpression" && !node.computed ? node.property.name : node.name);

const moduleName = (file) => `module ${path.posix.parse(file.replace(/\/index(?:\.\w+)?$/, "")).name}`;

/** A component's scripts, each at its own offset. */
function scriptOf(file, text) {
  if (!/\.(?:vue|svelte)$/.test(file)) return text;
  const scripts = [...text.matchAll(/(<script\b[^>]*>)([^]*?)<\/script>/g)];
  return scripts.reduce((code, { 1: tag, 2: body, index }) => code.padEnd(index + tag.length) + body, "");
}
