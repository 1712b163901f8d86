import { existsSync } from "node:fs";
import path from "node:path";
import { expect, test, vi } from "vitest";
import { readPrismaSchema } from "../../src/models/libraries/schemas/prisma-schema.ts";
import { createProject } from "../support/project.js";
import { scratchProject } from "../support/scratch.js";

const SCHEMA = `generator client {
  provider = "prisma-client" // enum Decoy {
}
/* A model of
   an enum. */
enum Role { 
  ADMIN @map("admin") /// the first
  Prüfer
  @@map("roles")
}
model User {
  site  String @default("https://example.com/*")
  role  Role?  @default(ADMIN)
  past  Role[]
  place Unsupported("point")
  @@index([role], where: { active: true })
}
`;
const read = (text) =>
  readPrismaSchema(createProject(), path.join(scratchProject({ "schema.prisma": text }), "schema.prisma"));

// First, since the parser is loaded once.
test("runs no config file of the project", () => {
  const folder = scratchProject({
    "prisma-ast.config.cjs": `require("node:fs").writeFileSync(__dirname + "/ran", "");`,
  });
  const cwd = vi.spyOn(process, "cwd").mockReturnValue(folder);
  expect(read(SCHEMA).enums.size).toBe(1);
  cwd.mockRestore();
  expect(existsSync(path.join(folder, "ran"))).toBe(false);
});

test.each([
  ["LF", SCHEMA],
  ["CRLF and a byte-order mark", `\uFEFF${SCHEMA.replaceAll("\n", "\r\n")}`],
])("gives the enums and the fields of a schema with %s", (_, text) => {
  const { enums, models } = read(text);
  expect([...enums]).toEqual([["Role", ["ADMIN", "Prüfer"]]]);
  expect(Object.fromEntries(models.get("User"))).toEqual({
    site: { type: "String", isList: false },
    role: { type: "Role", isList: false },
    past: { type: "Role", isList: true },
    place: { type: "Unsupported", isList: false },
  });
});

test("names the line at which a schema does not parse", () => {
  expect(read("/*\n*/\nenum Role {\n  ADMIN (\n}\n").message).toMatch(/at line 4/);
});

test("refuses a name in a legacy code page, and does not mind a comment in one", () => {
  expect(read(Buffer.from(SCHEMA, "latin1")).message).toMatch(/Save it as UTF-8/);
  expect(read(Buffer.from("// rôles\nenum Role {\n  ADMIN\n}", "latin1")).enums.get("Role")).toEqual(["ADMIN"]);
});
