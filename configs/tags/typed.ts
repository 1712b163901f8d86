import { TYPESCRIPT } from "../shared/globs.js";
import { isInTsconfig, TYPED_PARSER_OPTIONS, TYPED_RULES } from "../shared/typed-files.js";
import type { Tag } from "./tag.js";

const files = [[TYPESCRIPT, isInTsconfig]];

export const typed: Tag = {
  name: "typed",
  signs: { files: /^tsconfig\.json$/ },
  use: [
    { package: "typescript-eslint", range: "^8", select: TYPED_RULES, files, tag: "typed" },
    { name: "standard/typed", tag: "typed", files, languageOptions: { parserOptions: TYPED_PARSER_OPTIONS } },
  ],
};
