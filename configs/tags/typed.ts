import path from "node:path";
import { TYPESCRIPT } from "../scopes/globs.js";
import { isInTsconfig } from "../scopes/typed-files.js";
import type { Tag } from "./tag.js";

// ESLint takes a function wherever it takes a glob, though its types do not say so.
const files = [[TYPESCRIPT, isInTsconfig as unknown as string]];

export const typed: Tag = {
  name: "typed",
  signs: { files: /^tsconfig\.json$/ },
  use: [
    { package: "typescript-eslint", range: "^8", select: ":recommended-type-checked-only", files, tag: "typed" },
    {
      name: "standard/typed",
      tag: "typed",
      files,
      // The search for a tsconfig ends at this folder, and isInTsconfig searches all the way up.
      languageOptions: { parserOptions: { projectService: true, tsconfigRootDir: path.parse(process.cwd()).root } },
    },
  ],
};
