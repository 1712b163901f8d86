import { isObject } from "../../shared/data.js";
import type { Report } from "../../shared/user-error.js";
import { findSimilarName, formatList, quote } from "../../shared/wording.js";
import { callSync } from "../load/import-sync.js";
import type { LoadedModule } from "../load/loaded-module.js";
import { findPreset, getPresetNames, isSameName } from "../load/presets.js";
import { withSeverity } from "../model/block.js";
import type { Entry, PresetSelector } from "../model/entry.js";
import { joinParts, mapBlocks, unpackConfig, type ConfigParts, type ConfigSource } from "./unpack.js";

/** What `:default` and `:all` mean for a package that has no preset of that name. */
type Fallbacks = Partial<Record<"default" | "all", () => unknown>>;

export function createPresetReader(
  loaded: LoadedModule,
  { specifier, args, place }: Entry,
  fallbacks: Fallbacks,
  owner?: ConfigSource["owner"],
) {
  let tookArgs = loaded.tookArgs;

  function read({ name, severity }: PresetSelector, report: Report): ConfigParts {
    let config =
      findPreset(loaded.presets, name) ?? (name === "default" || name === "all" ? fallbacks[name]?.() : undefined);
    if (config === undefined) report(explainUnknown(name, loaded, specifier));
    if (typeof config === "function") {
      const make = config as (args: unknown) => unknown;
      config = callSync(`The preset :${name}`, () => make(args), `Await it yourself, and put the result into "use".`);
      tookArgs = true;
    }
    return mapBlocks(unpackConfig(config ?? [], { file: loaded.file, place, owner }), (block) =>
      withSeverity(block, severity),
    );
  }

  return (presets: readonly PresetSelector[], report: Report) => {
    const readAll = (negated: boolean) =>
      joinParts(presets.flatMap((preset) => (preset.negated === negated ? read(preset, report) : [])));
    const taken = { wanted: readAll(false), unwanted: readAll(true) };
    if (args !== undefined && !tookArgs) {
      report(`"args" has nowhere to go: neither ${specifier} nor a selected preset is a function. Remove it.`);
    }
    return taken;
  };
}

/** Some packages export presets that only their own helper can turn into configs. */
function explainGrouped(name: string, exports: unknown, specifier: string): string | undefined {
  const exported = Object.entries(isObject(exports) ? exports : {}).filter(([key]) => /^(?!default$)\w+$/.test(key));
  const helpers = exported.flatMap(([key, value]) => (typeof value === "function" ? key : []));
  const helper = helpers.filter((key) => key.startsWith("define")).sort((a, b) => b.length - a.length)[0] ?? helpers[0];
  for (const [group, value] of helper === undefined ? [] : exported) {
    const member = Object.keys(isObject(value) ? value : {}).find((key) => isSameName(key, name));
    if (member === undefined) continue;
    return [
      `${specifier} has ${quote(`:${name}`)} only in its export ${group}, for a helper of its own to complete.`,
      `Call the helper yourself, and put what it returns into "use", in place of this line:`,
      `  import { ${helper}, ${group} } from ${quote(specifier)};`,
      `  ${helper}(${group}${/^\w+$/.test(member) ? `.${member}` : `[${quote(member)}]`})`,
    ].join("\n");
  }
  return undefined;
}

function explainUnknown(name: string, { presets, exports, plugin }: LoadedModule, specifier: string): string {
  const grouped = plugin ? undefined : explainGrouped(name, exports, specifier);
  if (grouped !== undefined) return grouped;
  const names = getPresetNames(presets);
  const near = findSimilarName(
    `:${name}`,
    [...names, ":all", ":default"].filter((other) => other !== `:${name}`),
  );
  return [
    `${specifier} has no preset ${quote(`:${name}`)}.`,
    near === undefined ? [] : `Did you mean ${quote(near)}?`,
    names.length > 0 ? `Its presets are ${formatList(names)}.` : "It has none: name its rules, or write :all.",
  ]
    .flat()
    .join(" ");
}
