import { collect } from "eslint-plugin-collector";
import standard from "eslint-plugin-collector/standard";

/** Imports run one way. `typescript` may be missing, or a version without an API, so only its types are imported. */
function mayNotImport(files, ...folders) {
  const patterns = folders.map((folder) => ({ regex: `^\\.\\./(?:.*/)?${folder}/` }));
  const paths = [{ name: "typescript", allowTypeImports: true }];
  return { files: [files], rules: { "@typescript-eslint/no-restricted-imports": ["error", { patterns, paths }] } };
}

/** A folder of src/values imports only those before it. */
const VALUES = [
  "summary",
  "files",
  "project",
  "model",
  "sources",
  "evaluate",
  "settings",
  "checker",
  "analysis",
  "findings",
  "fixes",
  "questions",
];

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
    mayNotImport("src/shared/**", "[^.]+"),
    ...VALUES.map((folder, index) => {
      // Only the analysis hands the evaluator its sources.
      const later = [...VALUES.slice(index + 1), ...(folder === "evaluate" ? ["sources"] : [])];
      return mayNotImport(`src/values/${folder}/**`, ...later, "collection", "cli", "scan", "rules", "configs");
    }),
    mayNotImport("src/collection/**", "values", "cli", "rules", "configs"),
    mayNotImport("src/cli/**", "rules"),
    mayNotImport("src/scan/**", "cli"),
    mayNotImport("src/extract/**", "cli"),
    mayNotImport("src/enum/**", "[^.]+"),
    mayNotImport("rules/**", "collection", "cli", "configs"),
    mayNotImport("configs/**", "values", "cli"),
  ],
});
