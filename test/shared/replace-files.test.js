import fs from "node:fs";
import path from "node:path";
import { afterEach, expect, test, vi } from "vitest";
import { replaceFiles } from "../../src/shared/replace-files.js";
import { readText } from "../../src/shared/text-file.js";
import { scratchProject } from "../support/scratch.js";

afterEach(() => vi.restoreAllMocks());

function editing(files) {
  const folder = scratchProject(files);
  const at = (name) => path.join(folder, name);
  const edit = (name, added = "b;\n") => ({
    path: at(name),
    before: readText(at(name)),
    after: readText(at(name)) + added,
  });
  return { at, edit, names: () => fs.readdirSync(folder).sort() };
}

test.each([
  ["UTF-8", (text) => Buffer.from(text)],
  ["UTF-8 with a mark", (text) => Buffer.from(`\uFEFF${text}`)],
  ["UTF-16", (text) => Buffer.from(`\uFEFF${text}`, "utf16le")],
  ["big-endian UTF-16 without a mark", (text) => Buffer.from(text, "utf16le").swap16()],
  ["Latin-1", (text) => Buffer.from(text, "latin1")],
  ["CRLF", (text) => Buffer.from(text.replaceAll("\n", "\r\n"))],
])("keeps %s", async (_, encode) => {
  const { at, edit } = editing({ "a.js": encode("a; // café über\n") });
  await replaceFiles([edit("a.js")]);
  expect(fs.readFileSync(at("a.js"))).toEqual(encode("a; // café über\nb;\n"));
});

test("refuses letters that it cannot encode", async () => {
  const { edit } = editing({ "a.js": Buffer.from("// é\n", "latin1") });
  await expect(replaceFiles([edit("a.js", "ü;")])).rejects.toThrow("neither UTF-8 nor UTF-16");
});

test.skipIf(process.platform === "win32")("keeps the mode, and writes through a link", async () => {
  const { at, edit } = editing({ "a.js": "a;\n" });
  fs.chmodSync(at("a.js"), 0o777);
  fs.symlinkSync("a.js", at("link.js"));
  await replaceFiles([edit("link.js")]);
  expect([readText(at("a.js")), fs.statSync(at("a.js")).mode & 0o777]).toEqual(["a;\nb;\n", 0o777]);
  expect(fs.lstatSync(at("link.js")).isSymbolicLink()).toBe(true);
});

test("makes a new file, but never over an old one", async () => {
  const { at } = editing({});
  const creation = { path: at("new/a.js"), before: undefined, after: "a;" };
  await replaceFiles([creation]);
  await expect(replaceFiles([{ ...creation, after: "b;" }])).rejects.toThrow("exists already");
  expect(readText(at("new/a.js"))).toBe("a;");
});

test("writes nothing if one file changed meanwhile", async () => {
  const { at, edit, names } = editing({ "a.js": "a;\n", "b.js": "a;\n" });
  const replacements = [edit("a.js"), { path: at("new/c.js"), before: undefined, after: "" }, edit("b.js")];
  const done = replaceFiles(replacements);
  fs.writeFileSync(at("b.js"), "mine;\n");
  await expect(done).rejects.toThrow("b.js was not written: it changed meanwhile");
  expect([readText(at("a.js")), readText(at("b.js")), names()]).toEqual(["a;\n", "mine;\n", ["a.js", "b.js"]]);
});

test("puts the first file back if the second cannot be replaced", async () => {
  const { at, edit, names } = editing({ "a.js": "a;\n", "b.js": "a;\n" });
  const { renameSync } = fs;
  vi.spyOn(fs, "renameSync").mockImplementation((from, to) => {
    if (to === at("b.js")) throw new Error("EBUSY");
    renameSync(from, to);
  });
  await expect(replaceFiles([edit("a.js"), edit("b.js")])).rejects.toThrow("EBUSY");
  expect([readText(at("a.js")), names()]).toEqual(["a;\n", ["a.js", "b.js"]]);
});
