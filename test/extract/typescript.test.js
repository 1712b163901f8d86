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
  expect(result).toMatchObject({ comparisons: 2, writes: 2 });
  expect(reasonsIn(result)).toEqual(
    [3, 6, 9, 10, 10].map((line) => `a.ts:${line} TypeScript would infer a narrower type`),
  );
});

test("writes a TypeScript enum where the project does", async () => {
  const files = {
    "role.ts": `export enum Role { ADMIN = "admin", GUEST = "guest" }\n`,
    "a.ts": `export const is = (card: { type: string }) => card.type === "spell" || card.type === "trap";\n`,
  };
  expect((await extracted(files, "CardType")).read("a.ts")).toContain(`export enum CardType {\n  SPELL = "spell",`);
});
