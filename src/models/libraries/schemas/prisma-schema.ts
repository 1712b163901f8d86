import { createRequire } from "node:module";
import type * as PrismaAst from "@mrleebo/prisma-ast";
import type { FileParser } from "../../../project/files.js";
import type { Project } from "../../../project/project.js";
import { once, require } from "../../../shared/lazy.js";

export interface PrismaField {
  /** A scalar such as `String`, or the name of an enum or a model. */
  type: string;
  isList: boolean;
}

export interface PrismaSchema {
  /** The names of each enum's values. Prisma's client gives these, whatever `@map` stores in the database. */
  enums: Map<string, string[]>;
  /** Views and composite types are among them. */
  models: Map<string, Map<string, PrismaField>>;
}

const PARSER = "@mrleebo/prisma-ast";

/** While it loads, the parser would find and run a project's `prisma-ast.config.js`. Its search is made to find nothing. */
const parser = once(() => {
  const configs = createRequire(require.resolve(PARSER))("lilconfig") as { lilconfigSync: unknown };
  const { lilconfigSync } = configs;
  configs.lilconfigSync = () => ({ search: () => null });
  try {
    return require(PARSER) as typeof PrismaAst;
  } finally {
    configs.lilconfigSync = lilconfigSync;
  }
});

const SCHEMA_PARSER: FileParser<PrismaSchema | Error> = { parse: (_, text) => parseSchema(text) };

function parseSchema(text: string): PrismaSchema | Error {
  if (text.replace(UNNEEDED, "").includes("\uFFFD"))
    return new Error("the file is neither UTF-8 nor UTF-16. Save it as UTF-8");
  const { getSchema } = parser();
  try {
    return schemaOf(getSchema(simplified(text)));
  } catch (error) {
    const line = (error as { token?: { startLine?: number } }).token?.startLine;
    return new Error(`the file does not parse as a Prisma schema ${line ? `at line ${line}` : "at its end"}`);
  }
}

/** Nothing for a file that is missing, and the reason for one that does not parse. */
export function readPrismaSchema({ files }: Project, path: string): PrismaSchema | Error | undefined {
  return files.memoizeByFile(SCHEMA_PARSER, path);
}

const UNNEEDED = /"(?:[^"\\\n]|\\.)*"|\/\/.*|\/\*[^]*?\*\/|@@.*/g;

/** Prisma allows more than the parser: block comments, newer attributes, and names with letters outside ASCII. */
function simplified(text: string): string {
  return text
    .replace(/\r\n?/g, "\n")
    .replace(UNNEEDED, (part) => (part.startsWith('"') ? '""' : part.replace(/.+/g, "")))
    .replace(/[^\S\n]+/g, " ")
    .replace(/ $/gm, "")
    .replace(/\P{ASCII}/gu, (letter) => `u--${letter.codePointAt(0)}-`);
}

const restored = (name: string): string =>
  name.replace(/u--(\d+)-/g, (_, code: string) => String.fromCodePoint(Number(code)));

function schemaOf({ list }: PrismaAst.Schema): PrismaSchema {
  const schema: PrismaSchema = { enums: new Map(), models: new Map() };
  for (const block of list) {
    if (block.type === "enum") {
      const values = block.enumerators.filter((item) => item.type === "enumerator").map(({ name }) => restored(name));
      schema.enums.set(restored(block.name), values);
    } else if ("properties" in block) {
      const fields = block.properties.filter((item) => item.type === "field");
      schema.models.set(restored(block.name), new Map(fields.map((field) => [restored(field.name), fieldOf(field)])));
    }
  }
  return schema;
}

function fieldOf({ fieldType, array = false }: PrismaAst.Field): PrismaField {
  return { type: restored(typeof fieldType === "string" ? fieldType : fieldType.name), isList: array };
}
