import { createRequire } from "node:module";
import type { ESLint, Linter } from "eslint";

type Preset = "recommended" | "strict";

export interface CollectorPlugin extends ESLint.Plugin {
  meta: { name: string; version: string; namespace: string };
  configs: Record<Preset, Linter.Config>;
}

const manifest = createRequire(import.meta.url)("eslint-plugin-collector/package.json") as {
  name: string;
  version: string;
};

export const plugin = {
  meta: { name: manifest.name, version: manifest.version, namespace: "collector" },
  rules: {},
  configs: {},
} as CollectorPlugin;

for (const preset of ["recommended", "strict"] as const) {
  plugin.configs[preset] = { name: `collector/${preset}`, plugins: { collector: plugin }, rules: {} };
}
