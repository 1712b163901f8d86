// The project that every host lints, and what each must make of it.
import { expect } from "vitest";

export const SOURCES = {
  "tsconfig.json": JSON.stringify({
    compilerOptions: {
      strict: true,
      allowJs: true,
      target: "es2022",
      module: "esnext",
      moduleResolution: "bundler",
      types: [],
      paths: { "@/*": ["./src/*"] },
    },
    include: ["src"],
  }),
  "regions.json": '{ "enum": ["eu", "us"] }',
  "src/color.ts": `// Grüße 🚦
export enum Color { Red = "red", Green = "green" }
export enum Fruit { Lime = "lime" }
export interface Lamp { color: Color }
`,
  "src/size.js": `// Größe 📏
/** @enum {string} */
export const Size = Object.freeze({ Small: "small", Large: "large" });
`,
  "src/light.ts": `import { Color, Fruit } from "@/color";
export const isBar = (color: Color) => ["größer 🚦", color === "bar"];
export const isRed = (color: Color) => ["größer 🚦", color === "red"];
export const isLime = (color: Color) => color === Fruit.Lime;
export const isNamed = (text: string) => text === Color.Red;
export const isBob = (name: string) => name === "bob";
type Handled<T> = T extends \`on-\${infer Name}\` ? Name : never;
export const isShut = (event: Handled<"on-open" | "on-close">) => event === "shut";
`,
  "src/lamp.ts": `import type { Lamp } from "./color.js";
export const isGreen = (lamp: Lamp) => ["größer 🚦", lamp.color === "green"];
`,
  "src/shop.js": `import { Size } from "./size.js";
/** Größe 📏 @param {Size} size */
export const isLarge = (size) => ["größer 📏", size === "large"];
/** @param {"cash" | "card"} payment */
export function pay(payment) { switch (payment) { case "cash": return 1; } }
export const isWindows = () => process.platform === "windows";
export const isAsian = (order) => order.region === "asia";
`,
};

export const SETTINGS = { collector: { enums: { Region: { from: "regions.json#/enum", names: ["region"] } } } };

const raw = (member, text) => `Compare with ${member}, not with its raw string "${text}".`;
const unchecked = (name, text) =>
  expect.stringContaining(`\`${name}\` has no declared set, so nothing checks "${text}".`);
const report = (file, line, at, rule, message) => ({ file: `src/${file}`, line, at, rule, message });

const NOT_A_COLOR =
  '"bar" is not a member of Color. It must be one of: "red", "green". It is declared in src/color.ts:2.';

export const REPORTS = [
  report("lamp.ts", 2, '"green"', "prefer-member", raw("Color.Green", "green")),
  report("light.ts", 2, '"bar"', "no-unknown-member", NOT_A_COLOR),
  report("light.ts", 3, '"red"', "prefer-member", raw("Color.Red", "red")),
  report("light.ts", 4, "Fruit.Lime", "no-foreign-member", expect.stringContaining("belongs to Fruit")),
  report("light.ts", 6, '"bob"', "no-raw-comparison", unchecked("name", "bob")),
  report("light.ts", 8, '"shut"', "no-raw-comparison", unchecked("event", "shut")),
  report("shop.js", 3, '"large"', "prefer-member", raw("Size.Large", "large")),
  report("shop.js", 5, "payment", "require-all-members", expect.stringContaining('leaves out "card"')),
  report("shop.js", 6, '"windows"', "no-unknown-member", expect.stringContaining('Did you mean "win32"?')),
  report("shop.js", 7, '"asia"', "no-unknown-member", expect.stringContaining("is not a member of Region")),
];

/** Only the checker can work out `Handled<…>`. */
export const TYPED_REPORTS = REPORTS.map((each) =>
  each.at === '"shut"'
    ? { ...each, rule: "no-unknown-member", message: expect.stringContaining('one of: "open", "close"') }
    : each,
);

export const JAVASCRIPT_REPORTS = REPORTS.filter(({ file }) => file.endsWith(".js"));

/** The sources after `--fix`. lamp.ts needs an import, which is only ever suggested. */
export const FIXED = {
  "src/lamp.ts": SOURCES["src/lamp.ts"],
  "src/light.ts": SOURCES["src/light.ts"].replace('=== "red"', "=== Color.Red"),
  "src/shop.js": SOURCES["src/shop.js"].replace('=== "large"', "=== Size.Large"),
};

export const SUGGESTED_LAMP = `import type { Lamp } from "./color.js";
import { Color } from "./color.js";
export const isGreen = (lamp: Lamp) => ["größer 🚦", lamp.color === Color.Green];
`;
