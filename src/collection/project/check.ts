import type { Rule } from "eslint";
import { type Block, enabledRulesOf, isOn, settingsOf, splitId } from "../model/block.js";
import type { Registration } from "../compose/registration.js";
import { packageNameOf, versionOf } from "../compose/registry.js";
import { type Details, familyOf, originOf } from "../model/origin.js";
import { installCommand } from "../packages/package-manager.js";
import { declaredNames, enclosingPackage, findEslint, SECTIONS, supportsEslint } from "../packages/installed.js";
import { displayPath, isInstalledPath } from "../../shared/paths.js";
import { cite } from "../errors/place.js";
import { listOf, meantBy, quote } from "../errors/wording.js";
import type { Project } from "./config.js";
import { compareLocks } from "./drift.js";
import { takeLock } from "./lock.js";
import { lockFileOf, readLock } from "./lock-file.js";
import { blocksInForce, ruleTable } from "./rules.js";

export interface Finding {
  kind: "pin" | "undeclared" | "peer" | "duplicate" | "deprecated" | "unknown-rule" | "drift";
  entry: string;
  message: string;
}

export function checkProject(project: Project): { findings: Finding[]; isLocked: boolean } {
  const family = familyOf(project.collections);
  const pins = family.flatMap(unmetPins);
  const lock = readLock(lockFileOf(project));
  // An entry that did not load would seem to have lost all its rules.
  const drift = lock && pins.length === 0 ? compareLocks(lock, takeLock(project)) : [];
  const findings = [
    ...pins,
    ...family.flatMap(undeclaredPackages),
    ...project.collections.flatMap(outdatedPeers),
    ...family.flatMap(versionSkews),
    ...rivalRegistrations(project),
    ...ruleFindings(project),
    ...drift.map((change) => ({ kind: "drift" as const, ...change })),
  ];
  const distinct = new Map(findings.map((finding) => [finding.kind === "drift" ? finding : finding.message, finding]));
  return { findings: [...distinct.values()], isLocked: lock !== undefined };
}

function unmetPins({ problems }: Details): Finding[] {
  return problems.map(({ place, message }) => ({ kind: "pin", entry: cite(place), message }));
}

/** Such a package is there by the luck of hoisting, and is gone under pnpm or after an upgrade. */
function undeclaredPackages({ dir, members }: Details): Finding[] {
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

function outdatedPeers(details: Details): Finding[] {
  const { dir, registered } = details;
  const plugins = registered.flatMap(({ installed, compat, place }) =>
    installed && !compat ? { installed, place } : [],
  );
  const configs = familyOf([details]).flatMap(({ members }) =>
    members.flatMap(({ installed, isPicked, status, entry }) => {
      const isPlugin = details.claims.some((registration) => registration.installed?.dir === installed?.dir);
      const isOptional = installed?.manifest.peerDependenciesMeta?.eslint?.optional;
      return installed && isPicked && status === "ok" && !entry.compat && !isPlugin && !isOptional
        ? { installed, place: entry.place }
        : [];
    }),
  );
  return [...plugins, ...configs].flatMap(({ installed, place }) => {
    if (supportsEslint(installed, dir)) return [];
    const { name = "", version = "", peerDependencies } = installed.manifest;
    const message =
      `${name} ${version} is made for ESLint ${peerDependencies?.eslint ?? ""}, but ` +
      `${findEslint(dir)?.manifest.version ?? ""} is running. Upgrade it, or add -compat to its line.`;
    return { kind: "peer", entry: cite(place), message };
  });
}

function versionSkews({ skews }: Details): Finding[] {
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
function rivalRegistrations({ blocks, collections, file }: Project): Finding[] {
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

function ruleFindings(project: Project): Finding[] {
  const table = ruleTable(project);
  const entryOf = (block: Block) => originOf(block)?.trail.at(-1);
  const deprecated = enabledRulesOf(project.blocks).flatMap<Finding>((id) => {
    const meta = table.get(id)?.()?.meta;
    const setter =
      meta?.deprecated && blocksInForce(project.blocks, id).findLast(({ rules }) => isOn(rules?.[id] ?? "off"));
    if (!setter) return [];
    const place = entryOf(setter)?.place;
    const replacements = replacementsOf(meta, splitId(id).namespace);
    const remedy =
      replacements.length > 0 ? `Use ${replacements.join(" or ")} instead.` : "It has no replacement: take it out.";
    return {
      kind: "deprecated",
      entry: place ? cite(place) : displayPath(project.file),
      message: `${id} is deprecated. ${remedy}`,
    };
  });

  // ESLint never looks up a rule that is off, so a slip there leaves the intended rule on.
  const unknown = project.blocks.flatMap((block) => {
    const step = entryOf(block);
    if (!step?.isHandWritten) return [];
    return settingsOf(block).flatMap<Finding>(([id]) => {
      const siblings = table.has(id)
        ? []
        : [...table.keys()].filter((other) => splitId(other).namespace === splitId(id).namespace);
      const near = meantBy(id, siblings, 2);
      return near === undefined
        ? []
        : {
            kind: "unknown-rule",
            entry: cite(step.place),
            message: `There is no rule ${quote(id)}. Did you mean ${quote(near)}?`,
          };
    });
  });
  return [...deprecated, ...unknown];
}

function replacementsOf(meta: Rule.RuleMetaData, namespace: string): string[] {
  const qualify = (name: string) => (namespace === "" || name.includes("/") ? name : `${namespace}/${name}`);
  if (typeof meta.deprecated === "object" && meta.deprecated.replacedBy) {
    return meta.deprecated.replacedBy.flatMap(({ plugin, rule }) => {
      if (rule?.name === undefined) return plugin?.name ?? [];
      return plugin?.name === undefined ? qualify(rule.name) : `${rule.name} of ${plugin.name}`;
    });
  }
  return ((meta as { replacedBy?: readonly string[] }).replacedBy ?? []).map(qualify);
}
