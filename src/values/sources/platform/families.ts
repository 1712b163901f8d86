import type { Family } from "../vocabulary/description.js";
import { arch } from "./families/arch.js";
import { dom } from "./families/dom.js";
import { errorCode } from "./families/error-code.js";
import { extension } from "./families/extension.js";
import { httpMethod } from "./families/http-method.js";
import { keyboard } from "./families/keyboard.js";
import { letterCase } from "./families/letter-case.js";
import { nodeEnv } from "./families/node-env.js";
import { os } from "./families/os.js";
import { protocol } from "./families/protocol.js";
import { tagName } from "./families/tag-name.js";
import { typeName } from "./families/typeof.js";

/** By the name of the option that turns each off. */
export const FAMILIES: Record<string, Family> = {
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
};
