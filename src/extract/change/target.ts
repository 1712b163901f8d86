// Decides the enum's name, members and style, and its target module: the file that declares it.
import { toAlternation } from "../../edits/source-text.js";
import { displayPath } from "../../shared/paths.js";
import { readText } from "../../shared/text-file.js";
import { UserError } from "../../shared/user-error.js";
import { quote } from "../../shared/wording.js";
import { extractMarkup } from "../../summary/components.js";
import { TYPESCRIPT_FILE } from "../../summary/summarize.js";
import type { Group } from "../group/groups.js";
import { sortByFrequency } from "../group/names.js";
import type { KnownEnum, Union } from "../read/facts.js";
import { isGlobalName } from "../read/location-names.js";
import { chooseTargetModule, type ChosenModule } from "./choose-target-module.js";
import type { Codebase, Module } from "./codebase.js";
import { hasCompilerOption } from "./compiler-options.js";
import type { EditedFile } from "./edited-file.js";
import type { EditedFiles } from "./edited-files.js";
import { chooseKeys } from "./keys.js";
import { canNameEnum, type Request } from "./request.js";

const RUNTIMES = ["collector-enum", "eslint-plugin-collector/enum"] as const;

export interface TargetEnum extends ChosenModule {
  name: string;
  style: KnownEnum["style"];
  /** The key of each value. */
  keys: Map<string, string>;
  existing: KnownEnum | undefined;
  /** The unions that its type replaces. */
  unions: Union[];
  /** The module that `defineEnum` comes from. */
  runtime: (typeof RUNTIMES)[number];
}

/** Throws a `UserError` at a request that cannot be met. */
export function resolveTarget(codebase: Codebase, files: EditedFiles, group: Group, request: Request): TargetEnum {
  const { as } = request;
  if (group.existing && (as ?? group.existing.name) === group.existing.name)
    return resolveExistingTarget(codebase, group.existing, request, request.with);
  // `--as` merges the group into an enum of that name: the one that has most of its values.
  const countValues = ({ members }: KnownEnum): number =>
    members.filter(([, value]) => files.values.includes(value)).length;
  const [existing] = codebase
    .enums()
    .filter(({ name }) => name === as)
    .sort((a, b) => countValues(b) - countValues(a));
  return existing
    ? resolveExistingTarget(codebase, existing, request, files.values)
    : resolveNewTarget(codebase, files, group, request);
}

function resolveExistingTarget(
  codebase: Codebase,
  existing: KnownEnum,
  request: Request,
  wanted: readonly string[],
): TargetEnum {
  const { name, path, style, members } = existing;
  const { to = path, style: asked } = request;
  if (to !== path || (asked !== undefined && asked !== getStyleOption(style)))
    throw new UserError(`${name} exists already, in ${displayPath(path)}. To declare another enum, name it with --as.`);
  // Of two members with one value, the first counts.
  const own = new Map(members.toReversed().map(([key, value]) => [value, key]));
  const added = wanted.filter((value) => !own.has(value));
  const keys = new Map([...[...own].reverse(), ...chooseKeys(added, style, [existing], existing)]);
  const known = codebase.files.get(path) ?? { path, format: "module", isTypeScript: TYPESCRIPT_FILE.test(path) };
  const module = { ...known, isRequested: request.to !== undefined };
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

  const chosen = chooseTargetModule(codebase, files, { name, namesake, to: request.to });
  const { module } = chosen;
  const written = codebase.enums().filter(({ isGenerated }) => !isGenerated);
  const near = written.filter(({ path }) => codebase.isInSamePackage(path, module.path));
  const usual = request.style ?? chooseStyle(near, group, module, files.all());
  const objection = usual === "enum" ? findEnumObjection(codebase, module, unions) : undefined;
  if (objection !== undefined && request.style) throw new UserError(`--style enum ${objection}. Use --style object.`);
  const style = objection === undefined ? usual : "object";
  if (style === "define" && module.format === "script")
    throw new UserError(`${displayPath(module.path)} is a classic script, and cannot import defineEnum.`);
  const keys = chooseKeys(values, style, near.length > 0 ? near : written);
  const inPackage = [...codebase.files.values()].filter(({ path }) => codebase.isInSamePackage(path, module.path));
  const imported = inPackage.flatMap(({ imports }) => imports);
  const runtime = RUNTIMES.find((specifier) => imported.includes(specifier)) ?? RUNTIMES[0];
  return { ...chosen, name, style, keys, existing: undefined, unions: module.isTypeScript ? unions : [], runtime };
}

/** Why a TypeScript enum would not compile. */
function findEnumObjection(codebase: Codebase, { path, isTypeScript }: Module, unions: Union[]): string | undefined {
  if (!isTypeScript) return `needs TypeScript, and ${displayPath(path)} is JavaScript`;
  if (hasCompilerOption(codebase.project, path, "erasableSyntaxOnly")) return "is ruled out by erasableSyntaxOnly";
  const values = unions.flatMap((union) => union.values);
  if (values.length === 0) return undefined;
  // A compiler checks the templates of Angular, and of components whose parser is missing. They are not rewritten.
  const quoted = new RegExp(`["']${toAlternation(values)}["']`);
  const template = [...codebase.facts.markup, ...codebase.files.keys()].find((each) => {
    const facts = codebase.files.get(each);
    const isChecked = facts?.missingParser !== undefined || codebase.hasDependency(each, "@angular/core");
    const text = isChecked ? readText(each) : "";
    const inline = text.match(/\btemplate:\s*(["'`])(?:\\.|(?!\1)[^\\])*/g)?.join() ?? "";
    return quoted.test(facts && !facts.missingParser ? inline : extractMarkup(text));
  });
  return template && `would refuse the raw strings in the template of ${displayPath(template)}`;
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
  return usual === "enum" && !group.isTyped && !editedFiles.some(switchesOnUnknown) ? usual : "object";
}
