import path from "node:path";
import { pathToFileURL } from "node:url";
import type { ESLint, Rule } from "eslint";
import { pluginsToRulesDTS } from "eslint-typegen/core";
import { unique } from "../../shared/data.js";
import { displayPath, getEnclosingProject, getPathKind, isInstalledPath, relativePath } from "../../shared/paths.js";
import { UserError } from "../../shared/user-error.js";
import { readUserFile, writeUserFile } from "../../shared/user-file.js";
import { flattenCollections } from "../model/origin.js";
import type { ProjectConfig } from "./config.js";
import { createRuleTable } from "./rules.js";

const HEADER = `// Written by "eslint-collector types". Run it again after you add or upgrade a plugin.`;

const AUGMENTATION = `import "eslint-plugin-collector";

declare module "eslint-plugin-collector" {
  interface CollectionRules extends RuleOptions {}
}`;

/** Writes the declarations of every rule that the config can set, and returns how many there are. */
export async function writeRuleTypes(project: ProjectConfig, file: string): Promise<number> {
  if (getPathKind(file) && !readUserFile(file).includes(HEADER)) {
    throw new UserError(`${displayPath(file)} was not written by this command, so it is kept. Name another file.`);
  }
  // A collection's blocks also set the rules of tags that this config does not pick.
  const tagged = flattenCollections(project.collections)
    .flatMap((details) => (isInstalledPath(details.file) ? [] : (details.withAllTags?.().registered ?? [])))
    .map(({ namespace, plugin }) => ({ plugins: { [namespace]: plugin } }));
  const table = createRuleTable({ ...project, blocks: [...tagged, ...project.blocks] });
  // eslint-typegen puts each name between single quotes as it is.
  const rules = [...table].map(([id, read]) => [id.replaceAll(/['\\]/g, "\\$&"), withSchema(read())] as const);
  const declarations = await pluginsToRulesDTS(
    { "": { rules: Object.fromEntries(rules) } as ESLint.Plugin },
    { includeAugmentation: false, compileOptions: { $refOptions: { resolve: { external: false } } } },
  );
  writeUserFile(file, `${HEADER}\n${withoutCheckout(declarations, path.dirname(project.file))}\n\n${AUGMENTATION}\n`);
  return table.size;
}

/** A rule may have the folder that it runs in, or its own file, in its schema or its docs. The file is committed. */
function withoutCheckout(text: string, dir: string): string {
  const folders = unique([dir, process.cwd(), getEnclosingProject(import.meta.dirname)])
    .filter((folder) => path.dirname(folder) !== folder)
    .sort((a, b) => b.length - a.length);
  return folders.reduce((rest, folder) => {
    const spellings = [
      pathToFileURL(folder).href,
      JSON.stringify(folder).slice(1, -1),
      folder.replaceAll("\\", "/"),
      folder,
    ];
    const pattern = spellings
      .map((one) => one.replaceAll(/[^\w/]/g, (sign) => (sign < "\x7f" ? `\\${sign}` : sign)))
      .join("|");
    return rest.replaceAll(new RegExp(`(?<![\\w/.-])(?:${pattern})(?![\\w-])`, "g"), () => relativePath(dir, folder));
  }, text);
}

/** To ESLint, `schema: false` allows any options. eslint-typegen would allow none. */
function withSchema(rule: Rule.RuleModule | undefined): { meta?: Rule.RuleMetaData } {
  const meta = rule?.meta;
  return { meta: meta?.schema === false ? { ...meta, schema: { type: "array" } } : meta };
}
