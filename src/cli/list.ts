import { assertNoProblems, loadProjectConfig, type ProjectConfig } from "../collection/commands/config.js";
import { listRules } from "../collection/commands/rules.js";
import { getIndirectPackages, getProviders } from "../collection/commands/unpinned.js";
import { describeUnusedLines } from "../collection/commands/unused-lines.js";
import { dedupePins, toModules } from "../collection/load/pins.js";
import { flattenCollections, type CollectionInfo, type PinnedEntry } from "../collection/model/origin.js";
import { findEnclosingPackage, type Package } from "../collection/packages/installed.js";
import { unique } from "../shared/data.js";
import { groupBy } from "../shared/maps.js";
import { displayPath } from "../shared/paths.js";
import { printable } from "../shared/printable.js";
import { UserError } from "../shared/user-error.js";
import type { Outcome, Run } from "./command.js";
import { heading, paint, table } from "./output.js";

interface TreeNode {
  cells: string[];
  children: TreeNode[];
}

export const run: Run = async ({ config, switches }) => {
  if (switches.has("all") && !switches.has("rules")) throw new UserError("--all goes with --rules.");
  const project = await loadProjectConfig(config);
  assertNoProblems(project, { exceptPins: true });
  const problems = flattenCollections(project.collections).flatMap((details) => details.problems);
  return {
    ...(switches.has("rules") ? showRules(project, switches.has("all")) : showModules(project)),
    notes: [...unique(problems.map(({ message }) => message)), ...describeUnusedLines(project)],
    hasFindings: problems.length > 0,
  };
};

function showModules(project: ProjectConfig): Outcome {
  const family = flattenCollections(project.collections);
  const providers = getProviders(project);
  const getProvider = ({ dir }: CollectionInfo) => providers.find((one) => one.dir === findEnclosingPackage(dir)?.dir);

  function createNode(details: CollectionInfo): TreeNode {
    const provider = getProvider(details);
    const cells = provider ? formatUnpinnedCells(provider) : [printable(details.name ?? displayPath(details.file))];
    return { cells, children: createChildren([details]) };
  }

  /** One package may be named in several lines, each picking other tags of it. */
  function createChildren(picks: CollectionInfo[]): TreeNode[] {
    const members = picks.flatMap((details) => details.members);
    const pinned = dedupePins(members).map((member) => {
      const uses = members.filter(({ name }) => name === member.name);
      const brought = picks.flatMap((details) => uses.flatMap((use) => getIndirectPackages(use, details)));
      const leaves = [...groupBy(brought, ({ dir }) => dir).values()].map(([one]) => ({
        cells: formatUnpinnedCells(one),
        children: [],
      }));
      const nested = uses.flatMap((use) => use.nested ?? []);
      return {
        cells: formatCells(member, uses),
        children: [...(nested.length > 0 ? createChildren(nested) : []), ...leaves],
      };
    });
    return [...pinned, ...(picks[0]?.spread ?? []).map(createNode)];
  }

  const handingOn = providers.filter((provider) => !family.some((details) => getProvider(details) === provider));
  const rows = project.collections
    .map(createNode)
    .flatMap(({ cells, children }) => [cells, ...formatTree(children, "")]);
  const brought = family.flatMap((details) =>
    details.members.flatMap((member) => getIndirectPackages(member, details)),
  );
  const unpinned = [...providers, ...brought].map(({ manifest: { name = "", version = null } }) => {
    return { name, range: "*", version, status: "ok" as const };
  });
  return {
    json: toModules([...family.flatMap(({ members }) => members), ...unpinned]),
    lines: table([
      heading("Package", "Pin", "Installed", "Status", "Tags"),
      ...handingOn.map(formatUnpinnedCells),
      ...rows,
    ]),
  };
}

function formatTree(branches: readonly TreeNode[], margin: string): string[][] {
  return branches.flatMap(({ cells: [name = "", ...cells], children }, index) => {
    const isLast = index === branches.length - 1;
    return [
      [`${margin}${isLast ? "└─" : "├─"} ${name}`, ...cells],
      ...formatTree(children, margin + (isLast ? "   " : "│  ")),
    ];
  });
}

function formatUnpinnedCells({ manifest: { name = "", version = "" } }: Package): string[] {
  return [printable(name), "-", printable(version), paint("green", "ok")];
}

function formatCells({ name, range, version, status }: PinnedEntry, uses: readonly PinnedEntry[]): string[] {
  const isPicked = uses.some((use) => use.isPicked);
  const tags = unique(uses.flatMap(({ entry }) => entry.tags));
  const shownTags = tags.includes("default") ? "" : printable(tags.join(", "));
  const pin = [name, range, version ?? "-"].map(printable);
  // Whether a package of an unpicked tag is installed does not matter, so that is not called missing.
  if (!isPicked) return [...pin, "not picked", shownTags].map((cell) => paint("dim", cell));
  return [...pin, paint(status === "ok" ? "green" : "red", status), shownTags];
}

function showRules(project: ProjectConfig, all: boolean): Outcome {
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
