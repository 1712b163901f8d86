import path from "node:path";
import ts from "typescript";
import { describe, expect, test } from "vitest";
import { project, reasonsIn } from "./fixtures.js";

const OPTIONS = {
  strict: true,
  noEmit: true,
  verbatimModuleSyntax: true,
  types: [],
  lib: ["lib.es2020.d.ts"],
  skipLibCheck: true,
};
const host = ts.createCompilerHost(OPTIONS);
const libraries = new Map();
const readSource = host.getSourceFile;
host.getSourceFile = (name, ...rest) => {
  if (!name.endsWith(".d.ts")) return readSource(name, ...rest);
  if (!libraries.has(name)) libraries.set(name, readSource(name, ...rest));
  return libraries.get(name);
};

/** Extracts a group, and holds the result against tsc. */
async function extracted(files, name, options) {
  const app = project(files);
  const result = await app.write(name, options);
  const names = Object.keys(app.snapshot()).filter((file) => file.endsWith(".ts"));
  const program = ts.createProgram(
    names.map((file) => path.join(app.dir, file)),
    { ...OPTIONS, module: ts.ModuleKind.Preserve },
    host,
  );
  expect(
    ts.getPreEmitDiagnostics(program).map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, " ")),
  ).toEqual([]);
  expect(await app.write(name, options)).toMatchObject({ changed: [] });
  return { ...app, result };
}

const TYPED = {
  "types.ts": `export interface Order {\n  status: OrderStatus;\n}\n/** Doc. */\nexport type OrderStatus = "open" | "paid" | "lost";\n`,
  "index.ts": `export type { Order, OrderStatus } from "./types";\n`,
  "a.ts": `import type { OrderStatus } from "./types";
export function rank(status: OrderStatus): number {
  switch (status) {
    case "open": return 1;
    case "paid": return 2;
    case "lost": return 3;
  }
}
`,
  "b.ts": `import type { Order, OrderStatus } from "./index";
export const is = (order: Order): OrderStatus => (order.status === "open" ? "paid" : "lost");
`,
  "c.ts": `import { type Order } from "./types";\nexport const all: Order[] = [{ status: "lost" }];\n`,
};

describe("a union of strings becomes the enum's type", () => {
  test("in its own place", async () => {
    const { read, result } = await extracted(TYPED, "OrderStatus");
    expect(result).toMatchObject({ comparisons: 4, writes: 3, left: [] });
    expect(read("types.ts")).toContain(`/** Doc. */
export const OrderStatus = {
  Open: "open",
  Paid: "paid",
  Lost: "lost",
} as const;
export type OrderStatus = (typeof OrderStatus)[keyof typeof OrderStatus];
`);
    expect(read("a.ts")).toMatch(/^import \{ OrderStatus \} from "\.\/types";\nexport/);
    expect(read("b.ts")).toMatch(
      /^import type \{ Order \} from "\.\/index";\nimport \{ OrderStatus \} from "\.\/types";\n/,
    );
  });

  test("as a TypeScript enum", async () => {
    const { read } = await extracted(TYPED, "OrderStatus", { style: "enum" });
    expect(read("types.ts")).toContain(`export enum OrderStatus {\n  Open = "open",`);
  });

  test("in another file", async () => {
    const { read } = await extracted(TYPED, "OrderStatus", { to: "enums.ts" });
    expect(read("types.ts")).toContain("export type { OrderStatus };");
  });

  test("under another name", async () => {
    const { read } = await extracted(TYPED, "OrderStatus", { as: "Stage" });
    expect(read("types.ts")).toContain("export type OrderStatus = Stage;");
  });

  test("under another name, where a value has the union's", async () => {
    const view = `import type { OrderStatus } from "./types";\nconst OrderStatus = (status: OrderStatus) => status;\nexport default OrderStatus;\n`;
    const { read } = await extracted({ ...TYPED, "view.ts": view }, "OrderStatusEnum");
    expect(read("types.ts")).toContain("export type OrderStatus = OrderStatusEnum;");
  });

  test("where a function declares it", async () => {
    const source = `export function is() {\n  type Page = "game" | "about";\n  return (page: Page) => page === "about";\n}\n`;
    expect((await extracted({ "a.ts": source }, "PageKind")).read("a.ts")).toContain("type Page = PageKind;");
  });

  test("where it has no name", async () => {
    const files = { "a.ts": `export const is = (card: { type?: "spell" | "trap" | null }) => card.type === "trap";\n` };
    expect((await extracted(files, "CardType")).read("a.ts")).toContain("{ type?: CardType | null }");
  });

  test("but no TypeScript enum, while a raw string must stay", async () => {
    const files = {
      ...TYPED,
      "d.ts": `import type { Order } from "./types";\nexport const order: Order = { status: "paid" as const };\n`,
    };
    await expect(project(files).write("OrderStatus", { style: "enum" })).rejects.toThrow(
      /Use --style object\.\n {2}d\.ts:2/,
    );
  });
});

test.each(["object", "enum"])("leaves what TypeScript would infer more narrowly, in the style %s", async (style) => {
  const source = `declare function box<T>(value: T): { value: T };
export function run(given: string, job: { step: string }) {
  let step = "one";
  step = "two";
  step = given;
  const next = { step: "two" };
  next.step = given;
  job.step = "one";
  box({ step: "one" }).value.step = given;
  return step === "one" || job.step === "two" || ["one", "two"].includes(step);
}
`;
  const { result } = await extracted({ "a.ts": source }, "Step", { style });
  expect(result).toMatchObject({ comparisons: 4, writes: 3 });
  expect(reasonsIn(result)).toEqual([6, 9].map((line) => `a.ts:${line} TypeScript would infer a narrower type`));
});

test("writes a TypeScript enum where the project does", async () => {
  const files = {
    "role.ts": `export enum Role { ADMIN = "admin", GUEST = "guest" }\n`,
    "a.ts": `export const is = (card: { type: string }) => card.type === "spell" || card.type === "trap";\n`,
  };
  expect((await extracted(files, "CardType")).read("a.ts")).toContain(`export enum CardType {\n  SPELL = "spell",`);
});

test.each(["object", "enum"])("spells out the string that TypeScript inferred, in the style %s", async (style) => {
  const source = `declare function useState<T>(value: T): [T, (value: T) => void];
export class Wizard { step = "one"; go(given: string) { this.step = given; return this.step === "two"; } }
export function run(given: string, card: { getStep(): string }, step = "one") {
  const [nextStep, setNextStep] = useState("two");
  setNextStep(given);
  step = given;
  return step === "one" || step === "two" || nextStep === "one" || ["one", "two"].includes(card.getStep());
}
`;
  const { result, read } = await extracted({ "a.ts": source }, "Step", { style });
  expect(result.left).toEqual([]);
  for (const text of ["{ step: string = Step.One;", "useState<string>(Step.Two)", "([Step.One, Step.Two] as string[])"])
    expect(read("a.ts")).toContain(text);
});

test("writes a member in place of a string and its `as const`", async () => {
  const files = { ...TYPED, "d.ts": `export const order = { status: "paid" as const };\n` };
  expect((await extracted(files, "OrderStatus")).read("d.ts")).toContain("{ status: OrderStatus.Paid }");
});

test.each([
  ["no tsconfig", {}, 0],
  ["a tsconfig without allowJs", { "tsconfig.json": "{}" }, 0],
  ["allowJs", { "tsconfig.json": '{ "compilerOptions": { "allowJs": true } }' }, 1],
  ["checkJs", { "tsconfig.json": '{ "compilerOptions": { "checkJs": true } }' }, 3],
])("minds the types of JavaScript that TypeScript imports only if it infers them: %s", async (_, files, left) => {
  const app = project({
    ...files,
    "view.tsx": 'export { is } from "./a.js";',
    "a.js": `export const is = (card) => ["spell", "trap"].includes(card.getType());\nexport const card = { type: "trap" };`,
  });
  expect((await app.write("CardType")).left).toHaveLength(left);
});

describe("writes no TypeScript enum", () => {
  const files = {
    "role.ts": `export enum Role { ADMIN = "admin", GUEST = "guest" }\n`,
    "a.ts": `export const is = (card: { type: string }) => card.type === "spell" || card.type === "trap";\n`,
    "tsconfig.app.json": '{ "extends": "./config/base" }',
    "config/base.json": '{ "compilerOptions": { "erasableSyntaxOnly": true } }',
  };

  test("under erasableSyntaxOnly", async () => {
    await expect(project(files).write("CardType", { style: "enum" })).rejects.toThrow("erasableSyntaxOnly");
    expect((await extracted(files, "CardType")).read("a.ts")).toContain("} as const;");
  });

  test.each([
    ["view.html", `<b *ngIf="order.status === 'paid'"></b>`],
    ["view.ts", "export const view = { template: `<b *ngIf=\"order.status === 'paid'\"></b>` };"],
  ])("while Angular's %s has the raw strings", async (name, text) => {
    const app = project({ ...TYPED, "package.json": '{ "dependencies": { "@angular/core": "*" } }', [name]: text });
    await expect(app.write("OrderStatus", { style: "enum" })).rejects.toThrow(`the template of ${name}`);
  });
});

test("makes no file that a composite project would lack", async () => {
  const is = `export const is = (card: { type: string }) => card.type === "spell" || card.type === "trap";\n`;
  const app = project({
    "tsconfig.json": '{ "compilerOptions": { "composite": true }, "include": ["src/*/view/**/*"] }',
    "src/a/view/a.ts": is,
    "src/b/view/b.ts": is,
  });
  const { changed, left } = await app.write("CardType");
  expect(changed).toEqual([]);
  expect(left[0].reason).toBe("tsconfig.json does not include src/card-type.ts");
});
