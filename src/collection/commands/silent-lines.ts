import { unique } from "../../shared/data.js";
import { isInstalledPath } from "../../shared/paths.js";
import { listOf } from "../../shared/wording.js";
import { enabledRulesOf, splitId } from "../model/block.js";
import { originOf } from "../model/origin.js";
import { cite } from "../model/problem.js";
import { packageNameOf } from "../model/registration.js";
import type { Project } from "./config.js";

/** A note for each line whose plugin has rules, of which none is on. A line in an installed package is not the user's. */
export function silentLines({ collections, blocks }: Project): string[] {
  const atWork = new Set([
    ...enabledRulesOf(blocks).map((id) => splitId(id).namespace),
    // A line may be there for a processor, a parser or globals.
    ...blocks.flatMap((block) =>
      (block.processor ?? block.languageOptions) ? (originOf(block)?.trail.at(-1)?.namespace ?? []) : [],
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
          ? `Name its rules, or one of its presets: ${listOf(presetNames)}.`
          : "It has no presets: name its rules, or write :all.";
      return `${cite(place)}\n  Note: no rule of ${packageNameOf(registration)} is on. ${choice}`;
    }),
  );
  return unique(notes);
}
