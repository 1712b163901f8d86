// Comments such as `/* eslint curly: 2 */`, some of which ESLint 9 reads in another way.
import { isDeepStrictEqual } from "node:util";
import type { Linter } from "eslint";
import { attempt, toList } from "../../../shared/data.js";
import { displayPath } from "../../../shared/paths.js";
import { readText } from "../../../shared/text-file.js";
import { isEnabled, splitSetting, type Rules } from "../../model/block.js";
import { lazy } from "../../packages/libraries.js";
import { REMOVED_RULES } from "../core-rules.js";
import type { Element } from "./elements.js";
import { SOURCE_FILE } from "./env-comments.js";
import { withOldDefaults } from "./old-rules.js";

/** Strings and other comments are matched too, so that what stands in them is passed over. */
const RULE_COMMENT = /(["'])(?:\\.|(?!\1)[^\\\n])*\1|`(?:\\[^]|[^\\`])*`|\/\/.*|\/\*(\s*eslint\s)?([^]*?)\*\//g;

/** One message for each setting in a file's comments that has another effect now. `elements` apply to that file. */
export function describeChangedComments(file: string, elements: readonly Element[], dir: string): string[] {
  const text = SOURCE_FILE.test(file) ? (attempt(() => readText(file)) ?? "") : "";
  const settings = [...(/\/\*\s*eslint\s/.test(text) ? text.matchAll(RULE_COMMENT) : [])].flatMap(
    ([, , label, list = ""]) => {
      if (label === undefined) return [];
      const parsed = new (lazy.pluginKit().ConfigCommentParser)().parseJSONLikeConfig(list.split(/\s-{2,}\s/)[0] ?? "");
      return parsed.ok ? Object.entries(parsed.config as Rules) : [];
    },
  );
  const restore = (id: string, list: Linter.RuleEntry[]) =>
    withOldDefaults(
      list.map((setting) => ({ rules: { [id]: setting } })),
      dir,
    )
      .map(({ rules }) => splitSetting(rules?.[id] ?? "off").options)
      .findLast((options) => options.length > 0) ?? [];

  function findChange(id: string, setting: Linter.RuleEntry): string | undefined {
    const [severity] = toList<unknown>(setting);
    if (settings.filter(([other]) => other === id).length > 1)
      return "is set twice, which is an error now. Keep the last";
    if (/[A-Z]/.test(String(severity))) return "needs its severity in lower case now";
    if (!isEnabled(setting)) return undefined;
    if (REMOVED_RULES.includes(id)) return "was removed in ESLint 9. Take it out";
    const [{ options }, before] = [splitSetting(setting), restore(id, [setting])];
    const now =
      options.length > 0
        ? options
        : restore(
            id,
            elements.flatMap(({ rules }) => (rules?.[id] === undefined ? [] : [rules[id]])),
          );
    if (isDeepStrictEqual(before, now)) return undefined;
    return before.length > 0
      ? `has other options now. Write: ${JSON.stringify([severity, ...before])}`
      : "now keeps the options of the config, where it had the rule's defaults. Write out the options that you mean";
  }

  return settings.flatMap(([id, setting]) => {
    const change = findChange(id, setting);
    return change === undefined ? [] : `In a comment of ${displayPath(file)}, ${id} ${change}.`;
  });
}
