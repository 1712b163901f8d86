import { plugin } from "../plugin.js";
import type { Tag } from "./tag.js";

export const enums: Tag = {
  name: "enums",
  use: { package: "eslint-plugin-collector", range: "*", value: plugin, select: ":strict", tag: "enums" },
};
