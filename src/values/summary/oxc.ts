import type * as OxcParser from "oxc-parser";
import type * as OxcResolver from "oxc-resolver";
import { once, require } from "../../shared/lazy.js";

export const oxcParser = once(() => require("oxc-parser") as typeof OxcParser);
export const oxcResolver = once(() => require("oxc-resolver") as typeof OxcResolver);
