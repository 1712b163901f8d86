// Settles what the enum is: its name, members, style and home.
import { displayPath } from "../../shared/paths.js";
import { UserError } from "../../shared/user-error.js";
import { quote } from "../../shared/wording.js";
import { TYPESCRIPT_FILE } from "../../summary/summarize.js";
import type { Group } from "../group/groups.js";
import { byFrequency } from "../group/names.js";
import type { KnownEnum, Union } from "../read/facts.js";
import { isGlobalName } from "../read/slot-names.js";
import { chooseHome } from "./choose-home.js";
import type { Codebase, Module } from "./codebase.js";
import { keysFor } from "./keys.js";
import { canNameEnum, type Request } from "./request.js";
import type { UserFile } from "./user-file.js";
import type { UserFiles } from "./user-files.js";

const RUNTIMES = ["collector-enum", "eslint-plugin-collector/enum"] as const;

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
  runtime: (typeof RUNTIMES)[number];
}

/** Throws a `UserError` at a request that cannot be met. */
export function targetFor(codebase: Codebase, files: UserFiles, group: Group, request: Request): Target {
  const { values } = files;
  const holdsHalf = ({ members }: KnownEnum): boolean =>
    members.filter(([, value]) => values.includes(value)).length >= values.length / 2;
  const existing =
    request.as === undefined || request.as === group.existing?.name
      ? group.existing
      : codebase.enums().find((known) => known.name === request.as && holdsHalf(known));
  return existing ? existingTarget(codebase, existing, request) : newTarget(codebase, files, group, request);
}

function existingTarget(codebase: Codebase, existing: KnownEnum, request: Request): Target {
  const { name, path, style, members } = existing;
  const { to = path, style: asked } = request;
  if (to !== path || (asked !== undefined && asked !== usualName(style)))
    throw new UserError(`${name} exists already, in ${displayPath(path)}. To declare another enum, name it with --as.`);
  // Of two members with one value, the first counts.
  const own = new Map(members.toReversed().map(([key, value]) => [value, key]));
  const added = request.with.filter((value) => !own.has(value));
  const keys = new Map([...[...own].reverse(), ...keysFor(added, style, [existing], existing)]);
  const home = codebase.files.get(path) ?? { path, format: "module", isTypeScript: TYPESCRIPT_FILE.test(path) };
  return { name, style, keys, home, existing, unions: [], runtime: RUNTIMES[0] };
}

function newTarget(codebase: Codebase, files: UserFiles, group: Group, request: Request): Target {
  const name = request.as ?? group.name;
  // A union that has a name has said which strings there are.
  const named = group.unions.find(({ alias }) => alias !== undefined);
  const isAdded = (value: string): boolean => request.with.includes(value);
  const values = files.values.filter((value) => !named || named.values.includes(value) || isAdded(value));
  const unions = group.unions.filter(
    (union) =>
      union.values.every((value) => values.includes(value)) &&
      values.every((value) => union.values.includes(value) || isAdded(value)),
  );
  for (const { path } of unions) files.open(path);
  const isDouble = [...codebase.files.values()].some(({ doubleNames }) => doubleNames.includes(name));
  const namesake = isDouble ? undefined : unions.find(({ alias }) => alias === name);
  if (!canNameEnum(name)) throw new UserError(`${quote(name)} cannot be the name of an enum.`);
  if (!namesake) refuseTakenName(codebase, name, files.all());

  const home = chooseHome(codebase, files, { name, namesake, to: request.to });
  const near = codebase.enums().filter(({ path }) => codebase.getPackage(path) === codebase.getPackage(home.path));
  const style = request.style ?? usualStyle(near, group, home, files.all());
  if (style === "enum" && !home.isTypeScript)
    throw new UserError(`--style enum needs TypeScript, and ${displayPath(home.path)} is JavaScript.`);
  if (style === "define" && home.format === "script")
    throw new UserError(`${displayPath(home.path)} is a classic script, and cannot import defineEnum.`);
  const keys = keysFor(values, style, near.length > 0 ? near : codebase.enums());
  const inPackage = [...codebase.files.values()].filter(
    ({ path }) => codebase.getPackage(path) === codebase.getPackage(home.path),
  );
  const imported = inPackage.flatMap(({ imports }) => imports);
  const runtime = RUNTIMES.find((specifier) => imported.includes(specifier)) ?? RUNTIMES[0];
  return { name, style, keys, home, existing: undefined, unions: home.isTypeScript ? unions : [], runtime };
}

function refuseTakenName(codebase: Codebase, name: string, users: readonly UserFile[]): void {
  const holder =
    users.find(({ facts }) => facts.names.includes(name)) ??
    codebase.enums().find((known) => known.name === name) ??
    [...codebase.files.values()].find(({ unions }) => unions.some(({ alias }) => alias === name));
  const place = holder ? `in ${displayPath(holder.path)}` : isGlobalName(name) && "by a global";
  if (place) throw new UserError(`The name ${name} is taken ${place}. Choose another with --as.`);
}

const usualName = (style: KnownEnum["style"]): string => (style === "plain" ? "object" : style);

/** A TypeScript enum takes no raw string and narrows no union of them, so it is chosen only for plain strings. */
function usualStyle(
  models: readonly KnownEnum[],
  group: Group,
  home: Module,
  users: readonly UserFile[],
): Target["style"] {
  const [usual] = byFrequency(models.map(({ style }) => usualName(style)));
  if (usual === "define" && home.format !== "script") return usual;
  const switchesOnUnknown = (user: UserFile): boolean =>
    user.spots.some((spot) => spot.site?.form === "switch" && user.setAt(spot)?.holdsUnknown);
  return usual === "enum" && home.isTypeScript && !group.isTyped && !users.some(switchesOnUnknown) ? usual : "object";
}
