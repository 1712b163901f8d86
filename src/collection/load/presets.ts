import { isObject, unique } from "../../shared/data.js";
import { isConfig, isEslintrc } from "../model/export-kinds.js";

export interface Preset {
  name: string;
  /** Reading is put off, since a getter may load more code or print a deprecation warning. */
  read: () => unknown;
}

/** Every preset in these exports, flat forms first. */
export function listPresets(exports: readonly unknown[], { withExports = false } = {}): Preset[] {
  return unique(exports)
    .filter(isObject)
    .flatMap((container) => {
      const flat = isObject(container.configs) ? container.configs.flat : undefined;
      const isGroup = isObject(flat) && !isConfig(flat);
      const named = listGroup(container.configs).filter(({ name }) => !(isGroup && name === "flat"));
      const prefixed = named.flatMap(({ name, read }) =>
        name.startsWith("flat/") ? { name: name.slice(5), read } : [],
      );
      const exported =
        withExports && !isConfigItself(container) ? listGroup(container).filter(({ read }) => isConfig(read())) : [];
      return [
        ...listGroup(container.flatConfigs),
        ...listGroup(isGroup ? flat : {}),
        ...prefixed,
        ...named,
        ...exported,
      ];
    })
    .filter(({ name }) => name !== "default" && name !== "module.exports");
}

function isConfigItself(container: Record<string, unknown>): boolean {
  return isConfig(container) && !("default" in container);
}

function listGroup(group: unknown): Preset[] {
  return isObject(group) ? Object.keys(group).map((name) => ({ name, read: () => group[name] })) : [];
}

const fold = (name: string) => name.replaceAll(/[-_]/g, "").toLowerCase();

export const isSameName = (a: string, b: string) => fold(a) === fold(b);

/** The preset of that name in its flat form, or else in its eslintrc form. `type-checked` also finds `typeChecked`. */
export function findPreset(presets: readonly Preset[], name: string): unknown {
  const spellings = presets.filter((preset) => isSameName(preset.name, name));
  let eslintrc: unknown;
  for (const preset of spellings) {
    const value = preset.read();
    if (!isEslintrc(value)) return value;
    eslintrc ??= value;
  }
  return eslintrc;
}

/** The preset of a package that has just one, perhaps under several names. */
export function getOnlyPreset(presets: readonly Preset[]): unknown {
  const [first, ...others] = unique(presets.map(({ read }) => read()));
  return others.length === 0 ? first : undefined;
}

export function getPresetNames(presets: readonly Preset[]): string[] {
  const names = presets.map(({ name }) => name).filter((name) => !name.startsWith("flat/"));
  const kebab = names.map((name) => name.replaceAll(/(?<=[a-z\d])[A-Z]/g, (letter) => `-${letter.toLowerCase()}`));
  return unique(kebab).map((name) => `:${name}`);
}
