// The build runs this file and bundles its constant, so that the keys are there without oxc-parser's own modules.
import type * as OxcParser from "oxc-parser";
import { require } from "../lazy.js";

export const VISITOR_KEYS = (require("oxc-parser") as typeof OxcParser).visitorKeys;
