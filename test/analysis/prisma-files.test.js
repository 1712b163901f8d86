import path from "node:path";
import { expect, test } from "vitest";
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

test.each([
  ["/*\n*/\nenum Role {\n  ADMIN (\n}\n", "line 4: expected the name of a value"],
  ["model A {\n  id Int @default(\n1)\n  role\n}", "line 4: expected a field's name and type"],
  ["enum A { X }\nenun B { Y }", "line 2: expected a block"],
  ["enum A {\n  X\nenum B {\n  Y\n}", "line 3: expected `}`"],
])("names the line at which %j does not parse", (text, reason) => {
  expect(read(text).message).toContain(reason);
});

test("refuses a name in a legacy code page, and does not mind a comment in one", () => {
  expect(read(Buffer.from(SCHEMA, "latin1")).message).toMatch(/Save it as UTF-8/);
  expect(read(Buffer.from("// rôles\nenum Role {\n  ADMIN\n}", "latin1")).enums.get("Role")).toEqual(["ADMIN"]);
});
