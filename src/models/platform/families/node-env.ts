import type { Family, StringSet } from "../../dsl/description.js";
import { openList } from "../../dsl/matchers.js";

const usual = openList({ what: "a known `NODE_ENV`", values: "development production test" });
/** A deployment may set it in any case, in files that are not read. */
const modes: StringSet = { ...usual, check: (value) => usual.check(value.toLowerCase()) };

export const nodeEnv: Family = {
  summary: "Near misses of the usual values of `NODE_ENV`.",
  objects: {
    Environment: { NODE_ENV: modes },
    ImportMeta: { env: "BundlerEnvironment" },
    BundlerEnvironment: { NODE_ENV: modes, MODE: modes },
  },
};
