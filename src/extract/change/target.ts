// Settles what the enum is: its name, members, style and home.
import { existsSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { Fault } from "../../collection/errors/fault.js";
import { quote, suggest } from "../../collection/errors/wording.js";
import { unique } from "../../shared/data.js";
import { displayPath } from "../../shared/paths.js";
import { realPath } from "../../values/files/resolve.js";
import { IDENTIFIER } from "../../values/fixes/source-text.js";
import { DECLARATION_FILE, SCRIPT_FILE, TYPESCRIPT_FILE } from "../../values/summary/summarize.js";
import type { Group } from "../group/groups.js";
import { byFrequency, isGlobalName } from "../group/names.js";
import type { KnownEnum, Union } from "../read/facts.js";
import { parse } from "../read/open-file.js";
import { isInModulePackage, type Codebase, type Module } from "./codebase.js";
import { canExport } from "./declaration.js";
import { homesFor, weightOf } from "./homes.js";
import { mayRunBeforeLoading } from "./imports.js";
import { keysFor } from "./keys.js";
import { reachOf } from "./reach.js";
import type { UserFile } from "./user-file.js";
import type { UserFiles } from "./user-files.js";

export const STYLES = ["object", "enum", "define"] as const;
const RUNTIMES = ["collector-enum", "eslint-plugin-collector/enum"];

/** What the user asked for. */
export interface Request {
  as: string | undefined;
  to: string | undefined;
  style: (typeof STYLES)[number] | undefined;
  with: readonly string[];
  without: readonly string[];
}

export interface Target {
  name: string;
  style: KnownEnum["style"];
  /** The key of each value. */
  keys: Map<string, string>;
  home: Module;
  existing: KnownEnum | undefined;
  /** The unions that its type replaces. */
  unions: Union[];
  /** The module that `defineEnum` comes from. */
  runtime: string;
}

export function valuesFor({ name, values, suspects }: Group, request: Request): string[] {
  const known = [...values, ...suspects];
  for (const value of request.without) {
    if (request.with.includes(value)) throw new Fault(`${quote(value)} is given to both --with and --without.`);
    if (!known.includes(value)) throw new Fault(`${name} has no value ${quote(value)}. ${suggest(value, known)}`);
  }
  const chosen = unique([...values, ...request.with]).filter((value) => !request.without.includes(value));
  if (chosen.length === 0) throw new Fault(`--without leaves ${name} no value.`);
  return chosen;
}

export function existingTarget(codebase: Codebase, existing: KnownEnum, request: Request): Target {
  const { name, path, style, members } = existing;
  const isOther =
    (request.to !== undefined && pathOf(request.to) !== path) ||
    (request.style ?? style) !== (style === "plain" ? ((request.style && "object") ?? style) : style);
  if (isOther)
    throw new Fault(`${name} exists already, in ${displayPath(path)}. To declare another enum, name it with --as.`);
  const keys = new Map(members.toReversed().map(([key, value]) => [value, key]));
  const added = request.with.filter((value) => !keys.has(value));
  const fresh =
    style === "define"
      ? added.map((value) => [value, value] as const)
      : keysFor(
          added,
          [existing],
          members.map(([key]) => key),
        );
  const home = codebase.files.get(path) ?? { path, format: "module", isTypeScript: TYPESCRIPT_FILE.test(path) };
  return { name, style, keys: new Map([...keys, ...fresh]), home, existing, unions: [], runtime: "" };
}

export function newTarget(
  codebase: Codebase,
  group: Group,
  request: Request,
  values: string[],
  files: UserFiles,
): Target {
  const name = request.as ?? group.name;
  const unions = group.unions.filter(
    (union) => union.values.length === values.length && values.every((value) => union.values.includes(value)),
  );
  const namesake = unions.find(({ alias }) => alias === name);
  for (const { path } of unions) files.open(path);
  const users = files.all();
  checkName(
    codebase,
    name,
    users,
    namesake,
    request.as !== undefined || group.unions.some(({ alias }) => alias === name),
  );

  const homes = request.to === undefined ? homesFor(codebase, name, users) : [homeAt(codebase, request.to, users)];
  if (namesake && request.to === undefined) homes.unshift(files.open(namesake.path).facts);
  const home = bestHome(codebase, homes, users, files, name, namesake, request.to !== undefined);
  const enums = [...codebase.files.values()].flatMap((file) => file.enums);
  const near = unique(
    enums.filter(({ path }) => codebase.packageOf(path) === codebase.packageOf(home.path)).map(({ id }) => id),
  );
  const models = unique(near.length > 0 ? near : enums.map(({ id }) => id)).flatMap(
    (id) => enums.find((each) => each.id === id) ?? [],
  );
  const style = request.style ?? usualStyle(codebase, group, home, models, users);
  if (style === "enum" && !home.isTypeScript)
    throw new Fault(`--style enum needs TypeScript, and ${displayPath(home.path)} is JavaScript.`);
  if (style === "define" && home.format === "script")
    throw new Fault(`${displayPath(home.path)} is a classic script, and cannot import defineEnum.`);
  const keys =
    style === "define"
      ? new Map(values.map((value) => [value, value]))
      : keysFor(
          values,
          models.filter((each) => each.style !== "define"),
        );
  const imported = codebase.neighboursOf(home.path).flatMap(({ imports }) => imports);
  const runtime = RUNTIMES.find((specifier) => imported.includes(specifier)) ?? "collector-enum";
  return { name, style, keys, home, existing: undefined, unions: home.isTypeScript ? unions : [], runtime };
}

function checkName(
  codebase: Codebase,
  name: string,
  users: readonly UserFile[],
  namesake: Union | undefined,
  isChosen: boolean,
): void {
  if (!IDENTIFIER.test(name) || !isBindable(name)) throw new Fault(`${quote(name)} cannot be the name of an enum.`);
  if (namesake || !isChosen) return;
  if (isGlobalName(name)) throw new Fault(`The name ${name} is taken by a global. Choose another with --as.`);
  const holder =
    users.find(({ facts }) => facts.names.includes(name)) ??
    [...codebase.files.values()].flatMap(({ enums, unions }) => [
      ...enums.filter((each) => each.name === name),
      ...unions.filter(({ alias }) => alias === name),
    ])[0];
  if (holder) throw new Fault(`The name ${name} is taken in ${displayPath(holder.path)}. Choose another with --as.`);
}

function isBindable(name: string): boolean {
  try {
    parse("name.ts", `const ${name} = 0; let a: ${name};`);
  } catch {
    return false;
  }
  const words =
    "let static yield await eval arguments implements interface package private protected public module exports require";
  const types = "any unknown never string number boolean object symbol bigint undefined defineEnum";
  return !`${words} ${types}`.split(" ").includes(name);
}

const pathOf = (given: string): string => join(realPath(dirname(resolve(given))), basename(given));

function homeAt(codebase: Codebase, given: string, users: readonly UserFile[]): Module {
  const path = realPath(pathOf(given));
  const known = codebase.files.get(path);
  if (known && known.format !== "script") return known;
  if (!SCRIPT_FILE.test(path) || DECLARATION_FILE.test(path))
    throw new Fault(`--to needs a JavaScript or TypeScript file, and ${quote(given)} is none.`);
  if (!known && existsSync(path)) throw new Fault(`${quote(given)} is not among the source files that were read.`);
  if (known && (known.names.length > 0 || users.some((user) => user.path === path))) return known;
  const isTypeScript = TYPESCRIPT_FILE.test(path);
  const [usual] = byFrequency(users.flatMap(({ facts }) => (facts.format === "script" ? [] : [facts.format])));
  const isModule =
    isTypeScript || /\.mjs$/i.test(path) || (!/\.cjs$/i.test(path) && (usual === "module" || isInModulePackage(path)));
  return { path, isTypeScript, format: isModule ? "module" : "commonjs" };
}

/** The first home that the most strings can reach. */
function bestHome(
  codebase: Codebase,
  homes: Module[],
  users: readonly UserFile[],
  files: UserFiles,
  name: string,
  namesake: Union | undefined,
  isAsked: boolean,
): Module {
  let best: { home: Module; lost: number } | undefined;
  let refusal = "No file can hold the enum.";
  for (const home of homes) {
    const others = users.filter(({ path }) => path !== home.path);
    const flaw = codebase.files.has(home.path)
      ? flawOf(files.peek(home.path), home, name, namesake, isAsked && others.length > 0)
      : undefined;
    if (flaw !== undefined) {
      refusal = `${displayPath(home.path)} cannot hold the enum: ${flaw}.`;
      continue;
    }
    const isClosed = codebase.files.has(home.path) && !isEmpty(codebase, home) && !canExport(files.peek(home.path));
    const lost = others.reduce(
      (sum, user) => sum + (isClosed || reachOf(codebase, user, home).reason ? weightOf(user.spots) : 0),
      0,
    );
    if (isClosed && others.length > 0 && home.format !== "script") continue;
    if (lost < (best?.lost ?? Infinity)) best = { home, lost };
    if (lost === 0) break;
  }
  if (!best) throw new Fault(`${refusal} Name another with --to.`);
  return best.home;
}

/** A file without code takes whichever module system it is given. */
export const isEmpty = (codebase: Codebase, home: Module): boolean =>
  codebase.files.get(home.path)?.format !== home.format;

function flawOf(
  file: UserFile,
  home: Module,
  name: string,
  namesake: Union | undefined,
  mustExport: boolean,
): string | undefined {
  const { facts, analysis, text, spots } = file;
  if (facts.format !== home.format) return undefined;
  if (facts.names.includes(name) && namesake?.path !== file.path) return `the name ${name} is taken there`;
  if (mustExport && !canExport(file)) return "it cannot be given another export";
  const isListed =
    analysis.summary?.exports.names.has(name) &&
    !new RegExp(`export\\s+type\\s+${name.replaceAll("$", "\\$")}\\s*=`).test(text);
  if (isListed) return `it exports the name ${name} already`;
  return spots.length > 0 && mayRunBeforeLoading(analysis)
    ? "in a cycle of imports, its functions may run before the enum exists"
    : undefined;
}

/** A TypeScript enum takes no raw string and narrows no union of them, so it is chosen only for plain strings. */
function usualStyle(
  codebase: Codebase,
  group: Group,
  home: Module,
  models: readonly KnownEnum[],
  users: readonly UserFile[],
): Target["style"] {
  const [usual] = byFrequency(models.map(({ style }) => (style === "plain" ? "object" : style)));
  if (usual === "define" && home.format !== "script")
    return models.some(({ path }) => codebase.packageOf(path) === codebase.packageOf(home.path)) ? usual : "object";
  const switchesOnUnknown = (user: UserFile): boolean =>
    user.spots.some((spot) => spot.site?.form === "switch" && user.setAt(spot)?.holdsUnknown);
  return usual === "enum" && home.isTypeScript && !group.isTyped && !users.some(switchesOnUnknown) ? usual : "object";
}
