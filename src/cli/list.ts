import { unique } from "../shared/data.js";
import { groupBy } from "../shared/maps.js";
import { Fault } from "../collection/errors/fault.js";
import { type Details, familyOf, type Member } from "../collection/model/origin.js";
import { displayPath } from "../shared/paths.js";
import { distinctPins, toModules } from "../collection/packages/pins.js";
import { assertSound, loadProject, type Project } from "../collection/project/config.js";
import { listRules } from "../collection/project/rules.js";
import { silentLines } from "../collection/project/silent-lines.js";
import type { Outcome, Run } from "./command.js";
import { heading, paint, table } from "./output.js";

export const run: Run = async ({ config, switches }) => {
  if (switches.has("all") && !switches.has("rules")) throw new Fault("--all goes with --rules.");
  const project = await loadProject(config);
  assertSound(project, { exceptPins: true });
  const problems = familyOf(project.collections).flatMap((details) => details.problems);
  return {
    ...(switches.has("rules") ? showRules(project, switches.has("all")) : showModules(project)),
    notes: [...unique(problems.map(({ message }) => message)), ...silentLines(project)],
    hasFindings: problems.length > 0,
  };
};

function showModules({ collections }: Project): Outcome {
  const rows = collections.flatMap((details) => [[titleOf(details)], ...rowsOf(details, "")]);
  return {
    json: toModules(familyOf(collections).flatMap(({ members }) => members)),
    lines: table([heading("Package", "Pin", "Installed", "Status", "Tags"), ...rows]),
  };
}

function titleOf({ name, file }: Details): string {
  return name ?? displayPath(file);
}

function rowsOf({ members, spread }: Details, margin: string): string[][] {
  const byName = groupBy(members, ({ name }) => name);
  const branches = [
    ...distinctPins(members).map((member) => {
      const uses = byName.get(member.name) ?? [member];
      return { cells: cellsOf(member, uses), nested: uses.flatMap(({ nested }) => nested ?? []) };
    }),
    ...spread.map((details) => ({ cells: [titleOf(details)], nested: [details] })),
  ];
  return branches.flatMap(({ cells: [name = "", ...cells], nested }, index) => {
    const isLast = index === branches.length - 1;
    const [first] = nested;
    // One package may be named in several lines, each picking other tags of it.
    const merged = first && { ...first, members: nested.flatMap((details) => details.members) };
    return [
      [`${margin}${isLast ? "└─" : "├─"} ${name}`, ...cells],
      ...(merged ? rowsOf(merged, margin + (isLast ? "   " : "│  ")) : []),
    ];
  });
}

function cellsOf({ name, range, version, status }: Member, uses: readonly Member[]): string[] {
  const isPicked = uses.some((use) => use.isPicked);
  const tags = unique(uses.flatMap(({ entry }) => entry.tags));
  const shownTags = tags.includes("default") ? "" : tags.join(", ");
  // Whether a package of an unpicked tag is installed does not matter, so that is not called missing.
  if (!isPicked) return [name, range, version ?? "-", "not picked", shownTags].map((cell) => paint("dim", cell));
  return [name, range, version ?? "-", paint(status === "ok" ? "green" : "red", status), shownTags];
}

function showRules(project: Project, all: boolean): Outcome {
  const rules = listRules(project, all);
  const styles = { error: "red", warn: "yellow", off: "dim" } as const;
  const rows = rules.map(({ id, severity, description }) => [
    id,
    paint(styles[severity], severity),
    description.replaceAll(/\s+/g, " "),
  ]);
  const none = all
    ? "The collection has no rules."
    : "The collection has no rules of its own. Add --all for the bundled ones.";
  return {
    json: rules,
    lines: rows.length > 0 ? table([heading("Rule", "Severity", "Description"), ...rows]) : [none],
  };
}
