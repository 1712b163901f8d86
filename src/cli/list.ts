import { assertSound, loadProject, type Project } from "../collection/commands/config.js";
import { listRules } from "../collection/commands/rules.js";
import { silentLines } from "../collection/commands/silent-lines.js";
import { broughtBy, providersOf } from "../collection/commands/unpinned.js";
import { distinctPins, toModules } from "../collection/load/pins.js";
import { familyOf, type Details, type Member } from "../collection/model/origin.js";
import { enclosingPackage, type Package } from "../collection/packages/installed.js";
import { unique } from "../shared/data.js";
import { groupBy } from "../shared/maps.js";
import { displayPath } from "../shared/paths.js";
import { printable } from "../shared/printable.js";
import { UserError } from "../shared/user-error.js";
import type { Outcome, Run } from "./command.js";
import { heading, paint, table } from "./output.js";

interface Branch {
  cells: string[];
  children: Branch[];
}

export const run: Run = async ({ config, switches }) => {
  if (switches.has("all") && !switches.has("rules")) throw new UserError("--all goes with --rules.");
  const project = await loadProject(config);
  assertSound(project, { exceptPins: true });
  const problems = familyOf(project.collections).flatMap((details) => details.problems);
  return {
    ...(switches.has("rules") ? showRules(project, switches.has("all")) : showModules(project)),
    notes: [...unique(problems.map(({ message }) => message)), ...silentLines(project)],
    hasFindings: problems.length > 0,
  };
};

function showModules(project: Project): Outcome {
  const family = familyOf(project.collections);
  const providers = providersOf(project);
  const providerOf = ({ dir }: Details) => providers.find((one) => one.dir === enclosingPackage(dir)?.dir);

  function branchOf(details: Details): Branch {
    const provider = providerOf(details);
    const cells = provider ? unpinnedCells(provider) : [printable(details.name ?? displayPath(details.file))];
    return { cells, children: childrenOf([details]) };
  }

  /** One package may be named in several lines, each picking other tags of it. */
  function childrenOf(picks: Details[]): Branch[] {
    const members = picks.flatMap((details) => details.members);
    const pinned = distinctPins(members).map((member) => {
      const uses = members.filter(({ name }) => name === member.name);
      const brought = picks.flatMap((details) => uses.flatMap((use) => broughtBy(use, details)));
      const leaves = [...groupBy(brought, ({ dir }) => dir).values()].map(([one]) => ({
        cells: unpinnedCells(one),
        children: [],
      }));
      const nested = uses.flatMap((use) => use.nested ?? []);
      return { cells: cellsOf(member, uses), children: [...(nested.length > 0 ? childrenOf(nested) : []), ...leaves] };
    });
    return [...pinned, ...(picks[0]?.spread ?? []).map(branchOf)];
  }

  const handingOn = providers.filter((provider) => !family.some((details) => providerOf(details) === provider));
  const rows = project.collections.map(branchOf).flatMap(({ cells, children }) => [cells, ...rowsOf(children, "")]);
  const brought = family.flatMap((details) => details.members.flatMap((member) => broughtBy(member, details)));
  const unpinned = [...providers, ...brought].map(({ manifest: { name = "", version = null } }) => {
    return { name, range: "*", version, status: "ok" as const };
  });
  return {
    json: toModules([...family.flatMap(({ members }) => members), ...unpinned]),
    lines: table([heading("Package", "Pin", "Installed", "Status", "Tags"), ...handingOn.map(unpinnedCells), ...rows]),
  };
}

function rowsOf(branches: readonly Branch[], margin: string): string[][] {
  return branches.flatMap(({ cells: [name = "", ...cells], children }, index) => {
    const isLast = index === branches.length - 1;
    return [
      [`${margin}${isLast ? "└─" : "├─"} ${name}`, ...cells],
      ...rowsOf(children, margin + (isLast ? "   " : "│  ")),
    ];
  });
}

function unpinnedCells({ manifest: { name = "", version = "" } }: Package): string[] {
  return [printable(name), "-", printable(version), paint("green", "ok")];
}

function cellsOf({ name, range, version, status }: Member, uses: readonly Member[]): string[] {
  const isPicked = uses.some((use) => use.isPicked);
  const tags = unique(uses.flatMap(({ entry }) => entry.tags));
  const shownTags = tags.includes("default") ? "" : printable(tags.join(", "));
  const pin = [name, range, version ?? "-"].map(printable);
  // Whether a package of an unpicked tag is installed does not matter, so that is not called missing.
  if (!isPicked) return [...pin, "not picked", shownTags].map((cell) => paint("dim", cell));
  return [...pin, paint(status === "ok" ? "green" : "red", status), shownTags];
}

function showRules(project: Project, all: boolean): Outcome {
  const rules = listRules(project, all);
  const styles = { error: "red", warn: "yellow", off: "dim" } as const;
  const rows = rules.map(({ id, severity, description }) => [
    printable(id),
    paint(styles[severity], severity),
    printable(description.replaceAll(/\s+/g, " ")),
  ]);
  const none = all
    ? "The collection has no rules."
    : "The collection has no rules of its own. Add --all for the bundled ones.";
  return {
    json: rules,
    lines: rows.length > 0 ? table([heading("Rule", "Severity", "Description"), ...rows]) : [none],
  };
}
