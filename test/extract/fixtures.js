import { mkdirSync, readdirSync, readFileSync, symlinkSync } from "node:fs";
import path from "node:path";
import { run } from "../../src/cli/extract.ts";
import { run as scan } from "../../src/cli/scan.ts";
import { scratchProject } from "../support/scratch.js";

/** A repository with these files, in which `extract` runs in this process. Options are named as on the command line. */
export function project(files) {
  const dir = scratchProject({ "package.json": '{ "name": "app", "type": "module" }', ...files });
  mkdirSync(path.join(dir, ".git"));
  async function extract(name, options = {}, command = run) {
    const outer = process.cwd();
    process.chdir(dir);
    try {
      const switches = new Set(Object.keys(options));
      return await command({ operands: name ? [name] : [], switches, values: options, lists: options });
    } finally {
      process.chdir(outer);
    }
  }
  const read = (name) => readFileSync(path.join(dir, name), "utf8");
  const snapshot = () => {
    const entries = readdirSync(dir, { recursive: true, withFileTypes: true }).filter((entry) => entry.isFile());
    const names = entries.map((entry) =>
      path.relative(dir, path.join(entry.parentPath, entry.name)).replaceAll("\\", "/"),
    );
    return Object.fromEntries(
      names.filter((name) => !name.startsWith("node_modules/")).map((name) => [name, read(name)]),
    );
  };
  return {
    dir,
    extract,
    read,
    snapshot,
    link(target, name) {
      mkdirSync(path.dirname(path.join(dir, name)), { recursive: true });
      symlinkSync(path.join(dir, target), path.join(dir, name), "junction");
    },
    fix: () => extract(undefined, { "fix-suggestions": true, strict: true, "no-cache": true }, scan),
    list: async () => (await extract()).json,
    write: async (name, options) => (await extract(name, { ...options, write: true })).json,
  };
}

/** Each string that was left raw, as `FILE:LINE reason`. */
export const reasonsIn = ({ left }) => left.map(({ file, line, reason }) => `${file}:${line} ${reason}`);

export const ORDERS = {
  "src/pay.js": `export function pay(order) {
  if (order.status === "pending") order.status = "paid";
}
`,
  "src/label.js": `import { pay } from "./pay.js";

export const newOrder = () => ({ status: "pending", title: "paid" });
export const isPaid = (order) => (pay(order), order.status === "paid");
`,
};
