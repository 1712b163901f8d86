import { dirname, join } from "node:path";
import type { Evaluator } from "../infer/evaluate/evaluator.js";
import { requiredValue } from "../infer/evaluate/shapes/modules.js";
import { SyntaxEvaluator } from "../infer/evaluate/syntax-evaluator.js";
import { createCall } from "../infer/evaluate/terms.js";
import type { Call } from "../infer/values/call.js";
import type { Package, ProjectSearch, SyntaxShape } from "../infer/values/project-search.js";
import { UNKNOWN } from "../infer/values/shape.js";
import type { Value } from "../infer/values/value.js";
import { findPackage, getDependencies } from "../project/packages.js";
import { findRoot } from "../project/root.js";
import { once } from "../shared/lazy.js";
import { isInside, isTestFile } from "../shared/paths.js";
import type { FunctionTerm } from "../summary/terms.js";
import type { Analysis } from "./analysis.js";

/** Answers the models' questions during one lint. */
export class IndexedProjectSearch implements ProjectSearch {
  readonly #outliner = once(() => new SyntaxEvaluator(this.analysis.evaluator));

  constructor(private readonly analysis: Analysis) {}

  get path(): string {
    return this.analysis.evaluator.graph.currentPath;
  }

  getPackage(file: string): Package | undefined {
    const index = this.analysis.index();
    if (!index) return undefined;
    const folder = this.#packageFolder(dirname(file));
    const manifest = this.analysis.project.files.readJson(join(folder, "package.json"));
    const isTest = (path: string): boolean => isTestFile(folder, path);
    const isInPackage = (path: string): boolean => this.#packageFolder(dirname(path)) === folder;
    const findContaining = (word: string, quoted?: string): string[] =>
      this.cached(index, `${word} ${quoted}`, () => index.findFiles(word, quoted)).filter(
        (path) => path === file || path === this.path || (!isTest(file) && !isTest(path)),
      );
    return {
      folder,
      dependencies: getDependencies(manifest, ["dependencies", "devDependencies"]),
      findFiles: (word, quoted) => findContaining(word, quoted).filter(isInPackage),
      isInProject: (word) => findContaining(word).length > 0,
      passes: (text, functionName) => index.passes(text, functionName),
      isExtended: (name) => index.isExtended(name),
    };
  }

  getCalls(name: string, file: string): Call[] {
    return this.#calls(this.analysis.evaluator, name, file);
  }

  getSyntaxCalls(name: string, file: string): Call[] {
    return this.#calls(this.#outliner(), name, file);
  }

  getSyntaxExports(file: string): Value {
    const exports = this.analysis.evaluator.graph.read(file)?.exports;
    return exports ? requiredValue(this.#outliner(), exports) : UNKNOWN;
  }

  getSyntaxShape(written: FunctionTerm): SyntaxShape {
    return this.#outliner().getSyntaxShape(written);
  }

  cached<T>(asker: object, key: unknown, make: () => T): T {
    return this.analysis.evaluator.cached(asker, key, make);
  }

  #calls(evaluator: Evaluator, name: string, file: string): Call[] {
    const { calls = [] } = (file === this.path ? this.analysis.sites : evaluator.graph.read(file)) ?? {};
    return calls.filter((named) => named.name === name).map(({ call }) => createCall(evaluator, call, evaluator.root));
  }

  /** Where there is no package.json, the whole project counts as one package. */
  #packageFolder(folder: string): string {
    return this.cached(this, folder, () => {
      const { project, file } = this.analysis;
      const root = findRoot(project, folder, file.cwd) ?? folder;
      const found = findPackage(project, join(folder, "package.json"))?.folder;
      return found !== undefined && isInside(root, found) ? found : root;
    });
  }
}
