import { inspect } from "node:util";
import { isObject } from "../../shared/data.js";
import { findNearest } from "../../shared/nearest.js";

export interface DeclaredEnum {
  name: string;
  /** A list, or an enum's object. */
  values: readonly string[] | Readonly<Record<string, string | number>> | undefined;
  from: string | undefined;
  names: (string | RegExp)[];
}

export class SettingsError extends Error {
  constructor(place: string, problem: string) {
    super(`Bad ESLint setting ${place}: ${problem}`);
    this.name = "SettingsError";
    // The mistake is in the config, so our stack would only hide it.
    this.stack = `${this.name}: ${this.message}`;
  }
}

const EXAMPLE = `{ values: ["red", "green"], names: ["color"] }`;

function formatValue(value: unknown): string {
  if (value instanceof RegExp || typeof value === "bigint" || value === undefined) return String(value);
  if (typeof value === "function") return "a function";
  return inspect(value, { depth: 1, breakLength: Infinity, maxArrayLength: 5 });
}

function checkKeys(place: string, object: object, allowed: string[]): void {
  const stray = Object.keys(object).find((key) => !allowed.includes(key));
  if (stray === undefined) return;
  const [meant] = findNearest(stray, allowed);
  const remedy = meant === undefined ? `It takes only ${allowed.join(", ")}.` : `Did you mean "${meant}"?`;
  throw new SettingsError(place, `it has the unknown key "${stray}". ${remedy}`);
}

export function validateSettings(settings: unknown): DeclaredEnum[] {
  const place = "settings.collector";
  if (!isObject(settings))
    throw new SettingsError(
      place,
      `it is ${formatValue(settings)}. Write an object: { enums: { Color: ${EXAMPLE} } }.`,
    );
  checkKeys(place, settings, ["enums"]);
  const { enums = {} } = settings;
  if (!isObject(enums))
    throw new SettingsError(`${place}.enums`, `it is ${formatValue(enums)}. Write an object: { Color: ${EXAMPLE} }.`);
  return Object.entries(enums).map(([name, entry]) => validateEnum(`${place}.enums.${name}`, name, entry));
}

function validateEnum(place: string, name: string, entry: unknown): DeclaredEnum {
  if (!isObject(entry)) throw new SettingsError(place, `it is ${formatValue(entry)}. Write an object: ${EXAMPLE}.`);
  checkKeys(place, entry, ["values", "from", "names"]);
  const { values, from, names = [] } = entry;
  if (values !== undefined && from !== undefined)
    throw new SettingsError(place, `it has both "values" and "from". Keep one.`);
  if (values === undefined && from === undefined)
    throw new SettingsError(place, `it has neither "values" nor "from". Write, for example, ${EXAMPLE}.`);
  if (from !== undefined && (typeof from !== "string" || /^(?:#|$)/.test(from))) {
    throw new SettingsError(`${place}.from`, `it is ${formatValue(from)}. Write "file#Name" or "file#/json/pointer".`);
  }
  if (values !== undefined && !areValues(values)) {
    throw new SettingsError(
      `${place}.values`,
      `it is ${formatValue(values)}. Write a list of one or more strings, or give an enum's object.`,
    );
  }
  if (!Array.isArray(names))
    throw new SettingsError(
      `${place}.names`,
      `it is ${formatValue(names)}. Write a list: ["color", "lamp.tint", "/Color$/"].`,
    );
  return {
    name,
    values,
    from,
    names: names.map((text: unknown, index) => validateName(`${place}.names[${index}]`, text)),
  };
}

function areValues(values: unknown): values is DeclaredEnum["values"] {
  if (Array.isArray(values)) return values.length > 0 && values.every((value) => typeof value === "string");
  const members = isObject(values) ? Object.values(values) : [];
  return members.length > 0 && members.every((value) => typeof value === "string" || typeof value === "number");
}

function validateName(place: string, text: unknown): string | RegExp {
  const remedy = `Write an identifier ("color"), a property path ("lamp.tint") or a regular expression in a string ("/Color$/").`;
  const [, source, flags = ""] = (typeof text === "string" && /^\/(.+)\/([a-z]*)$/s.exec(text)) || [];
  if (source === undefined) {
    if (typeof text === "string" && /^[^\s./]+(?:\.[^\s./]+)*$/.test(text)) return text;
    throw new SettingsError(place, `it is ${formatValue(text)}. ${remedy}`);
  }
  try {
    // With `g` or `y`, a match would depend on the one before.
    return new RegExp(source, flags.replace(/[gy]/g, ""));
  } catch (error) {
    throw new SettingsError(place, `${(error as Error).message}. ${remedy}`);
  }
}
