import { spawnSync } from "node:child_process";
import { chmodSync, readFileSync, statSync } from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { scratchProject } from "../support/scratch.js";

const CLI = path.resolve(import.meta.dirname, "../../dist/cli.js");
const TONE = `export enum Tone { Warm = "warm", Cool = "cool" }\nexport interface Lamp { tone: Tone }\n`;

function scanned(files, ...args) {
  const cwd = scratchProject({ "package.json": `{ "name": "app" }`, ...files });
  const scan = (...given) => spawnSync(process.execPath, [CLI, "scan", ...given], { cwd, encoding: "utf8" });
  const at = (name) => path.join(cwd, name);
  return { ...(args.length > 0 && scan(...args)), scan, at, read: (name) => readFileSync(at(name), "utf8") };
}

test("--fix applies autofixes alone, keeps the file's form, and says what it left", () => {
  const source = (value) => `\uFEFFimport { Tone } from "./tone";\r\nexport const a = (t: Tone) => t === ${value};\r\n`;
  const untouched = `import type { Lamp } from "./tone";
export const a = (lamp: Lamp) => lamp.tone === "warm" || lamp.tone === "wram";
export const b = (lamp: Lamp) => lamp.tone === "cool"; // eslint-disable-line collector/prefer-member\n`;
  const { scan, at, read } = scanned({ "tone.ts": TONE, "a.ts": source(`"warm"`), "b.ts": untouched });
  chmodSync(at("a.ts"), 0o755);
  const { mode } = statSync(at("a.ts"));
  const { stdout, status } = scan("--fix");
  expect([read("a.ts"), statSync(at("a.ts")).mode, read("b.ts")]).toEqual([source("Tone.Warm"), mode, untouched]);
  expect(stdout).toContain("Fixed 1 report in 1 file.");
  expect(stdout).toContain("Left 1, because it has only a suggestion, which --fix-suggestions applies:\n  b.ts:2:48");
  expect(status).toBe(1);
});

test("--fix-suggestions adds and changes imports in passes, and never mends a slip", () => {
  const { read, scan } = scanned(
    {
      "tsconfig.json": `{ "compilerOptions": { "paths": { "@/*": ["./src/*"] } } }`,
      "src/tone.ts": TONE,
      "src/enums/order.ts": `export const OrderStatus = { Open: "open", Lost: "lost" } as const;`,
      "src/ui/a.ts": `import type { Tone } from '@/tone' // tones
export const a = (tone: Tone) => tone === 'warm' || tone === 'cool' || tone === 'wram'
export const b = (order: any) => order.status === 'open' || order.status === 'lost'
`,
    },
    "--fix",
    "--fix-suggestions",
  );
  expect(read("src/ui/a.ts")).toBe(`import { Tone } from '@/tone' // tones
import { OrderStatus } from '@/enums/order'
export const a = (tone: Tone) => tone === Tone.Warm || tone === Tone.Cool || tone === 'wram'
export const b = (order: any) => order.status === OrderStatus.Open || order.status === OrderStatus.Lost
`);
  expect(scan("--fix-suggestions").stdout).toContain("Fixed 0 reports in 0 files.");
});

test("--fix-suggestions closes no cycle, even one that takes two fixes", () => {
  const file = (own, other) => `export const ${own}Status = Object.freeze({ On: "on", Off: "off" });
export const isOn = (${other}) => ${other}.status === "on";\n`;
  const files = { "a.js": file("Lamp", "door"), "b.js": file("Door", "lamp") };
  const { stdout, read } = scanned(files, "--fix-suggestions");
  expect(Object.keys(files).filter((name) => read(name) !== files[name])).toHaveLength(1);
  expect(stdout).toContain("Left 1, because the import would close a cycle");
});

test("--fix-suggestions enters another package only by its name, and only a dependency", () => {
  const user = (name) =>
    `import type { Lamp } from "${name}";\nexport const a = (lamp: Lamp) => lamp.tone === "warm";\n`;
  const { stdout, read } = scanned(
    {
      "package.json": `{ "workspaces": ["*"] }`,
      "tsconfig.json": `{ "compilerOptions": { "paths": { "tones": ["./tones/index.ts"] } } }`,
      "tones/package.json": `{ "name": "tones" }`,
      "tones/index.ts": TONE,
      "near/package.json": `{ "name": "near", "dependencies": { "tones": "*" } }`,
      "far/package.json": `{ "name": "far" }`,
      ...Object.fromEntries(
        ["near", "far"].flatMap((name) => [
          [`${name}/lamp.ts`, `export type { Lamp } from "tones";`],
          [`${name}/a.ts`, user("./lamp")],
        ]),
      ),
    },
    "--fix-suggestions",
  );
  expect(read("near/a.ts")).toContain(`import { Tone } from "tones";`);
  expect(read("far/a.ts")).toBe(user("./lamp"));
  expect(stdout).toContain("because the enum is in another package");
});

test("--fix-suggestions leaves what would break, with the reason", () => {
  const files = {
    "tone.ts": `"use client";\n${TONE}`,
    "a.ts": `import type { Lamp } from "./tone";\nexport const a = (lamp: Lamp) => lamp.tone === "warm";\n`,
    "b.ts": `const Fit = { Slim: "slim", Wide: "wide" } as const;
export const b = (fit: (typeof Fit)[keyof typeof Fit]) => ["slim"].includes(fit);\n`,
  };
  const { stdout, read } = scanned(files, "--fix-suggestions");
  expect([read("a.ts"), read("b.ts")]).toEqual([files["a.ts"], files["b.ts"]]);
  expect(stdout).toMatch(/"use client":\n {2}a\.ts:2:\d+\n.*compiler may mind:\n {2}b\.ts:2/);
});

test("--strict --fix writes members in every place", () => {
  const source = (value) => `const Fit = { Slim: "slim", Wide: "wide" } as const;
const Shirt = (_: { fit: (typeof Fit)[keyof typeof Fit] }) => null;
export const a = [<Shirt fit=${value("{Fit.Slim}")} />, Shirt({ fit: ${value("Fit.Slim", " as const")} })];\n`;
  const { read, status } = scanned({ "a.tsx": source((_, cast = "") => `"slim"${cast}`) }, "--strict", "--fix");
  expect([read("a.tsx"), status]).toEqual([source((member) => member), 0]);
});

test("--fix-suggestions takes a package's enum only if the package has its code", () => {
  const source = (tone) => `import { Fit, Tone } from "looks";
export const a = (tone: Tone, fit: Fit) => tone === ${tone} && fit === "slim";\n`;
  const { read } = scanned(
    {
      "package.json": `{ "dependencies": { "looks": "1" } }`,
      "node_modules/looks/package.json": `{ "name": "looks" }`,
      "node_modules/looks/index.d.ts": `export declare enum Tone { Warm = "warm" }\nexport declare enum Fit { Slim = "slim" }`,
      "node_modules/looks/index.js": `export var Tone;\n(function (Tone) { Tone["Warm"] = "warm"; })(Tone || (Tone = {}));`,
      "a.ts": source(`"warm"`),
    },
    "--fix-suggestions",
  );
  expect(read("a.ts")).toBe(source("Tone.Warm"));
});
