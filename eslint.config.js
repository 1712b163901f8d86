import { collect } from "eslint-plugin-collector";
import standard from "eslint-plugin-collector/standard";

/** Each folder imports only those before it. */
const ANALYSIS_LAYERS = ["summary", "project", "infer", "models", "analysis", "edits", "checks", "scan", "extract"];
const INFER_LAYERS = ["values", "evaluate", "checker"];
const COLLECTION_LAYERS = ["packages", "model", "parse", "load", "compose", "commands"];

/** `typescript` may be missing, or a version without an API, so only its types are imported. */
function mayNotImport(folder, ...folders) {
  const patterns = folders.map((name) => ({ regex: `^\\.\\./(?:.*/)?${name}/` }));
  const paths = [{ name: "typescript", allowTypeImports: true }];
  const rules = { "@typescript-eslint/no-restricted-imports": ["error", { patterns, paths }] };
  return { files: [`${folder}/**`], rules };
}

const after = (layers, layer) => layers.slice(layers.indexOf(layer) + 1);

function layered(parent, layers, ...others) {
  return layers.map((layer) => mayNotImport(`${parent}/${layer}`, ...after(layers, layer), ...others));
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
    mayNotImport("src/shared", "[^.]+"),
    mayNotImport("src/enum", "[^.]+"),
    ...layered("src", ANALYSIS_LAYERS, "collection", "cli", "rules", "configs"),
    ...layered("src/infer", INFER_LAYERS, ...after(ANALYSIS_LAYERS, "infer"), "collection", "cli", "rules", "configs"),
    ...layered("src/collection", COLLECTION_LAYERS, ...ANALYSIS_LAYERS, "cli", "rules", "configs"),
    // scan reads the project's ESLint config, and the presets where there is none.
    mayNotImport("src/scan", "extract", "cli", "rules"),
    mayNotImport("src/cli", "rules"),
    mayNotImport("rules", "scan", "extract", "collection", "cli", "configs"),
    mayNotImport("configs", ...ANALYSIS_LAYERS, "cli"),
  ],
});
