// The files in which a new enum could be declared.
import { existsSync } from "node:fs";
import { basename, dirname, join, sep } from "node:path";
import { unique } from "../../shared/data.js";
import { groupBy } from "../../shared/maps.js";
import { ancestors, isInside, isTestFile, relativePath } from "../../shared/paths.js";
import { splitWords } from "../../shared/words.js";
import { COMPONENT_FILE } from "../../summary/components.js";
import { SCRIPT_FILE } from "../../summary/summarize.js";
import { sortByFrequency, toPascalCase } from "../group/names.js";
import type { FileFacts } from "../read/facts.js";
import type { Codebase, Module } from "./codebase.js";
import type { EditedFile, Occurrence } from "./edited-file.js";

const FOR_CONSTANTS = /^(?:constants?|consts?|enums?)$/i;
/** Such a folder serves its parent: `src/utils/constants.js` is for all of `src`. */
const SHARED = /^(?:utils?|libs?|shared|common|helpers?|config|types|core|js)$/;
/** A framework may load every file of such a folder, or make a route of it. */
const LOADED_WHOLE =
  /^(?:pages|routes|api|models|migrations|seed(?:er)?s|commands|events|plugins|middlewares?|layouts|store|controllers|services|jobs|tasks|functions|modules|tests?|__tests__)$/;

const MAX_SHARED = 3;

const isSharedFolder = (folder: string): boolean => [SHARED, FOR_CONSTANTS].some((name) => name.test(basename(folder)));
const getStem = (path: string): string => basename(path).replace(SCRIPT_FILE, "");
const contains = (folder: string, path: string): boolean => path.startsWith(folder + sep);

/** The best first: where the project keeps its constants, the one file that needs the enum, and a new file. */
export function getCandidateTargets(codebase: Codebase, name: string, editedFiles: readonly EditedFile[]): Module[] {
  const main = getMainFiles(codebase, editedFiles);
  const [model] = main;
  if (!model) return [];
  const paths = main.map(({ path }) => path);
  const peers = codebase.getPeers(model);
  const createModule = (folder: string, like = model): Module => ({
    ...like,
    path: chooseFreePath(folder, name, like, codebase.getPeers(like)),
  });
  const kept = findConstantsPaths(peers)
    .filter((place) => paths.every((path) => contains(getServedFolder(place), path)))
    .sort(
      (a, b) =>
        getServedFolder(b).length - getServedFolder(a).length ||
        Number(/enum/i.test(basename(b))) - Number(/enum/i.test(basename(a))),
    )
    .map((place) => codebase.files.get(place) ?? createModule(place))
    .filter(({ path }) => !isUsedAsNamespace(codebase, path));
  const isAlone = editedFiles.length === 1 && !COMPONENT_FILE.test(model.path);
  if (model.format === "script") return [model];
  const shared = findSharedFiles(codebase, editedFiles).map((like) => createModule(dirname(like.path), like));
  const common = findCommonFolder(codebase, paths);
  const isForSharing = ({ path }: Module): boolean => isSharedFolder(dirname(path));
  const above = [...ancestors(dirname(common))].filter((folder) => isInside(codebase.getPackage(model.path), folder));
  return [
    ...kept,
    ...(isAlone ? [model] : []),
    ...shared.filter(isForSharing),
    createModule(common),
    ...shared.filter((module) => !isForSharing(module)),
    ...findPackageEntry(codebase, model, editedFiles),
    // Where that folder is loaded whole, ignored or not published.
    ...above
      .map((folder) => createModule(folder))
      .filter(({ path }) => codebase.getArea(path) === codebase.getArea(model.path)),
    ...(codebase.findLoader(common) ? [createModule(codebase.getPackage(model.path))] : []),
  ];
}

/** Where the users lie in several folders: a file from each folder that all of those import from, the best first. */
function findSharedFiles(codebase: Codebase, editedFiles: readonly EditedFile[]): FileFacts[] {
  const paths = editedFiles.flatMap(({ facts: { path, format } }) =>
    format === "script" || isTestFile(codebase.root, path) ? [] : [path],
  );
  const top = [...ancestors(dirname(paths[0] ?? ""))].find((folder) => paths.every((path) => contains(folder, path)));
  if (top === undefined) return [];
  const branches = unique(
    paths.map((path) => join(top, ...relativePath(top, path).split("/").slice(0, -1).slice(0, 1))),
  );
  if (branches.length < 2) return [];
  // Who imports shared/cards/deck.js imports from shared/.
  function getFolder({ path }: Module): string {
    const isBeside = (folder: string): boolean => contains(codebase.root, folder) && !isInside(folder, top ?? "");
    const folder =
      [...ancestors(dirname(path))].findLast((each) => isBeside(each) && isSharedFolder(each)) ?? dirname(path);
    return contains(join(folder, "src"), path) ? join(folder, "src") : folder;
  }
  const imported = branches.map((branch) => {
    const links = codebase.getImportsBelow(branch).filter(({ path }) => SCRIPT_FILE.test(path));
    return groupBy(
      links.flatMap(({ path }) => codebase.files.get(path) ?? []),
      getFolder,
    );
  });
  // Within one area, the enum stays with its users.
  const limit = paths.every((path) => codebase.getArea(path) === codebase.getArea(paths[0] ?? ""))
    ? top
    : codebase.root;
  const isFit = (folder: string): boolean =>
    imported.every((each, at) => each.has(folder) || folder === branches[at]) &&
    isInside(limit, folder) &&
    !relativePath(top, folder)
      .split("/")
      .some((step) => LOADED_WHOLE.test(step));
  const rank = (folder: string): number => folder.split(sep).length - (isSharedFolder(folder) ? 100 : 0);
  return [...(imported[0] ?? [])]
    .filter(([folder]) => isFit(folder))
    .sort(([a], [b]) => rank(a) - rank(b))
    .slice(0, MAX_SHARED)
    .map(([folder, [file]]) => ({ ...file, path: join(folder, basename(file.path)) }));
}

/** How much a file has to gain from the enum. Comparisons count most, and a file with a union counts too. */
export const getWeight = (occurrences: readonly Occurrence[]): number =>
  occurrences.reduce((sum, { role }) => sum + (role === "test" ? 5 : 1), 0.5);

/** The files of the one kind that has the most strings, without its tests. */
function getMainFiles(codebase: Codebase, editedFiles: readonly EditedFile[]): FileFacts[] {
  const weigh = ({ occurrences, facts }: EditedFile): number =>
    getWeight(occurrences) * (facts.format === "script" || isTestFile(codebase.root, facts.path) ? 0.001 : 1);
  const sumWeights = (some: readonly EditedFile[]): number => some.reduce((sum, edited) => sum + weigh(edited), 0);
  const [most = []] = [...groupBy(editedFiles, ({ facts }) => codebase.getKind(facts)).values()].sort(
    (a, b) => sumWeights(b) - sumWeights(a),
  );
  const files = most.toSorted((a, b) => weigh(b) - weigh(a)).map(({ facts }) => facts);
  const shipped = files.filter(({ path }) => !isTestFile(codebase.root, path));
  return shipped.length > 0 ? shipped : files;
}

/** Files such as `constants.js`, and folders such as `enums/`. */
function findConstantsPaths(files: readonly FileFacts[]): string[] {
  const byFolder = groupBy(files, ({ path }) => dirname(path));
  return [...byFolder].flatMap(([folder, inside]) => {
    if (!FOR_CONSTANTS.test(basename(folder)))
      return inside.flatMap(({ path }) => (FOR_CONSTANTS.test(getStem(path)) ? [path] : []));
    return inside.length === 1 && getStem(inside[0].path) === "index" ? [inside[0].path] : [folder];
  });
}

function getServedFolder(place: string): string {
  const folder = dirname(place);
  return isSharedFolder(folder) && !existsSync(join(folder, "package.json")) ? getServedFolder(folder) : folder;
}

/** Whether some file mocks a module, or lists its exports. */
export function isUsedAsNamespace(codebase: Codebase, path: string): boolean {
  return [...codebase.files.values()].some((file) =>
    codebase.resolve(file.path, file.namespaceImports).some((link) => link.path === path),
  );
}

/** The folder that most of the files share, above any whose files a framework may load. */
function findCommonFolder(codebase: Codebase, paths: readonly string[]): string {
  const top = codebase.getPackage(paths[0] ?? "");
  const folderLists = paths.map((path) => relativePath(top, path).split("/").slice(0, -1));
  // A compiler may refuse what lies outside `src`, and no one looks for code beside package.json.
  const area = folderLists.some(([first]) => first === "src") ? "src" : folderLists[0]?.[0];
  const [folders = [], ...others] = folderLists.filter(([first]) => first === area);
  const end = folders.findIndex((step, at) => LOADED_WHOLE.test(step) || others.some((other) => other[at] !== step));
  return join(top, ...folders.slice(0, end < 0 ? undefined : end));
}

function chooseFreePath(folder: string, name: string, model: Module, peers: readonly FileFacts[]): string {
  const words = splitWords(name);
  const pascal = toPascalCase(name);
  const spellings = new Map([
    [/^[a-z\d]+-[a-z]/, words.join("-")],
    [/^[a-z\d]+_[a-z]/, words.join("_")],
    [/^[a-z\d]+[A-Z]/, (words[0] ?? "") + pascal.slice(words[0]?.length)],
    [/^[A-Z][a-z]/, pascal],
  ]);
  // A component or a hook is named after its export, so it does not show how files are named.
  const plain = peers.filter(({ path }) => /\.[cm]?[jt]s$/.test(path) && !/^use[A-Z]/.test(basename(path)));
  const getVotes = (files: readonly FileFacts[]): string[] =>
    files.flatMap(({ path }) => [...spellings].find(([pattern]) => pattern.test(basename(path)))?.[1] ?? []);
  const beside = getVotes(plain.filter(({ path }) => dirname(path) === folder));
  const [stem = words.join("-") || "enum"] = sortByFrequency(beside.length > 0 ? beside : getVotes(plain));
  const extension = `.${/\.([cm])[jt]s$/.exec(model.path)?.[1] ?? ""}${model.isTypeScript ? "ts" : "js"}`;
  // An import without an extension would also find a folder, or a file of another kind or case.
  const isFree = (candidate: string): boolean =>
    !existsSync(join(folder, candidate)) &&
    [".js", ".jsx", ".ts", ".tsx", ".vue", ".svelte", ".json", extension].every(
      (other) => !existsSync(join(folder, candidate + other)),
    ) &&
    !peers.some(({ path }) => dirname(path) === folder && getStem(path).toLowerCase() === candidate.toLowerCase());
  let free = [stem, `${stem}.enum`].find(isFree);
  for (let number = 2; free === undefined; number++) free = [`${stem}${number}`].find(isFree);
  return join(folder, free + extension);
}

/** In a workspace, the entry of a package that the others import. */
function findPackageEntry(codebase: Codebase, model: Module, editedFiles: readonly EditedFile[]): Module[] {
  const packages = new Set(editedFiles.map(({ path }) => codebase.getPackage(path)));
  const crossing = editedFiles.flatMap(({ path }) =>
    codebase
      .getLocalImports(path)
      .filter((link) => packages.has(codebase.getPackage(link.path)) && !codebase.isInSamePackage(link.path, path)),
  );
  const [entry] = sortByFrequency(crossing.map(({ path }) => path));
  const file = entry === undefined ? undefined : codebase.files.get(entry);
  return file && file.isTypeScript === model.isTypeScript && !isUsedAsNamespace(codebase, file.path) ? [file] : [];
}
