import { plugin } from "../plugin.js";
import { TYPESCRIPT } from "../shared/globs.js";
import type { Tag } from "./tag.js";

export const strict: Tag = {
  name: "strict",
  use: [
    `use typescript-eslint  ^8  :strict  -files ${TYPESCRIPT}  -tag strict;`,
    { package: "eslint-plugin-collector", range: "*", value: plugin, select: ":strict", tag: "strict" },
  ],
};
