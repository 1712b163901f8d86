import { dirname, join } from "node:path";
import type { FileParser } from "../../../project/files.js";
import type { Project } from "../../../project/project.js";
import { ancestors } from "../../../shared/paths.js";
import { parsePrismaSchema, type PrismaSchema } from "./prisma-parser.js";

/** Where Prisma looks, and where its manual puts the parts of a schema that is split. */
const HOMES = [
  [".", []],
  ["prisma", ["models", "schema"]],
] as const;

const SCHEMA_PARSER: FileParser<PrismaSchema | Error> = { parse: (_, text) => parsePrismaSchema(text) };

/** Undefined for a missing file, and an error for one that does not parse. */
export function readPrismaSchema({ files }: Project, path: string): PrismaSchema | Error | undefined {
  return files.memoizeByFile(SCHEMA_PARSER, path);
}

/** The schema nearest to a file, with its parts put together. Nothing if a part does not parse. */
export function findPrismaSchema(project: Project, file: string): PrismaSchema | undefined {
  for (const folder of ancestors(dirname(file))) {
    for (const [home, parts] of HOMES) {
      const folders = [".", ...parts].map((part) => join(folder, home, part));
      const paths = folders.flatMap((within) =>
        project.files.listFolder(within, ".prisma").map((name) => join(within, name)),
      );
      if (paths.length > 0) return mergeSchemas(paths.map((path) => readPrismaSchema(project, path)));
    }
  }
  return undefined;
}

function mergeSchemas(read: (PrismaSchema | Error | undefined)[]): PrismaSchema | undefined {
  const parts = read.flatMap((part) => (part && !(part instanceof Error) ? [part] : []));
  const enums = new Map(parts.flatMap((part) => [...part.enums]));
  const models = new Map(parts.flatMap((part) => [...part.models]));
  // Files that declare one name twice are rival schemas, such as one for each database.
  const declared = parts.reduce((sum, part) => sum + part.enums.size + part.models.size, 0);
  return parts.length === read.length && declared === enums.size + models.size ? { enums, models } : undefined;
}
