import type { RecognisableFamily } from "../dsl/recognition.js";
import { arch } from "./families/arch.js";
import { dom } from "./families/dom.js";
import { errorCode } from "./families/error-code.js";
import { errorName } from "./families/error-name.js";
import { event } from "./families/event.js";
import { extension } from "./families/extension.js";
import { header } from "./families/header.js";
import { httpMethod } from "./families/http-method.js";
import { keyboard } from "./families/keyboard.js";
import { language } from "./families/language.js";
import { letterCase } from "./families/letter-case.js";
import { mediaType } from "./families/media-type.js";
import { nodeEnv } from "./families/node-env.js";
import { nodeType } from "./families/node-type.js";
import { os } from "./families/os.js";
import { protocol } from "./families/protocol.js";
import { tagName } from "./families/tag-name.js";
import { typeName } from "./families/typeof.js";

/** By the name of the option that turns each off. */
export const FAMILIES: Record<string, RecognisableFamily> = {
  protocol,
  extension,
  keyboard,
  tagName,
  httpMethod,
  os,
  arch,
  errorCode,
  nodeEnv,
  typeof: typeName,
  letterCase,
  dom,
  event,
  header,
  errorName,
  language,
  mediaType,
  nodeType,
  tableKey: { summary: "The keys of a table that a string of another family indexes." },
};
