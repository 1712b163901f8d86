import { readFileSync, renameSync, rmSync, statSync, utimesSync, writeFileSync } from "node:fs";
import path from "node:path";
import { expect, onTestFinished, test, vi } from "vitest";
import { DiskCache } from "../../src/project/disk-cache.ts";
import { getPresetConfig } from "../../src/scan/config.ts";
import { ReportCache } from "../../src/scan/report-cache.ts";
import { scan } from "../../src/scan/scan.ts";
import { COLOR, comparing, repository } from "./scan-fixtures.js";

const UNKNOWN = ["a.ts:2 no-unknown-member"];
const RAW = ["a.ts:2 prefer-member"];
const WITH_BLUE = COLOR.replace("green", "blue_");
const cacheIn = (dir) => path.join(dir, "node_modules/.cache/eslint-plugin-collector/scan");

test("only a file that has changed is checked again", async () => {
  const { dir, write } = repository({ "color.ts": COLOR, "a.ts": comparing("bar"), "b.ts": comparing("other") });
  const setup = { ...getPresetConfig("recommended"), cwd: dir };
  const tasks = ["a.ts", "b.ts"].map((name) => ({ file: path.join(dir, name), setup }));
  const first = await scan(tasks, { usesCache: true });
  write({ "a.ts": comparing("red") });
  const store = vi.spyOn(ReportCache.prototype, "set");
  onTestFinished(() => store.mockRestore());
  const [a, b] = await scan(tasks, { usesCache: true });
  expect(store.mock.calls.map(([{ task }]) => path.basename(task.file))).toEqual(["a.ts"]);
  expect(a.messages.map(({ ruleId }) => ruleId)).toEqual(["collector/prefer-member"]);
  expect(b.messages).toEqual(first[1].messages);
});

test("an entry that was written under another version is stale", () => {
  const entry = { root: repository({}).dir, name: "scan", version: "1" };
  const cache = new DiskCache(true);
  cache.write(entry, ["data"]);
  expect([cache.read(entry), cache.read({ ...entry, version: "2" })]).toEqual([["data"], undefined]);
});

test("an edit behind an import is seen, though the file keeps its size and its time", () => {
  const { dir, places, write } = repository({
    "color.ts": 'export * from "./real";',
    "real.ts": COLOR,
    "a.ts": comparing("blue_"),
  });
  expect(places()).toEqual(UNKNOWN);
  const { atime, mtime } = statSync(path.join(dir, "real.ts"));
  write({ "real.ts": WITH_BLUE });
  utimesSync(path.join(dir, "real.ts"), atime, mtime);
  expect(places()).toEqual(RAW);
});

test("an import is seen to find a file, to find another, and to lose it", () => {
  const { dir, places, write } = repository({ "a.ts": comparing("blue_") });
  expect(places()).toEqual([]);
  write({ "color/index.ts": COLOR });
  expect(places()).toEqual(UNKNOWN);
  write({ "color.ts": WITH_BLUE });
  expect(places()).toEqual(RAW);
  rmSync(path.join(dir, "color.ts"));
  renameSync(path.join(dir, "color"), path.join(dir, "colour"));
  expect(places()).toEqual([]);
});

test("a change of the paths in tsconfig.json is seen", () => {
  const pointingTo = (file) => ({ "tsconfig.json": JSON.stringify({ compilerOptions: { paths: { color: [file] } } }) });
  const { places, write } = repository({
    ...pointingTo("./old.ts"),
    "old.ts": COLOR,
    "new.ts": WITH_BLUE,
    "a.ts": comparing("blue_").replace("./color", "color"),
  });
  expect(places()).toEqual(UNKNOWN);
  write(pointingTo("./new.ts"));
  expect(places()).toEqual(RAW);
});

test("a change of the settings, or of a file that they name, is seen", () => {
  const { places, write } = repository({
    "config.js": `export default [{ settings: { collector: { enums: { Tone: { from: "tones.json#", names: ["tone"] } } } } }];`,
    "tones.json": '["warm"]',
    "a.ts": '\ntone === "cold";',
  });
  expect(places("a.ts")).toEqual([]);
  expect(places("a.ts", "--config", "config.js")).toEqual(UNKNOWN);
  write({ "tones.json": '["cold"]' });
  expect(places("a.ts", "--config", "config.js")).toEqual([]);
});

test("a change in a file that nothing imports is seen, through the project's index", () => {
  const { places, write } = repository({
    "a.js": '\nexport const isDown = (link) => link.state === "unavalable";',
    "b.js": 'export const links = [{ state: "unavailable" }, { state: "unavailable" }, { state: "unavailable" }];',
  });
  expect(places()).toEqual(["a.js:2 no-stray-string"]);
  write({ "c.js": 'export const link = { state: "unavalable" };' });
  expect(places()).toEqual([]);
});

test("a parser that has been mended is used", () => {
  const { dir, cli } = repository({ "node_modules/vue-eslint-parser/index.js": "throw 0;", "a.vue": "<template />" });
  expect(cli("scan").stdout).toContain("not the templates");
  rmSync(path.join(dir, "node_modules/vue-eslint-parser"), { recursive: true });
  expect(cli("scan").stdout).not.toContain("not the templates");
});

test.each([
  ["that is cut short", (dir) => writeFileSync(cacheIn(dir), readFileSync(cacheIn(dir)).subarray(0, 200))],
  [
    "that is altered",
    (dir) => writeFileSync(cacheIn(dir), readFileSync(cacheIn(dir), "utf8").replace('"line":2', '"line":3')),
  ],
  [
    "that cannot be written",
    (dir) => {
      rmSync(path.join(dir, "node_modules/.cache"), { recursive: true });
      writeFileSync(path.join(dir, "node_modules/.cache"), "");
    },
  ],
])("a cache %s is done without, in silence", (_, spoil) => {
  const { dir, cli } = repository({ "color.ts": COLOR, "a.ts": comparing("bar") });
  const first = cli("scan", "--json");
  spoil(dir);
  expect(cli("scan", "--json")).toEqual({ ...first, stderr: "" });
});
