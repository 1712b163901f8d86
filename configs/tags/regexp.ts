import type { Tag } from "./tag.js";

export const regexp: Tag = {
  name: "regexp",
  signs: { packages: /^eslint-plugin-regexp$/ },
  use: "use eslint-plugin-regexp  ^2.7 || ^3  :recommended  -tag regexp;",
};
