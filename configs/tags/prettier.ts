import type { Tag } from "./tag.js";

export const prettier: Tag = {
  name: "prettier",
  signs: {
    packages: /^(?:prettier|eslint-config-prettier)$/,
    files: /^(?:\.prettierrc|prettier\.config\.)/,
    keys: ["prettier"],
  },
  use: "use eslint-config-prettier  ^9 || ^10  -tag prettier;",
};
