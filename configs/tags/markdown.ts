import type { Tag } from "./tag.js";

export const markdown: Tag = {
  name: "markdown",
  signs: { packages: /^@eslint\/markdown$/ },
  use: [
    "use @eslint/markdown  >=7 <10  :recommended  -language markdown/gfm  -tag markdown;",
    { name: "standard/front-matter", tag: "markdown", files: ["**/*.md"], languageOptions: { frontmatter: "yaml" } },
  ],
};
