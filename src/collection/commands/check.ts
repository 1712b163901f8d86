import { displayPath, isInstalledPath } from "../../shared/paths.js";
import { formatList, quote } from "../../shared/wording.js";
import { flattenCollections, type CollectionInfo } from "../model/origin.js";
import { formatLocation } from "../model/problem.js";
import { getPackageName, getVersion, type Registration } from "../model/registration.js";
import { findEnclosingPackage, getDeclaredNames, SECTIONS } from "../packages/installed.js";
import { formatInstallCommand } from "../packages/package-manager.js";
import { findEslintrcLosses } from "./check-eslintrc.js";
import { findNamelessParsers, findRulesMissingTypes } from "./check-parsers.js";
import { findAbsentOverrides, findOutdatedPackages } from "./check-peers.js";
import { findDeprecatedRules, findMisspeltRules, findRenamedRules } from "./check-rules.js";
import type { ProjectConfig } from "./config.js";
import { findDrift } from "./drift.js";
import type { CheckFinding } from "./finding.js";
import { getLockFile, readLock } from "./lock-file.js";
import { createSampleRunner } from "./sample-runner.js";

export async function checkProject(project: ProjectConfig): Promise<{ findings: CheckFinding[]; isLocked: boolean }> {
  const family = flattenCollections(project.collections);
  const pins = family.flatMap(findUnmetPins);
  const lock = readLock(getLockFile(project));
  // An entry that did not load would seem to have lost all its rules.
  const drift = lock && pins.length === 0 ? findDrift(lock, project) : [];
  const trial = await createSampleRunner(project);
  const findings = [
    ...pins,
    ...family.flatMap(findUndeclaredPackages),
    ...findOutdatedPackages(project, trial),
    ...findAbsentOverrides(project),
    ...family.flatMap(findVersionConflicts),
    ...findDuplicateRegistrations(project),
    ...findDeprecatedRules(project),
    ...findMisspeltRules(project),
    ...findRenamedRules(project),
    ...findNamelessParsers(project),
    ...(await findRulesMissingTypes(project, trial)),
    ...findEslintrcLosses(project),
    ...drift.map((change) => ({ kind: "drift" as const, ...change })),
  ];
  const distinct = new Map(findings.map((finding) => [finding.kind === "drift" ? finding : finding.message, finding]));
  return { findings: [...distinct.values()], isLocked: lock !== undefined };
}

function findUnmetPins({ problems }: CollectionInfo): CheckFinding[] {
  return problems.map(({ place, message }) => ({ kind: "pin", entry: formatLocation(place), message }));
}

/** An undeclared package resolves only because it was hoisted. It disappears under pnpm, or after an upgrade. */
function findUndeclaredPackages({ dir, members }: CollectionInfo): CheckFinding[] {
  const owner = findEnclosingPackage(dir);
  if (!owner) return [];
  const isInstalled = isInstalledPath(owner.dir);
  const declared = getDeclaredNames(
    owner.manifest,
    SECTIONS.filter((section) => !(isInstalled && section === "devDependencies")),
  );
  return members.flatMap(({ name, range, status, isPicked, entry }) => {
    if (entry.isLocal || !isPicked || status === "missing" || ["node", owner.manifest.name, ...declared].includes(name))
      return [];
    const remedy = isInstalled
      ? "Ask its authors to declare it."
      : `Run: ${formatInstallCommand(dir, [{ name, range }])}`;
    const message = `${name} is not declared in ${displayPath(`${owner.dir}/package.json`)}. ${remedy}`;
    return { kind: "undeclared", entry: formatLocation(entry.place), message };
  });
}

function findVersionConflicts({ skews }: CollectionInfo): CheckFinding[] {
  const show = (registration: Registration) =>
    `${getPackageName(registration)} ${getVersion(registration) ?? "(no version)"}`;
  return skews.map(({ winner, loser, dropped }) => ({
    kind: "duplicate",
    entry: formatLocation(winner.place),
    message:
      `Two versions of one plugin: ${show(winner)} is used, not the ${show(loser)} of\n  ${formatLocation(loser.place)}\n` +
      (dropped.length > 0 ? `These rules exist only there, and are left out: ${formatList(dropped)}.\n` : "") +
      "Bring the two to one version.",
  }));
}

/** ESLint's own "Cannot redefine plugin" does not say where the two copies come from. */
function findDuplicateRegistrations({ blocks, collections, file }: ProjectConfig): CheckFinding[] {
  return collections.flatMap(({ registered }) =>
    registered.flatMap((registration) => {
      const { namespace, plugin } = registration;
      const rival = blocks.map(({ plugins }) => plugins?.[namespace]).find((other) => other && other !== plugin);
      if (!rival) return [];
      const message =
        `${displayPath(file)} registers ${quote(namespace)} twice: as ${getPackageName(registration)} ${getVersion(registration) ?? ""} here, ` +
        `and as another object (version ${rival.meta?.version ?? "unknown"}) outside this collection. ` +
        `Move that config into "use", or take the plugin from the collection's "plugins".`;
      return { kind: "duplicate" as const, entry: formatLocation(registration.place), message };
    }),
  );
}
