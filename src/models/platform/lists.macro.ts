// The build runs this file and bundles its constants, so these packages are not installed with the plugin.
// Each list is one string, which costs nothing until it is split. docs/reference.md gives the credits.
import { require } from "../../shared/lazy.js";

const joinNames = (names: string[]): string => [...new Set(names)].join(" ");

const events = require("@webref/events/events.json") as { type: string }[];
export const DOM_EVENTS = joinNames(events.map(({ type }) => type));

/** Most types are those of vendors. Only the ones that name a kind of file turn up in programs. */
const mediaTypes = Object.entries(require("mime-db") as Record<string, { extensions?: string[] }>);
export const MEDIA_TYPES = joinNames(
  mediaTypes.flatMap(([type, { extensions }]) => (extensions || !type.includes("/vnd.") ? type : [])),
);

/** Almost any three letters are a language code, so only two-letter codes are checked. */
const languages = Object.keys(require("language-subtag-registry/data/json/language.json") as object);
export const LANGUAGES = joinNames(languages.filter((code) => code.length === 2));

const regions = Object.keys(require("language-subtag-registry/data/json/region.json") as object);
export const REGIONS = joinNames(regions.filter((code) => code.length === 2));

export const ESTREE_TYPES = joinNames(Object.keys((require("eslint-visitor-keys") as { KEYS: object }).KEYS));
