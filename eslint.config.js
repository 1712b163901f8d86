import { collect } from "eslint-plugin-collector";
import standard from "eslint-plugin-collector/standard";

/** Imports run one way. `typescript` may be missing, or a version without an API, so only its types are imported. */
function mayNotImport(files, ...folders) {
  const patterns = folders.map((folder) => ({ regex: `^\\.\\./(?:.*/)?${folder}/` }));
  const paths = [{ name: "typescript", allowTypeImports: true }];
  return { files: [files], rules: { "@typescript-eslint/no-restricted-imports": ["error", { patterns, paths }] } };
}

export default collect({
  from: import.meta.url,
  name: "repo",
  use: [
    { ignores: ["docs/examples/*/"] },
    ...standard.pick(":default", ":strict", "!collector/no-raw-comparison"),
    `
    use eslint                       ^10  eqeqeq prefer-const;
    use eslint-plugin-eslint-plugin  ^7   :recommended  -files rules/**;
    `,
    mayNotImport("src/values/**", "collection", "cli", "rules", "configs"),
    mayNotImport("src/collection/**", "values", "cli", "rules", "configs"),
    mayNotImport("src/cli/**", "rules", "configs"),
    mayNotImport("src/enum/**", "[^.]+"),
    mayNotImport("rules/**", "collection", "cli", "configs"),
    mayNotImport("configs/**", "values", "cli"),
  ],
});
