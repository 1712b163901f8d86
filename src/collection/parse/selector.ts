import { getErrorMessage } from "../../shared/data.js";
import { UserError } from "../../shared/user-error.js";
import { quote, suggest } from "../../shared/wording.js";
import { parseSeverity, type Severity } from "../model/block.js";
import type { PresetSelector, RuleSelector, Selector } from "../model/entry.js";

export const DEFAULT_PRESET: PresetSelector = { kind: "preset", name: "default", text: ":default", negated: false };
export const ALL_PRESET: PresetSelector = { kind: "preset", name: "all", text: ":all", negated: false };

export function parseSelector(text: string): Selector {
  const negated = text.startsWith("!");
  const [, body = "", level] = /^!?(.*?)(?:=([^=/]*))?$/s.exec(text) ?? [];
  if (/^:?$|^!/.test(body)) {
    throw new UserError(`${quote(text)} is not a selector. Write :preset, rule, rule=warn, /regexp/ or !selector.`);
  }
  const severity = level === undefined ? undefined : parseSeverity(level);
  if (level !== undefined && negated) {
    throw new UserError(`${quote(text)} cannot have a severity. Remove ${quote(`=${level}`)}.`);
  }
  if (level !== undefined && !severity) {
    throw new UserError(
      `${quote(level)} in ${quote(text)} is not a severity. ${suggest(level, ["off", "warn", "error"])}`,
    );
  }
  if (body.startsWith(":")) return { kind: "preset", name: body.slice(1), severity, text, negated };
  if (body.startsWith("/")) return { kind: "pattern", pattern: parseRegExp(body), severity, text, negated };
  return { kind: "rule", name: body, severity, text, negated };
}

function parseRegExp(literal: string): RegExp {
  const [, source, flags] = /^\/(.+)\/(\w*)$/s.exec(literal) ?? [];
  if (source === undefined) {
    throw new UserError(
      `The regexp ${literal} is not closed. End it with "/", and put it in quotes if it holds a space.`,
    );
  }
  try {
    return new RegExp(source, flags);
  } catch (error) {
    throw new UserError(
      `The regexp ${literal} is not valid. ${getErrorMessage(error)}. Mend it, or name the rules one by one.`,
    );
  }
}

/** Applies the severity of `:tag=warn` to one of the tag's selectors. A selector that is `off` stays off. */
export function withSelectorSeverity(selector: Selector, severity: Severity | undefined): Selector {
  return severity === undefined || selector.severity === "off" ? selector : { ...selector, severity };
}

export function isPreset(selector: Selector): selector is PresetSelector {
  return selector.kind === "preset";
}

export function isForRules(selector: Selector): selector is RuleSelector {
  return selector.kind !== "preset";
}
