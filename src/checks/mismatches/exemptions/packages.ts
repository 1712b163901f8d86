// Signs that a string is right, though an installed package does not declare it.
import type { Analysis, StringUse } from "../../../analysis/analysis.js";
import type { Member } from "../../../infer/values/enum.js";
import { isAddedKey } from "../../../infer/values/value.js";
import { isStandardEvent } from "../../../models/platform/families/event.js";
import { getPackageOrigin, mayEmit, type PackageOrigin } from "../../../project/declarations/origin.js";
import type { ProjectIndex } from "../../../project/index/project-index.js";
import { isInstalledPath } from "../../../shared/paths.js";
import { getSiteEventRole } from "../detectors/package-strings.js";

/** The package that declares something at one of these places, if any does. */
export function findDeclaringPackage(
  { project, evaluator, summary }: Analysis,
  places: { path: string }[],
): PackageOrigin | undefined {
  const path = places.find((place) => isInstalledPath(place.path))?.path;
  if (path === undefined) return undefined;
  const imports = summary?.exports.scope.file.imports ?? new Set();
  return evaluator.cached(findDeclaringPackage, path, () =>
    getPackageOrigin(project, path, evaluator.graph.currentPath, imports),
  );
}

/** Declarations often leave out an event that the package sends, and the project may send its own. */
export function isUndeclaredEventEmitted(analysis: Analysis, { site, set, value }: StringUse): boolean {
  const role = getSiteEventRole(site);
  if (!role) return false;
  const index = analysis.index();
  const mentions = index?.places(value) ?? [];
  if (role === "dispatched") return !index || mentions.some((mention) => mention.role === "listened");
  if (!index || index.dispatches(value)) return true;
  // An emitter that takes any name may be a stream too, or be sent a constant.
  if (!set.isClosed && (isStandardEvent(value) || mentions.some((mention) => mention.role === "written"))) return true;
  const { declaring, used, plugins = [] } = findDeclaringPackage(analysis, set.places) ?? {};
  return !declaring || !used || [declaring, used, ...plugins].some((each) => mayEmit(analysis.project, each, value));
}

const isKeyInProject = (index: ProjectIndex, word: string): boolean =>
  /^\w+$/.test(word) && index.matches(word, String.raw`(?:[{,]|\n)\s*${word}\??\s*[:,(]`).length > 0;

/** JavaScript may add a key, such as a theme's colour or a plugin's kind of chart, without declaring it. */
export function isAddedToInterface(analysis: Analysis, { site, set, value }: StringUse): boolean {
  if (getSiteEventRole(site) || !set.value.some(isAddedKey)) return false;
  const index = analysis.index();
  if (
    !index ||
    index.assignsKey(value) ||
    isKeyInProject(index, value) ||
    index.places(value).some(({ role }) => role === "key" || role === "declared")
  )
    return true;
  return (
    findDeclaringPackage(analysis, set.places)?.plugins.some((each) => mayEmit(analysis.project, each, value)) ?? false
  );
}

/** `setStyle("Primary")`: a package that wants a number of an enum mostly takes its name too, also in lower case. */
export function isMemberName(_: Analysis, { place, set, value }: StringUse): boolean {
  const isNamed = ({ key }: Member): boolean => key === value || key.toLowerCase() === value;
  return place !== undefined && [...set.members()].some((member) => member.enum.isNumeric && isNamed(member));
}
