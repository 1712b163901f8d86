import { unique } from "../../shared/data.js";
import { isInstalledPath } from "../../shared/paths.js";
import { formatList } from "../../shared/wording.js";
import { getEnabledRules, splitId } from "../model/block.js";
import { getOrigin } from "../model/origin.js";
import { formatLocation } from "../model/problem.js";
import { getPackageName } from "../model/registration.js";
import type { ProjectConfig } from "./config.js";

/** A note for each line whose plugin has rules, of which none is on. A line in an installed package is not the user's. */
export function describeUnusedLines({ collections, blocks }: ProjectConfig): string[] {
  const atWork = new Set([
    ...getEnabledRules(blocks).map((id) => splitId(id).namespace),
    // A line may be there for a processor, a parser or globals.
    ...blocks.flatMap((block) =>
      (block.processor ?? block.languageOptions) ? (getOrigin(block)?.trail.at(-1)?.namespace ?? []) : [],
    ),
  ]);
  const notes = collections.flatMap(({ claims, members }) =>
    claims.flatMap((registration) => {
      const { namespace, plugin, place, presetNames } = registration;
      const isTurningOff = members.some(({ entry }) => entry.no && entry.place === place);
      const hasRules = Object.keys(plugin.rules ?? {}).length > 0;
      if (!presetNames || !hasRules || isTurningOff || atWork.has(namespace) || isInstalledPath(place.file)) return [];
      const choice =
        presetNames.length > 0
          ? `Name its rules, or one of its presets: ${formatList(presetNames)}.`
          : "It has no presets: name its rules, or write :all.";
      return `${formatLocation(place)}\n  Note: no rule of ${getPackageName(registration)} is on. ${choice}`;
    }),
  );
  return unique(notes);
}
