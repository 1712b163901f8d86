import path from "node:path";
import ts from "typescript";
import { expect, test } from "vitest";

test("the expectations in typed-usage.ts hold", () => {
  const program = ts.createProgram([path.join(import.meta.dirname, "typed-usage.ts")], {
    strict: true,
    noEmit: true,
    skipLibCheck: true,
    target: ts.ScriptTarget.ES2023,
    module: ts.ModuleKind.NodeNext,
    types: [],
  });
  const host = { getCanonicalFileName: String, getCurrentDirectory: () => process.cwd(), getNewLine: () => "\n" };
  expect(ts.formatDiagnostics(ts.getPreEmitDiagnostics(program), host)).toBe("");
});
