import type { Tag } from "./tag.js";

const JSONC = ["**/*.jsonc", "**/{tsconfig,jsconfig}*.json", "**/.{vscode,devcontainer}/*.json"];

export const json: Tag = {
  name: "json",
  signs: { packages: /^@eslint\/json$/ },
  use: [
    `
    use @eslint/json  >=0.13 <3  -tag json  -language json/json   -files **/*.json  -ignores **/package-lock.json;
    use @eslint/json  >=0.13 <3  -tag json  -language json/json5  -files **/*.json5;
    use @eslint/json  >=0.13 <3  -tag json  -language json/jsonc  -files ${JSONC.join(" -files ")};
    `,
    { name: "standard/jsonc", tag: "json", files: JSONC, languageOptions: { allowTrailingCommas: true } },
  ],
};
