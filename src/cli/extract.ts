import { basename, dirname, join, resolve } from "node:path";
import { Codebase } from "../extract/change/codebase.js";
import { createPlan } from "../extract/change/plan.js";
import { steerGroup, STYLES, type Request } from "../extract/change/request.js";
import { findGroups, getComparisons, type Group } from "../extract/group/groups.js";
import { getKnownEnums } from "../extract/read/facts.js";
import { listSourceFiles, readProject, type ProjectFacts } from "../extract/read/read-project.js";
import { Project } from "../project/project.js";
import { displayPath, getPathKind, getRealPath } from "../shared/paths.js";
import { removeStaleTempFiles, ReplaceError, replaceFiles } from "../shared/replace-files.js";
import { UserError } from "../shared/user-error.js";
import { findSimilarName, formatList, quote, suggest } from "../shared/wording.js";
import type { Run } from "./command.js";
import { describeGaps, describeGroups, describePlan } from "./extract-output.js";
import { showProgress } from "./scan-output.js";

export const run: Run = async ({ operands: [name], switches, values, lists }) => {
  const option = ["write", "as", "to", "with", "without", "skip", "only", "style"].find((key) => switches.has(key));
  if (name === undefined && option !== undefined)
    throw new UserError(`--${option} needs the name of a group. To list them, run: eslint-collector extract`);
  const style = STYLES.find((each) => each === values.style);
  if (values.style !== style)
    throw new UserError(`There is no style ${quote(values.style ?? "")}. ${suggest(values.style ?? "", STYLES)}`);
  const request: Request = {
    as: values.as,
    to: values.to && resolveRealPath(values.to),
    style,
    with: lists.with ?? [],
    without: lists.without ?? [],
    skip: lists.skip ?? [],
    only: (lists.only ?? []).map(resolveRealPath),
  };
  const missing = request.only.find((path) => !getPathKind(path));
  if (missing !== undefined)
    throw new UserError(`--only needs a folder or a file, and ${quote(displayPath(missing))} does not exist.`);

  // Nothing is read after the write, so each file need be looked at only once.
  const project = new Project({ isSingleRun: true, usesCache: true });
  const root = getRealPath(process.cwd());
  const facts = await readSources(project, root);
  const groups = findGroups(project, facts);
  const notes = describeGaps(facts);
  if (name === undefined)
    return { ...describeGroups(groups.filter((group) => getComparisons(group).length > 0)), notes };

  const found = findGroup(groups, name, request, facts);
  const group = found && steerGroup(found, groups, request);
  const asked = found && found.name !== name && !found.existing ? { ...request, as: request.as ?? name } : request;
  const plan = group && createPlan(new Codebase(project, root, facts), group, asked);
  const writes = switches.has("write");
  // It reads the lines of the strings, which the write would move.
  const outcome = describePlan(request.as ?? name, group, plan, writes);
  if (writes) removeStaleTempFiles(facts.files.keys());
  try {
    if (plan && writes) await replaceFiles(plan.changes);
  } catch (error) {
    throw error instanceof ReplaceError ? new UserError(`Nothing was changed. ${error.message}`) : error;
  }
  return { ...outcome, notes };
};

async function readSources(project: Project, root: string): Promise<ProjectFacts> {
  const paths = listSourceFiles(root);
  const progress = showProgress(paths.length);
  return readProject(project, paths, progress.update).finally(progress.clear);
}

/** Of a file that may not exist yet. */
const resolveRealPath = (file: string): string =>
  getRealPath(join(getRealPath(dirname(resolve(file))), basename(file)));

/** Nothing for an enum that has no raw strings left. */
function findGroup(
  groups: readonly Group[],
  name: string,
  { as }: Request,
  { files }: ProjectFacts,
): Group | undefined {
  const found = groups.find((group) => group.name === name);
  if (found || getKnownEnums(files.values()).some((known) => known.name === (as ?? name))) return found;
  const [fitting, another] = groups.filter(({ fittingNames }) => fittingNames.includes(name));
  if (fitting && !another) return fitting;
  const names = groups.map((group) => group.name);
  const meant = findSimilarName(name, names);
  const choice = names.length === 0 ? "There are none to choose from." : `The groups are: ${formatList(names, 60)}.`;
  throw new UserError(
    `There is no group ${quote(name)}. ${meant === undefined ? "" : `Did you mean ${quote(meant)}? `}${choice}`,
  );
}
