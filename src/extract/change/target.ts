// Decides the enum's name, members and style, and its target module: the file that declares it.
import { displayPath } from "../../shared/paths.js";
import { UserError } from "../../shared/user-error.js";
import { quote } from "../../shared/wording.js";
import { TYPESCRIPT_FILE } from "../../summary/summarize.js";
import type { Group } from "../group/groups.js";
import { sortByFrequency } from "../group/names.js";
import type { KnownEnum, Union } from "../read/facts.js";
import { isGlobalName } from "../read/location-names.js";
import { chooseTargetModule } from "./choose-target-module.js";
import type { Codebase, Module } from "./codebase.js";
import type { EditedFile } from "./edited-file.js";
import type { EditedFiles } from "./edited-files.js";
import { chooseKeys } from "./keys.js";
import { canNameEnum, type Request } from "./request.js";

const RUNTIMES = ["collector-enum", "eslint-plugin-collector/enum"] as const;

export interface TargetEnum {
  name: string;
  style: KnownEnum["style"];
  /** The key of each value. */
  keys: Map<string, string>;
  module: Module;
  existing: KnownEnum | undefined;
  /** The unions that its type replaces. */
  unions: Union[];
  /** The module that `defineEnum` comes from. */
  runtime: (typeof RUNTIMES)[number];
}

/** Throws a `UserError` at a request that cannot be met. */
export function resolveTarget(codebase: Codebase, files: EditedFiles, group: Group, request: Request): TargetEnum {
  const { values } = files;
  const holdsHalf = ({ members }: KnownEnum): boolean =>
    members.filter(([, value]) => values.includes(value)).length >= values.length / 2;
  const existing =
    request.as === undefined || request.as === group.existing?.name
      ? group.existing
      : codebase.enums().find((known) => known.name === request.as && holdsHalf(known));
  return existing
    ? resolveExistingTarget(codebase, existing, request)
    : resolveNewTarget(codebase, files, group, request);
}

function resolveExistingTarget(codebase: Codebase, existing: KnownEnum, request: Request): TargetEnum {
  const { name, path, style, members } = existing;
  const { to = path, style: asked } = request;
  if (to !== path || (asked !== undefined && asked !== getStyleOption(style)))
    throw new UserError(`${name} exists already, in ${displayPath(path)}. To declare another enum, name it with --as.`);
  // Of two members with one value, the first counts.
  const own = new Map(members.toReversed().map(([key, value]) => [value, key]));
  const added = request.with.filter((value) => !own.has(value));
  const keys = new Map([...[...own].reverse(), ...chooseKeys(added, style, [existing], existing)]);
  const module = codebase.files.get(path) ?? { path, format: "module", isTypeScript: TYPESCRIPT_FILE.test(path) };
  return { name, style, keys, module, existing, unions: [], runtime: RUNTIMES[0] };
}

function resolveNewTarget(codebase: Codebase, files: EditedFiles, group: Group, request: Request): TargetEnum {
  const name = request.as ?? group.name;
  // A named union fixes the members.
  const named = group.unions.find(({ alias }) => alias !== undefined);
  const isAdded = (value: string): boolean => request.with.includes(value);
  const values = files.values.filter((value) => !named || named.values.includes(value) || isAdded(value));
  const unions = group.unions.filter(
    (union) =>
      union.values.every((value) => values.includes(value)) &&
      values.every((value) => union.values.includes(value) || isAdded(value)),
  );
  for (const { path } of unions) files.open(path);
  const isDouble = [...codebase.files.values()].some(({ typeAndValueNames }) => typeAndValueNames.includes(name));
  const namesake = isDouble ? undefined : unions.find(({ alias }) => alias === name);
  if (!canNameEnum(name)) throw new UserError(`${quote(name)} cannot be the name of an enum.`);
  if (!namesake) refuseTakenName(codebase, name, files.all());

  const module = chooseTargetModule(codebase, files, { name, namesake, to: request.to });
  const near = codebase.enums().filter(({ path }) => codebase.isInSamePackage(path, module.path));
  const style = request.style ?? chooseStyle(near, group, module, files.all());
  if (style === "enum" && !module.isTypeScript)
    throw new UserError(`--style enum needs TypeScript, and ${displayPath(module.path)} is JavaScript.`);
  if (style === "define" && module.format === "script")
    throw new UserError(`${displayPath(module.path)} is a classic script, and cannot import defineEnum.`);
  const keys = chooseKeys(values, style, near.length > 0 ? near : codebase.enums());
  const inPackage = [...codebase.files.values()].filter(({ path }) => codebase.isInSamePackage(path, module.path));
  const imported = inPackage.flatMap(({ imports }) => imports);
  const runtime = RUNTIMES.find((specifier) => imported.includes(specifier)) ?? RUNTIMES[0];
  return { name, style, keys, module, existing: undefined, unions: module.isTypeScript ? unions : [], runtime };
}

function refuseTakenName(codebase: Codebase, name: string, editedFiles: readonly EditedFile[]): void {
  const declarer =
    editedFiles.find(({ facts }) => facts.names.includes(name)) ??
    codebase.enums().find((known) => known.name === name) ??
    [...codebase.files.values()].find(({ unions }) => unions.some(({ alias }) => alias === name));
  const place = declarer ? `in ${displayPath(declarer.path)}` : isGlobalName(name) && "by a global";
  if (place) throw new UserError(`The name ${name} is taken ${place}. Choose another with --as.`);
}

const getStyleOption = (style: KnownEnum["style"]): string => (style === "plain" ? "object" : style);

/** A TypeScript enum takes no raw string and narrows no union of them, so it is chosen only for plain strings. */
function chooseStyle(
  models: readonly KnownEnum[],
  group: Group,
  module: Module,
  editedFiles: readonly EditedFile[],
): TargetEnum["style"] {
  const [usual] = sortByFrequency(models.map(({ style }) => getStyleOption(style)));
  if (usual === "define" && module.format !== "script") return usual;
  const switchesOnUnknown = (edited: EditedFile): boolean =>
    edited.occurrences.some(
      (occurrence) => occurrence.site?.form === "switch" && edited.getValueSet(occurrence)?.holdsUnknown,
    );
  return usual === "enum" && module.isTypeScript && !group.isTyped && !editedFiles.some(switchesOnUnknown)
    ? usual
    : "object";
}
