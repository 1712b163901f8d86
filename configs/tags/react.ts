import type { Tag } from "./tag.js";

export const react: Tag = {
  name: "react",
  signs: { packages: /^(?:react|preact|next|eslint-plugin-react-hooks)$/ },
  use: `
    use typescript-eslint          ^8          :base         -files **/*.js  -tag react;
    use eslint-plugin-react-hooks  ^6.1 || ^7  :recommended  -tag react;
  `,
};
