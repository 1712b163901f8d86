// The files in which a new enum could be declared.
import { existsSync } from "node:fs";
import { basename, dirname, join, sep } from "node:path";
import { groupBy } from "../../shared/maps.js";
import { isTestFile, relativePath } from "../../shared/paths.js";
import { splitWords } from "../../shared/words.js";
import { COMPONENT_FILE } from "../../summary/components.js";
import { SCRIPT_FILE } from "../../summary/summarize.js";
import { byFrequency, pascalCase } from "../group/names.js";
import type { FileFacts } from "../read/facts.js";
import type { Codebase, Module } from "./codebase.js";
import type { Spot, UserFile } from "./user-file.js";

const FOR_CONSTANTS = /^(?:constants?|consts?|enums?)$/i;
/** What such a folder holds is there for all of the folder around it. */
const SHARED = /^(?:utils?|libs?|shared|common|helpers?|config|types|core|js)$/;
/** A framework may load every file of such a folder, or make a route of it. */
const LOADED_WHOLE =
  /^(?:pages|routes|api|models|migrations|seed(?:er)?s|commands|events|plugins|middlewares?|layouts|store|controllers|services|jobs|tasks|functions|modules|tests?|__tests__)$/;

const stemOf = (path: string): string => basename(path).replace(SCRIPT_FILE, "");
const contains = (folder: string, path: string): boolean => path.startsWith(folder + sep);

/** The best first: where the project keeps its constants, the one file that needs the enum, and a new file. */
export function homesFor(codebase: Codebase, name: string, users: readonly UserFile[]): Module[] {
  const main = mainUsers(codebase, users);
  const [model] = main;
  if (!model) return [];
  const paths = main.map(({ path }) => path);
  const peers = codebase.getPeers(model);
  const newFileIn = (folder: string): Module => ({ ...model, path: freePath(folder, name, model, peers) });
  const kept = placesOfConstants(peers)
    .filter((place) => paths.every((path) => contains(scopeOf(place), path)))
    .sort(
      (a, b) =>
        scopeOf(b).length - scopeOf(a).length || Number(/enum/i.test(basename(b))) - Number(/enum/i.test(basename(a))),
    )
    .map((place) => codebase.files.get(place) ?? newFileIn(place))
    .filter(({ path }) => !isTakenWhole(codebase, path));
  const isAlone = users.length === 1 && !COMPONENT_FILE.test(model.path);
  if (model.format === "script") return [model];
  return [
    ...kept,
    ...(isAlone ? [model] : []),
    newFileIn(folderFor(codebase, paths)),
    ...entryOfPackage(codebase, model, users),
  ];
}

/** How much a file has to gain from the enum. Comparisons count most, and a file with a union counts too. */
export const weightOf = (spots: readonly Spot[]): number =>
  spots.reduce((sum, { role }) => sum + (role === "test" ? 5 : 1), 0.5);

/** The files of the one kind that has the most strings, without its tests. */
function mainUsers(codebase: Codebase, users: readonly UserFile[]): FileFacts[] {
  const weight = ({ spots, facts }: UserFile): number =>
    weightOf(spots) * (facts.format === "script" || isTestFile(codebase.root, facts.path) ? 0.001 : 1);
  const total = (some: readonly UserFile[]): number => some.reduce((sum, user) => sum + weight(user), 0);
  const [most = []] = [...groupBy(users, ({ facts }) => codebase.kindOf(facts)).values()].sort(
    (a, b) => total(b) - total(a),
  );
  const files = most.toSorted((a, b) => weight(b) - weight(a)).map(({ facts }) => facts);
  const shipped = files.filter(({ path }) => !isTestFile(codebase.root, path));
  return shipped.length > 0 ? shipped : files;
}

/** Files such as `constants.js`, and folders such as `enums/`. */
function placesOfConstants(files: readonly FileFacts[]): string[] {
  const byFolder = groupBy(files, ({ path }) => dirname(path));
  return [...byFolder].flatMap(([folder, inside]) => {
    if (!FOR_CONSTANTS.test(basename(folder)))
      return inside.flatMap(({ path }) => (FOR_CONSTANTS.test(stemOf(path)) ? [path] : []));
    return inside.length === 1 && stemOf(inside[0].path) === "index" ? [inside[0].path] : [folder];
  });
}

function scopeOf(place: string): string {
  const folder = dirname(place);
  const isPassed = SHARED.test(basename(folder)) || FOR_CONSTANTS.test(basename(folder));
  return isPassed && !existsSync(join(folder, "package.json")) ? scopeOf(folder) : folder;
}

/** Whether some file mocks a module, or lists its exports. */
export function isTakenWhole(codebase: Codebase, path: string): boolean {
  return [...codebase.files.values()].some((file) =>
    codebase.resolve(file.path, file.takenWhole).some((link) => link.path === path),
  );
}

/** The folder that most of the files share, above any whose files a framework may load. */
function folderFor(codebase: Codebase, paths: readonly string[]): string {
  const top = codebase.getPackage(paths[0] ?? "");
  const routes = paths.map((path) => relativePath(top, path).split("/").slice(0, -1));
  // A compiler may refuse what lies outside `src`, while scripts beside it can reach in.
  const inSource = routes.filter(([first]) => first === "src");
  const [route = [], ...others] = inSource.length > 0 ? inSource : routes;
  const end = route.findIndex((step, at) => LOADED_WHOLE.test(step) || others.some((other) => other[at] !== step));
  return join(top, ...route.slice(0, end < 0 ? undefined : end));
}

function freePath(folder: string, name: string, model: Module, peers: readonly FileFacts[]): string {
  const words = splitWords(name);
  const pascal = pascalCase(name);
  const spellings = new Map([
    [/^[a-z\d]+-[a-z]/, words.join("-")],
    [/^[a-z\d]+_[a-z]/, words.join("_")],
    [/^[a-z\d]+[A-Z]/, (words[0] ?? "") + pascal.slice(words[0]?.length)],
    [/^[A-Z][a-z]/, pascal],
  ]);
  // A component or a hook is named after its export, whatever the habit.
  const plain = peers.filter(({ path }) => /\.[cm]?[jt]s$/.test(path) && !/^use[A-Z]/.test(basename(path)));
  const votes = (files: readonly FileFacts[]): string[] =>
    files.flatMap(({ path }) => [...spellings].find(([pattern]) => pattern.test(basename(path)))?.[1] ?? []);
  const beside = votes(plain.filter(({ path }) => dirname(path) === folder));
  const [stem = words.join("-") || "enum"] = byFrequency(beside.length > 0 ? beside : votes(plain));
  const ending = `.${/\.([cm])[jt]s$/.exec(model.path)?.[1] ?? ""}${model.isTypeScript ? "ts" : "js"}`;
  // An import without an ending would also find a folder, or a file of another kind or case.
  const isFree = (candidate: string): boolean =>
    !existsSync(join(folder, candidate)) &&
    [".js", ".jsx", ".ts", ".tsx", ".vue", ".svelte", ".json", ending].every(
      (other) => !existsSync(join(folder, candidate + other)),
    ) &&
    !peers.some(({ path }) => dirname(path) === folder && stemOf(path).toLowerCase() === candidate.toLowerCase());
  let free = [stem, `${stem}.enum`].find(isFree);
  for (let number = 2; free === undefined; number++) free = [`${stem}${number}`].find(isFree);
  return join(folder, free + ending);
}

/** In a workspace, the entry of a package that the others import. */
function entryOfPackage(codebase: Codebase, model: Module, users: readonly UserFile[]): Module[] {
  const packages = new Set(users.map(({ path }) => codebase.getPackage(path)));
  const crossing = users.flatMap(({ path }) =>
    codebase
      .linksOf(path)
      .filter(
        (link) =>
          packages.has(codebase.getPackage(link.path)) && codebase.getPackage(link.path) !== codebase.getPackage(path),
      ),
  );
  const [entry] = byFrequency(crossing.map(({ path }) => path));
  const file = entry === undefined ? undefined : codebase.files.get(entry);
  return file && file.isTypeScript === model.isTypeScript && !isTakenWhole(codebase, file.path) ? [file] : [];
}
