import { getArgument } from "../../../infer/values/call.js";
import { shape, unknown } from "../../../infer/values/shape.js";
import { soleString } from "../../../infer/values/value.js";
import { once } from "../../../shared/lazy.js";
import type { Description, Fault, Strings } from "../../dsl/description.js";
import { confusedWith, namesIn, restyledAmong, typosAmong } from "../../dsl/matchers.js";
import { standsAmong, type Clues, type RecognisableFamily } from "../../dsl/recognition.js";
import { MEDIA_TYPES } from "../lists.macro.js";

const registered = namesIn(MEDIA_TYPES);
const kindOf = (type: string): string => type.slice(0, type.indexOf("/"));
const subtypeOf = (type: string): string => type.slice(type.indexOf("/") + 1);
/** Servers do send "binary/octet-stream", and desktops "inode/directory". */
const kinds = once(() => new Set([...Array.from(registered(), kindOf), "binary", "inode"]));

/** Not registered, yet in use, and a slip from one that is. */
const inUse = namesIn("image/jpg image/tif image/pjpg audio/mpg video/mpg application/x-yml application/yml text/yml");

const FORM = /^[a-z]+\/[a-z\d][a-z\d.+-]+$/;
const NAMES_MEDIA_TYPE = /mime|(?:content|media|file)[-_]?type|^accept$/i;

function faultOf(suggestions: string[]): Fault | undefined {
  const explanation = "It is close to one that is registered.";
  return suggestions.length > 0
    ? { what: "a media type", explanation, suggestions, mayBeUserDefined: true }
    : undefined;
}

/** Services coin names such as "application/dns-json", also beside a registered "+json". */
const isKnown = (value: string): boolean =>
  registered().has(value) || inUse().has(value) || /^application\/.+-json$/.test(value);

/** "aplication/json", "multipart/formdata". A short subtype lies close to many: "audio/aac", "audio/ac3". */
function typosOf(value: string): string[] {
  const typos = typosAmong(value, registered()).filter(
    (type) =>
      subtypeOf(type) === subtypeOf(value) || subtypeOf(type).replace(/^x-/, "").length > 4 || isAnagram(type, value),
  );
  return typos.length > 0 ? typos : restyledAmong(value, registered());
}

const isAnagram = (a: string, b: string): boolean => a.split("").sort().join("") === b.split("").sort().join("");

function slipFault(value: string): Fault | undefined {
  return FORM.test(value) && !isKnown(value) ? faultOf(typosOf(value)) : undefined;
}

const anyType: Strings = { isOpen: true, check: slipFault };

const FILE_CONFUSIONS = { "image/jpg": "image/jpeg", "image/svg": "image/svg+xml", "image/tif": "image/tiff" };

/** A browser tells the type of a file from its extension, and never gives these. */
const fileTypes: Strings = {
  check: (value) => faultOf(confusedWith(value, FILE_CONFUSIONS) ?? []) ?? slipFault(value),
};

const getHeader: Description = (resolve) =>
  shape({
    call: (call) => resolve(soleString(getArgument(call, 0))?.toLowerCase() === "content-type" ? anyType : unknown),
  });

export const mediaType: RecognisableFamily = {
  summary: "Near misses of the registered media types.",
  objects: { File: { type: fileTypes }, IncomingHeaders: { "content-type": anyType }, Headers: { get: getHeader } },
  recognise: (value, clues) => (clues.role !== "listened" && FORM.test(value) ? faultAmong(value, clues) : undefined),
};

/** "images/png" may be a folder, and "export/zip" the type of an action. */
function faultAmong(value: string, clues: Clues): Fault | undefined {
  const isOfKind = (other: string): boolean => FORM.test(other) && kinds().has(kindOf(other));
  if (NAMES_MEDIA_TYPE.test(clues.name) || (clues.siblings().some(isKnown) && standsAmong(clues, isOfKind)))
    return slipFault(value);
  return /type$/i.test(clues.name) && !isKnown(value) ? faultOf(typosOf(value)) : undefined;
}
