import { readdirSync, readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { DEMO, installed, pluginSource } from "../collection/fixtures.js";
import { cliProject, collecting } from "./fixtures.js";

const LOCK = "eslint-collector.lock.json";
const VERSION_1 = readFileSync(new URL("lock-version-1.json", import.meta.url), "utf8");
const CONFIG = collecting(`[
  "use node >=20; use eslint-plugin-demo ^1 -files src/**; use absent * -tag a;",
  { ignores: ["dist/"] },
  { name: "paths", rules: { "demo/old": ["off", { z: /a/g, root: import.meta.dirname + "/src", route: "/api" }] } },
]`);
/** With a successor that is on, to turn "demo/old" off would be a finding of its own. */
const INDEX = "node_modules/eslint-plugin-demo/index.js";
const NO_SUCCESSOR = { [INDEX]: DEMO[INDEX].replace(', replacedBy: ["no-a"]', "") };
const locked = (files) => cliProject({ ...NO_SUCCESSOR, "eslint.config.js": CONFIG, [LOCK]: VERSION_1, ...files });

test("the lock is the same in every checkout, and leaves no other file behind", () => {
  const project = cliProject({ "eslint.config.js": CONFIG });
  expect(project.json("lock")).toEqual({ file: LOCK, packages: 1, rules: 3 });
  expect(JSON.stringify(JSON.parse(project.read(LOCK)))).toBe(JSON.stringify(JSON.parse(VERSION_1)));
  expect(readdirSync(project.dir).sort()).toEqual([LOCK, "eslint.config.js", "node_modules", "package.json"]);
});

test.each([
  ["as committed", VERSION_1],
  ["with a byte-order mark and CRLF", `\ufeff${VERSION_1.replaceAll("\n", "\r\n")}`],
  ["in UTF-16", Buffer.from(`\ufeff${VERSION_1}`, "utf16le")],
])("a lock of version 1 is read %s", (_, text) => {
  expect(locked({ [LOCK]: text }).cli("check")).toMatchObject({ status: 0, stdout: "No findings.\n" });
});

test("after an upgrade, check prints what was added, removed and changed, by entry", () => {
  const preset = 'plugin.configs.recommended = { rules: { "demo/no-b": ["error", "y"], "demo/new": 1 } };';
  const project = locked(
    installed("eslint-plugin-demo", pluginSource(["no-b", "new", "old"], preset), { version: "1.3.0" }),
  );
  expect(project.cli("check")).toMatchObject({
    status: 1,
    stdout: `Since the lock, in versions
  changed  eslint-plugin-demo 1.2.3 -> 1.3.0

Since the lock, in use eslint-plugin-demo
  added    demo/new warn
  removed  demo/no-a error
  changed  demo/no-b ["warn","x"] -> ["error","y"]

4 findings. To accept what changed since the lock, run "eslint-collector lock".
`,
  });
  project.cli("lock");
  expect(project.cli("check").status).toBe(0);
});

test.each([
  ["-files src/**", "-files lib/**", /changed {2}scope src\/\*\*.* -> lib\/\*\*/],
  ['"dist/"', '"out/"', /changed {2}scope globally ignored: dist\/ -> globally ignored: out\//],
  ['{ ignores: ["dist/"] },', "", /removed {2}scope globally ignored: dist\//],
  [/("use node.*)\n(.*)/, "$2\n$1", /moved/],
])("replacing %s with %j is one change", (from, to, message) => {
  const { findings } = locked({ "eslint.config.js": CONFIG.replace(from, to) }).json("check");
  expect(findings).toMatchObject([{ kind: "drift", message: expect.stringMatching(message) }]);
});

test.each([
  [VERSION_1.slice(0, 80), "is damaged"],
  ["", "is damaged"],
  [Buffer.from(VERSION_1.replace("paths", "pâths"), "latin1"), "not saved as UTF-8"],
  [`<<<<<<< HEAD\n${VERSION_1}`, "the marks of a merge conflict"],
  ['{ "formatVersion": 1, "versions": {}, "entries": [null] }', "does not have the shape of a lock file"],
])("a damaged lock is refused by check, and replaced by lock: %#", (text, message) => {
  const project = locked({ [LOCK]: text });
  expect(project.cli("check")).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(`${message}.*eslint-collector lock`),
  });
  expect(project.cli("lock").status).toBe(0);
});

test.each(["check", "lock"])("%s refuses a newer lock and leaves it as it is", (command) => {
  const project = locked({ [LOCK]: '{ "formatVersion": 2 }' });
  expect(project.cli(command)).toMatchObject({ status: 2, stderr: expect.stringMatching(/format version 2.*Upgrade/) });
  expect(project.read(LOCK)).toBe('{ "formatVersion": 2 }');
});

test("a collection with an unmet pin is not locked", () => {
  const project = locked({ "eslint.config.js": CONFIG.replace("^1", "^2") });
  expect([project.cli("lock").status, project.read(LOCK)]).toEqual([2, VERSION_1]);
});

describe("a plugin that a config gets through another package", () => {
  const files = (version) => ({
    ...installed("eslint-config-outer", 'export { default } from "eslint-kit";', {
      dependencies: { "eslint-kit": "*" },
    }),
    ...installed("eslint-kit", 'import inner from "eslint-plugin-inner"; export default { plugins: { inner } };', {
      dependencies: { "eslint-plugin-inner": "*" },
    }),
    ...installed("eslint-plugin-inner", pluginSource(["a"]), { version }),
    "eslint.config.js": collecting("use eslint-config-outer *;"),
  });
  const driftIn = (project) =>
    project.json("check").findings.flatMap(({ kind, message }) => (kind === "drift" ? message : []));

  test("is locked, and its upgrade is a change", () => {
    const project = cliProject(files("1.0.0"));
    project.cli("lock");
    project.write(files("1.1.0"));
    expect(driftIn(project)).toEqual(["changed  eslint-plugin-inner 1.0.0 -> 1.1.0"]);
  });

  test("is no change to a lock that did not record it", () => {
    const lock = { formatVersion: 1, versions: { "eslint-config-outer": "1.2.3" }, entries: [] };
    expect(driftIn(cliProject({ ...files("1.0.0"), [LOCK]: JSON.stringify(lock) }))).toEqual([]);
  });
});

test("a route that starts like the checkout's path is kept, and a lock that took it for a path shows no drift", () => {
  const project = cliProject({});
  const route = `${project.dir.replaceAll("\\", "/")}/*`;
  project.write({ "eslint.config.js": collecting(`[{ rules: { "no-restricted-imports": [2, "${route}"] } }]`) });
  project.cli("lock");
  expect(project.read(LOCK)).toContain(route);
  project.write({ [LOCK]: project.read(LOCK).replace(route, "<root>/*") });
  expect(project.cli("check").status).toBe(0);
});

test("the dotfiles that an eslintrc config ignores by default are not locked", () => {
  const project = cliProject({
    "eslint.config.js": collecting("use ./.eslintrc *;"),
    ".eslintrc": "rules: { curly: 2 }",
  });
  project.cli("lock");
  expect(JSON.parse(project.read(LOCK)).entries[0].blocks).toMatchObject([{ rules: { curly: "error" } }]);
});
