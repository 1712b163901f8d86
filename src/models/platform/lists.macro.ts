// The build runs this file and bundles its constants, so these packages are not installed with the plugin.
// Each list is one string, which costs nothing until it is split. docs/platform.md gives the credits.
import { require } from "../../shared/lazy.js";

const listOf = (names: string[]): string => [...new Set(names)].join(" ");

const events = require("@webref/events/events.json") as { type: string }[];
export const DOM_EVENTS = listOf(events.map(({ type }) => type));

/** Most types are those of vendors. Only the ones that name a kind of file turn up in programs. */
const mediaTypes = Object.entries(require("mime-db") as Record<string, { extensions?: string[] }>);
export const MEDIA_TYPES = listOf(
  mediaTypes.flatMap(([type, { extensions }]) => (extensions || !type.includes("/vnd.") ? type : [])),
);

/** Three letters spell nearly any language, so only the codes of two can tell a mistake. */
const languages = Object.keys(require("language-subtag-registry/data/json/language.json") as object);
export const LANGUAGES = listOf(languages.filter((code) => code.length === 2));

const regions = Object.keys(require("language-subtag-registry/data/json/region.json") as object);
export const REGIONS = listOf(regions.filter((code) => code.length === 2));

export const ESTREE_TYPES = listOf(Object.keys((require("eslint-visitor-keys") as { KEYS: object }).KEYS));
