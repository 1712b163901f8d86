import type { ESLint, Linter, Rule } from "eslint";
import noForeignMember from "../rules/no-foreign-member.js";
import noMisusedEnum from "../rules/no-misused-enum.js";
import noRawComparison from "../rules/no-raw-comparison.js";
import noStrayString from "../rules/no-stray-string.js";
import noUnknownMember from "../rules/no-unknown-member.js";
import { WHEREVER_GIVEN } from "../rules/places.js";
import preferMember from "../rules/prefer-member.js";
import requireAllMembers from "../rules/require-all-members.js";
import { readOwnManifest } from "../src/collection/packages/installed.js";

interface CollectorPlugin extends ESLint.Plugin {
  meta: { name: string; version: string; namespace: string };
  rules: Record<string, Rule.RuleModule>;
  configs: Record<"recommended" | "strict", Linter.Config>;
}

const { name, version } = readOwnManifest();

const rules = {
  "no-unknown-member": noUnknownMember,
  "prefer-member": preferMember,
  "no-foreign-member": noForeignMember,
  "no-stray-string": noStrayString,
  "no-misused-enum": noMisusedEnum,
  "require-all-members": requireAllMembers,
  "no-raw-comparison": noRawComparison,
};

const STRICT_OPTIONS: Record<string, object | undefined> = {
  "prefer-member": { places: WHEREVER_GIVEN },
  "no-foreign-member": { places: WHEREVER_GIVEN },
};

// typescript-eslint and ESLint give the same rule objects different types.
export const plugin = {
  meta: { name, version, namespace: "collector" },
  rules,
  configs: {},
} as unknown as CollectorPlugin;

for (const preset of ["recommended", "strict"] as const) {
  const included = Object.entries(rules).filter(([, rule]) => preset === "strict" || rule.meta.docs?.preset === preset);
  plugin.configs[preset] = {
    name: `collector/${preset}`,
    plugins: { collector: plugin },
    rules: Object.fromEntries(
      included.map(([id, rule]) => {
        const severity = rule.meta.docs?.severity ?? "error";
        const options = preset === "strict" ? STRICT_OPTIONS[id] : undefined;
        return [`collector/${id}`, options ? [severity, options] : severity];
      }),
    ),
  };
}
