import { displayPath, isInstalledPath } from "../../shared/paths.js";
import { listOf, quote } from "../../shared/wording.js";
import { familyOf, type Details } from "../model/origin.js";
import { cite } from "../model/problem.js";
import { packageNameOf, versionOf, type Registration } from "../model/registration.js";
import { declaredNames, enclosingPackage, SECTIONS } from "../packages/installed.js";
import { installCommand } from "../packages/package-manager.js";
import { eslintrcLosses } from "./check-eslintrc.js";
import { namelessParsers, rulesWithoutTypes } from "./check-parsers.js";
import { absentOverrides, outdatedPackages } from "./check-peers.js";
import { deprecatedRules, misspeltRules } from "./check-rules.js";
import type { Project } from "./config.js";
import { driftOf } from "./drift.js";
import type { CheckFinding } from "./finding.js";
import { lockFileOf, readLock } from "./lock-file.js";
import { createTrial } from "./trial.js";

export async function checkProject(project: Project): Promise<{ findings: CheckFinding[]; isLocked: boolean }> {
  const family = familyOf(project.collections);
  const pins = family.flatMap(unmetPins);
  const lock = readLock(lockFileOf(project));
  // An entry that did not load would seem to have lost all its rules.
  const drift = lock && pins.length === 0 ? driftOf(lock, project) : [];
  const trial = await createTrial(project);
  const findings = [
    ...pins,
    ...family.flatMap(undeclaredPackages),
    ...outdatedPackages(project, trial),
    ...absentOverrides(project),
    ...family.flatMap(versionSkews),
    ...rivalRegistrations(project),
    ...deprecatedRules(project),
    ...misspeltRules(project),
    ...namelessParsers(project),
    ...rulesWithoutTypes(project, trial),
    ...eslintrcLosses(project),
    ...drift.map((change) => ({ kind: "drift" as const, ...change })),
  ];
  const distinct = new Map(findings.map((finding) => [finding.kind === "drift" ? finding : finding.message, finding]));
  return { findings: [...distinct.values()], isLocked: lock !== undefined };
}

function unmetPins({ problems }: Details): CheckFinding[] {
  return problems.map(({ place, message }) => ({ kind: "pin", entry: cite(place), message }));
}

/** Such a package is there by the luck of hoisting, and is gone under pnpm or after an upgrade. */
function undeclaredPackages({ dir, members }: Details): CheckFinding[] {
  const owner = enclosingPackage(dir);
  if (!owner) return [];
  const isInstalled = isInstalledPath(owner.dir);
  const declared = declaredNames(
    owner.manifest,
    SECTIONS.filter((section) => !(isInstalled && section === "devDependencies")),
  );
  return members.flatMap(({ name, range, status, isPicked, entry }) => {
    if (entry.isLocal || !isPicked || status === "missing" || ["node", owner.manifest.name, ...declared].includes(name))
      return [];
    const remedy = isInstalled ? "Ask its authors to declare it." : `Run: ${installCommand(dir, [{ name, range }])}`;
    const message = `${name} is not declared in ${displayPath(`${owner.dir}/package.json`)}. ${remedy}`;
    return { kind: "undeclared", entry: cite(entry.place), message };
  });
}

function versionSkews({ skews }: Details): CheckFinding[] {
  const show = (registration: Registration) =>
    `${packageNameOf(registration)} ${versionOf(registration) ?? "(no version)"}`;
  return skews.map(({ winner, loser, dropped }) => ({
    kind: "duplicate",
    entry: cite(winner.place),
    message:
      `Two versions of one plugin: ${show(winner)} is used, not the ${show(loser)} of\n  ${cite(loser.place)}\n` +
      (dropped.length > 0 ? `These rules exist only there, and are left out: ${listOf(dropped)}.\n` : "") +
      "Bring the two to one version.",
  }));
}

/** ESLint's own "Cannot redefine plugin" does not say who the rivals are. */
function rivalRegistrations({ blocks, collections, file }: Project): CheckFinding[] {
  return collections.flatMap(({ registered }) =>
    registered.flatMap((registration) => {
      const { namespace, plugin } = registration;
      const rival = blocks.map(({ plugins }) => plugins?.[namespace]).find((other) => other && other !== plugin);
      if (!rival) return [];
      const message =
        `${displayPath(file)} registers ${quote(namespace)} twice: as ${packageNameOf(registration)} ${versionOf(registration) ?? ""} here, ` +
        `and as another object (version ${rival.meta?.version ?? "unknown"}) outside this collection. ` +
        `Move that config into "use", or take the plugin from the collection's "plugins".`;
      return { kind: "duplicate" as const, entry: cite(registration.place), message };
    }),
  );
}
