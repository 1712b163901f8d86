// Prisma and GraphQL schemas, whose enums have names.
import { createRequire } from "node:module";
import type * as GraphQl from "graphql";
import { readPrismaSchema } from "../../models/libraries/schemas/prisma-schema.js";
import type { FileParser } from "../../project/files.js";
import type { Project } from "../../project/project.js";
import { require } from "../../shared/lazy.js";
import { getOrCreate } from "../../shared/maps.js";
import { findNearest } from "../../shared/nearest.js";

type Enums = Map<string, string[]>;

export const NAMED_ENUMS_FILE = /\.(?:prisma|graphqls?|gql)$/i;
const MAX_LISTED = 10;

const GRAPHQL_PARSER: FileParser<Enums> = { parse: readGraphQlEnums };

/** The copy that the schema's folder sees, or else the one that was installed as our optional peer. */
function loadGraphQl(schemaPath: string): typeof GraphQl | undefined {
  for (const load of [createRequire(schemaPath), require]) {
    try {
      return load("graphql") as typeof GraphQl;
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== "MODULE_NOT_FOUND") throw error;
    }
  }
  return undefined;
}

/** For a project without the `graphql` package. It does not notice a fault in the rest of the schema. */
export function matchGraphQlEnums(text: string): Enums {
  const code = text
    .replace(/"""(?:\\"""|[^])*?"""|"(?:\\.|[^"\\\n])*"|#.*/g, " ")
    .replace(/@\w+\s*(?:\([^()]*\))?/g, " ");
  const enums: Enums = new Map();
  for (const [, name = "", body = ""] of code.matchAll(/\benum\s+(\w+)\s*\{([\w\s,]*)\}/g))
    getOrCreate(enums, name, () => []).push(...(body.match(/\w+/g) ?? []));
  return enums;
}

function readGraphQlEnums(path: string, text: string): Enums {
  const graphQl = loadGraphQl(path);
  if (!graphQl) return matchGraphQlEnums(text);
  const { Kind } = graphQl;
  const enums: Enums = new Map();
  for (const definition of parseGraphQl(graphQl, text).definitions) {
    if (definition.kind !== Kind.ENUM_TYPE_DEFINITION && definition.kind !== Kind.ENUM_TYPE_EXTENSION) continue;
    const values = definition.values?.map(({ name }) => name.value) ?? [];
    getOrCreate(enums, definition.name.value, () => []).push(...values);
  }
  return enums;
}

function parseGraphQl({ parse }: typeof GraphQl, text: string): GraphQl.DocumentNode {
  try {
    return parse(text, { noLocation: true });
  } catch (error) {
    const { message, locations } = error as Error & { locations?: GraphQl.SourceLocation[] };
    throw new Error(`the file does not parse as GraphQL at line ${locations?.[0]?.line}: ${message}`, { cause: error });
  }
}

function prismaEnums(project: Project, path: string): Enums | undefined {
  const schema = readPrismaSchema(project, path);
  if (schema instanceof Error) throw schema;
  return schema?.enums;
}

/** The values of one enum. Throws the reason if there are none. */
export function readNamedEnum(project: Project, path: string, name: string): string[] {
  const enums = /\.prisma$/i.test(path)
    ? prismaEnums(project, path)
    : project.files.memoizeByFile(GRAPHQL_PARSER, path);
  if (!enums) throw new Error(`there is no file ${path}`);
  const values = enums.get(name);
  if (values?.length) return values;
  if (values) throw new Error(`the enum "${name}" has no values`);
  if (enums.size === 0) throw new Error("the file has no enums");
  const names = [...enums.keys()];
  const listed = [...new Set([...findNearest(name, names), ...names])].slice(0, MAX_LISTED).join(", ");
  const problem = name === "" ? `an enum's name must follow "#"` : `there is no enum "${name}"`;
  throw new Error(`${problem}. The file has ${listed}${names.length > MAX_LISTED ? " and more" : ""}`);
}
