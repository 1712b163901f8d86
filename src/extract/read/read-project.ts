import { basename } from "node:path";
import { SCHEMAS } from "../../models/generated-enums.js";
import { ifReadable } from "../../project/files.js";
import type { Project } from "../../project/project.js";
import { runInThreads } from "../../project/threads.js";
import { hasMinifiedName } from "../../scan/minified.js";
import { getRealPath } from "../../shared/paths.js";
import { listUnignoredFiles } from "../../shared/walk.js";
import { COMPONENT_FILE } from "../../summary/components.js";
import { DECLARATION_FILE, SCRIPT_FILE } from "../../summary/summarize.js";
import { SCRIPT_NAME, type FileFacts, type KnownEnum } from "./facts.js";
import type { ReadResult } from "./worker.js";

const SKIPPED_FOLDER =
  /^(?:\.(?!storybook$|server$|client$).*|bower_components|jspm_packages|vendor|third[-_]?party|dist|coverage|_*generated_*)$/;
const GENERATED = /\.(?:gen|generated|bundle)\.\w+$/;
const MARKUP = /\.(?:html?|ejs|hbs|njk|pug|php)$|(?:^|[\\/])manifest\.json$/;

export interface ProjectFacts {
  files: Map<string, FileFacts>;
  unread: ReadResult[];
  /** Pages, templates and manifests, which may load scripts. */
  markup: string[];
  /** The enums that a library makes from a schema. */
  generated: KnownEnum[];
}

/** The files that people wrote. A link is left out: its imports depend on the path by which it is loaded. */
export function listSourceFiles(root: string): string[] {
  const isSourceFile = (name: string): boolean =>
    [COMPONENT_FILE, MARKUP, SCHEMAS.file].some((kind) => kind.test(name)) ||
    (SCRIPT_FILE.test(name) && !DECLARATION_FILE.test(name));
  const found = listUnignoredFiles(root, {
    isWantedFile: (name) => isSourceFile(name) && !hasMinifiedName(name) && !GENERATED.test(name),
    isSkippedFolder: (name) => SKIPPED_FOLDER.test(name),
  });
  return [...found].filter((path) => getRealPath(path) === path);
}

export async function readProject(
  project: Project,
  paths: readonly string[],
  onProgress: (done: number) => void,
): Promise<ProjectFacts> {
  const markup = paths.filter((path) => MARKUP.test(path));
  const schemas = paths.filter((path) => SCHEMAS.file.test(path));
  const tasks = paths.flatMap((file) => (MARKUP.test(file) || SCHEMAS.file.test(file) ? [] : { file }));
  const readings = await runInThreads(project, await import("./worker.js"), tasks, onProgress);
  readings.sort((a, b) => (a.path < b.path ? -1 : 1));
  const files = new Map(readings.flatMap(({ path, facts }) => (facts ? [[path, facts] as const] : [])));
  markClassicScripts(project, [...files.values()], markup);
  const generated = schemas.flatMap((path) =>
    [...(SCHEMAS.readEnums(project, path) ?? [])].map(([name, values]): KnownEnum => {
      const members = values.map((value): [string, string] => [value, value]);
      return { id: `${path}:${name}`, name, path, start: 0, style: "object", members, isGenerated: true };
    }),
  );
  return { files, unread: readings.filter(({ failure }) => failure !== undefined), markup, generated };
}

/** A file with no import or export may be loaded by a `<script>` tag, whatever `type` its package.json has. */
function markClassicScripts(project: Project, files: readonly FileFacts[], markup: readonly string[]): void {
  const bare = files.filter(({ isBare }) => isBare);
  const texts = bare.length > 0 ? markup.map((path) => ifReadable(() => project.files.getText(path)) ?? "") : [];
  const named = new Set([
    ...texts.flatMap((text) => text.replace(/<script[^<>]*\btype=["']?module[^<>]*>/g, "").match(SCRIPT_NAME) ?? []),
    ...files.flatMap(({ scriptNames }) => scriptNames),
  ]);
  for (const file of bare) if (named.has(basename(file.path))) file.format = "script";
}
