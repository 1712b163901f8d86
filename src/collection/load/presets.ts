import { isObject, unique } from "../../shared/data.js";
import { isConfig, isEslintrc } from "../model/export-kinds.js";

export interface Preset {
  name: string;
  /** Reading is put off, since a getter may load more code or print a deprecation warning. */
  read: () => unknown;
}

/** Every preset that the holders offer, flat forms first. */
export function listPresets(holders: readonly unknown[], { withExports = false } = {}): Preset[] {
  return unique(holders)
    .filter(isObject)
    .flatMap((holder) => {
      const flat = isObject(holder.configs) ? holder.configs.flat : undefined;
      const isGroup = isObject(flat) && !isConfig(flat);
      const named = membersOf(holder.configs).filter(({ name }) => !(isGroup && name === "flat"));
      const prefixed = named.flatMap(({ name, read }) =>
        name.startsWith("flat/") ? { name: name.slice(5), read } : [],
      );
      const exported =
        withExports && !isConfigItself(holder) ? membersOf(holder).filter(({ read }) => isConfig(read())) : [];
      return [...membersOf(holder.flatConfigs), ...membersOf(isGroup ? flat : {}), ...prefixed, ...named, ...exported];
    })
    .filter(({ name }) => name !== "default" && name !== "module.exports");
}

function isConfigItself(holder: Record<string, unknown>): boolean {
  return isConfig(holder) && !("default" in holder);
}

function membersOf(group: unknown): Preset[] {
  return isObject(group) ? Object.keys(group).map((name) => ({ name, read: () => group[name] })) : [];
}

const fold = (name: string) => name.replaceAll(/[-_]/g, "").toLowerCase();

export const isSpelling = (a: string, b: string) => fold(a) === fold(b);

/** The preset of that name in its flat form, or else in its eslintrc form. `type-checked` also finds `typeChecked`. */
export function findPreset(presets: readonly Preset[], name: string): unknown {
  const spellings = presets.filter((preset) => isSpelling(preset.name, name));
  let eslintrc: unknown;
  for (const preset of spellings) {
    const value = preset.read();
    if (!isEslintrc(value)) return value;
    eslintrc ??= value;
  }
  return eslintrc;
}

/** The preset of a package that has just one, perhaps under several names. */
export function onlyPreset(presets: readonly Preset[]): unknown {
  const [first, ...others] = unique(presets.map(({ read }) => read()));
  return others.length === 0 ? first : undefined;
}

export function presetNames(presets: readonly Preset[]): string[] {
  const names = presets.map(({ name }) => name).filter((name) => !name.startsWith("flat/"));
  const kebab = names.map((name) => name.replaceAll(/(?<=[a-z\d])[A-Z]/g, (letter) => `-${letter.toLowerCase()}`));
  return unique(kebab).map((name) => `:${name}`);
}
