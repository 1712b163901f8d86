import { getArgument } from "../../../infer/values/call.js";
import { shape, unknown } from "../../../infer/values/shape.js";
import { soleString } from "../../../infer/values/value.js";
import { once } from "../../../shared/lazy.js";
import type { Description, StringSet, Violation } from "../../dsl/description.js";
import { createNameSet, findConfusion, findStyleVariants, findTypos } from "../../dsl/matchers.js";
import { hasKnownSiblings, type Clues, type RecognisableFamily } from "../../dsl/recognition.js";
import { MEDIA_TYPES } from "../lists.macro.js";

const registered = createNameSet(MEDIA_TYPES);
const getKind = (type: string): string => type.slice(0, type.indexOf("/"));
const getSubtype = (type: string): string => type.slice(type.indexOf("/") + 1);
/** Servers do send "binary/octet-stream", and desktops "inode/directory". */
const kinds = once(() => new Set([...Array.from(registered(), getKind), "binary", "inode"]));

/** Unregistered types that are in use, and that are near misses of registered ones. */
const inUse = createNameSet(
  "image/jpg image/tif image/pjpg audio/mpg video/mpg application/x-yml application/yml text/yml",
);

const FORM = /^[a-z]+\/[a-z\d][a-z\d.+-]+$/;
const NAMES_MEDIA_TYPE = /mime|(?:content|media|file)[-_]?type|^accept$/i;

function createViolation(suggestions: string[]): Violation | undefined {
  const explanation = "It is close to one that is registered.";
  return suggestions.length > 0
    ? { what: "a media type", explanation, suggestions, mayBeUserDefined: true }
    : undefined;
}

/** Services coin names such as "application/dns-json", also beside a registered "+json". */
const isKnown = (value: string): boolean =>
  registered().has(value) || inUse().has(value) || /^application\/.+-json$/.test(value);

/** "aplication/json", "multipart/formdata". A short subtype lies close to many: "audio/aac", "audio/ac3". */
function getTypos(value: string): string[] {
  const typos = findTypos(value, registered()).filter(
    (type) =>
      getSubtype(type) === getSubtype(value) ||
      getSubtype(type).replace(/^x-/, "").length > 4 ||
      isAnagram(type, value),
  );
  return typos.length > 0 ? typos : findStyleVariants(value, registered());
}

const isAnagram = (a: string, b: string): boolean => a.split("").sort().join("") === b.split("").sort().join("");

function checkTypo(value: string): Violation | undefined {
  return FORM.test(value) && !isKnown(value) ? createViolation(getTypos(value)) : undefined;
}

const anyType: StringSet = { isOpen: true, check: checkTypo };

const FILE_CONFUSIONS = { "image/jpg": "image/jpeg", "image/svg": "image/svg+xml", "image/tif": "image/tiff" };

/** A browser tells the type of a file from its extension, and never gives these. */
const fileTypes: StringSet = {
  check: (value) => createViolation(findConfusion(value, FILE_CONFUSIONS) ?? []) ?? checkTypo(value),
};

const getHeader: Description = (resolve) =>
  shape({
    call: (call) => resolve(soleString(getArgument(call, 0))?.toLowerCase() === "content-type" ? anyType : unknown),
  });

export const mediaType: RecognisableFamily = {
  summary: "Near misses of the registered media types.",
  objects: { File: { type: fileTypes }, IncomingHeaders: { "content-type": anyType }, Headers: { get: getHeader } },
  recognise: (value, clues) =>
    clues.role !== "listened" && FORM.test(value) ? checkWithClues(value, clues) : undefined,
};

/** "images/png" may be a folder, and "export/zip" the type of an action. */
function checkWithClues(value: string, clues: Clues): Violation | undefined {
  const isOfKind = (other: string): boolean => FORM.test(other) && kinds().has(getKind(other));
  if (NAMES_MEDIA_TYPE.test(clues.name) || (clues.siblings().some(isKnown) && hasKnownSiblings(clues, isOfKind)))
    return checkTypo(value);
  return /type$/i.test(clues.name) && !isKnown(value) ? createViolation(getTypos(value)) : undefined;
}
