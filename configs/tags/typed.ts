import { TYPESCRIPT } from "../shared/globs.js";
import { isInTsconfig, TYPED_PARSER_OPTIONS } from "../shared/typed-files.js";
import type { Tag } from "./tag.js";

const files = [[TYPESCRIPT, isInTsconfig]];

export const typed: Tag = {
  name: "typed",
  signs: { files: /^tsconfig\.json$/ },
  use: [
    { package: "typescript-eslint", range: "^8", select: ":recommended-type-checked-only", files, tag: "typed" },
    { name: "standard/typed", tag: "typed", files, languageOptions: { parserOptions: TYPED_PARSER_OPTIONS } },
  ],
};
