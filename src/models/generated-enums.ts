// Prisma's enums are written in its schema, so no search of the code finds them.
import { dirname, join } from "node:path";
import type { GeneratedEnums } from "../infer/values/models.js";
import type { ProjectSearch } from "../infer/values/project-search.js";
import type { Project } from "../project/project.js";
import { findPrismaSchema, readPrismaSchema } from "./libraries/schemas/prisma-schema.js";

const PACKAGE = "@prisma/client";
const CLIENT_IMPORT = /\bPrismaClient\b[^;"']*(?:from|require\()\s*["']([^"']+)["']/;

export const SCHEMAS = {
  library: "prisma",
  file: /\.prisma$/,
  /** Nothing if the file does not parse. */
  readEnums(project: Project, path: string): GeneratedEnums["values"] | undefined {
    const schema = readPrismaSchema(project, path);
    return schema instanceof Error ? undefined : schema?.enums;
  },
};

export function generatedEnums(project: Project, search: ProjectSearch): GeneratedEnums | undefined {
  const schema = findPrismaSchema(project, search.path);
  return schema && { values: schema.enums, module: () => findEnumsModule(project, search) };
}

/** The client may be generated into any folder, so this goes by how the package imports it. */
function findEnumsModule({ files }: Project, search: ProjectSearch): string | undefined {
  const own = search.getPackage(search.path);
  for (const path of own?.findFiles("PrismaClient") ?? []) {
    // A generated `client` is for the server alone, and has its enums beside it.
    const specifier = CLIENT_IMPORT.exec(files.getText(path))?.[1]?.replace(/(?<=generated\/prisma\/)client/, "enums");
    if (specifier !== undefined) return specifier.startsWith(".") ? join(dirname(path), specifier) : specifier;
  }
  return own?.dependencies.includes(PACKAGE) ? PACKAGE : undefined;
}
