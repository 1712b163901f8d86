import type { Report } from "../errors/fault.js";
import { callNow } from "../load/import-now.js";
import { findPreset, presetNames } from "../load/presets.js";
import type { Source } from "../load/source.js";
import type { Entry } from "../parse/entry.js";
import type { PresetSelector } from "../parse/selector.js";
import { listOf, nearest, quote } from "../errors/wording.js";
import { type Carrier, joinParts, type Parts, unpack } from "./unpack.js";

/** What `:default` and `:all` mean for a package that has no preset of that name. */
type Fallbacks = Partial<Record<"default" | "all", () => unknown>>;

export function presetReader(
  source: Source,
  { specifier, args, place }: Entry,
  fallbacks: Fallbacks,
  owner?: Carrier["owner"],
) {
  let tookArgs = source.tookArgs;

  function read(name: string, report: Report): Parts {
    let config =
      findPreset(source.presets, name) ?? (name === "default" || name === "all" ? fallbacks[name]?.() : undefined);
    if (config === undefined) report(explainUnknown(name, source, specifier));
    if (typeof config === "function") {
      const make = config as (args: unknown) => unknown;
      config = callNow(`The preset :${name}`, () => make(args), `Await it yourself, and put the result into "use".`);
      tookArgs = true;
    }
    return unpack(config ?? [], { file: source.file, place, owner });
  }

  return (presets: readonly PresetSelector[], report: Report) => {
    const readAll = (negated: boolean) =>
      joinParts(presets.flatMap((preset) => (preset.negated === negated ? read(preset.name, report) : [])));
    const taken = { wanted: readAll(false), unwanted: readAll(true) };
    if (args !== undefined && !tookArgs) {
      report(`"args" has nowhere to go: neither ${specifier} nor a selected preset is a function. Remove it.`);
    }
    return taken;
  };
}

function explainUnknown(name: string, { presets }: Source, specifier: string): string {
  const names = presetNames(presets);
  const near = nearest(
    `:${name}`,
    [...names, ":all", ":default"].filter((other) => other !== `:${name}`),
  );
  return [
    `${specifier} has no preset ${quote(`:${name}`)}.`,
    near === undefined ? [] : `Did you mean ${quote(near)}?`,
    names.length > 0 ? `Its presets are ${listOf(names)}.` : "It has none: name its rules, or write :all.",
  ]
    .flat()
    .join(" ");
}
