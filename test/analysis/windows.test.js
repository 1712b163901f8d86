import { expect, test, vi } from "vitest";
import { getRelativeSpecifier } from "../../src/edits/specifiers.ts";

vi.mock("node:path", async (original) => {
  const { win32 } = await original();
  return { ...win32, default: win32 };
});

test.for([
  ["forward slashes", "C:\\app\\lib\\color.ts", "../lib/color.js"],
  ["no regard for the case of the drive letter", "c:\\app\\src\\color.ts", "./color.js"],
  ["no way to another drive", "D:\\lib\\color.ts", undefined],
])("on Windows, an added import has %s", ([, target, specifier]) => {
  expect(getRelativeSpecifier("C:\\app\\src\\light.ts", target, [])).toBe(specifier);
});
