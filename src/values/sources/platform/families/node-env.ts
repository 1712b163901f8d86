import type { Family } from "../../vocabulary/description.js";
import { openList } from "../../vocabulary/matchers.js";

const modes = openList({ what: "a known `NODE_ENV`", values: "development production test" });

export const nodeEnv: Family = {
  summary: "Near misses of the usual values of `NODE_ENV`.",
  objects: {
    Environment: { NODE_ENV: modes },
    ImportMeta: { env: "BundlerEnvironment" },
    BundlerEnvironment: { NODE_ENV: modes, MODE: modes },
  },
};
