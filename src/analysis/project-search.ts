import { dirname, join } from "node:path";
import { isObject } from "../shared/data.js";
import { once } from "../shared/lazy.js";
import { ancestors, isTestFile } from "../shared/paths.js";
import type { Evaluator } from "../infer/evaluate/evaluator.js";
import { Outliner } from "../infer/evaluate/syntax-evaluator.js";
import { requiredValue } from "../infer/evaluate/shapes/modules.js";
import { callOf } from "../infer/evaluate/terms.js";
import { readJsonObject } from "../project/json.js";
import type { Call } from "../infer/values/call.js";
import { UNKNOWN } from "../infer/values/shape.js";
import type { Outline, Package, Survey } from "../infer/values/project-search.js";
import type { Value } from "../infer/values/value.js";
import { projectRoot } from "../project/root.js";
import type { FunctionTerm } from "../summary/terms.js";
import type { Analysis } from "./analysis.js";

/** Answers the models' questions during one lint. */
export class ProjectSurvey implements Survey {
  readonly #outliner = once(() => new Outliner(this.analysis.evaluator));

  constructor(private readonly analysis: Analysis) {}

  get path(): string {
    return this.analysis.evaluator.graph.currentPath;
  }

  packageOf(file: string): Package | undefined {
    const index = this.analysis.index();
    if (!index) return undefined;
    const folder = this.#packageFolder(dirname(file));
    const manifest = readJsonObject(join(folder, "package.json"));
    const isTest = (path: string): boolean => isTestFile(folder, path);
    const isInside = (path: string): boolean => this.#packageFolder(dirname(path)) === folder;
    const holdersOf = (word: string, quoted?: string): string[] =>
      this.cached(index, `${word} ${quoted}`, () => index.filesWith(word, quoted)).filter(
        (path) => path === file || path === this.path || (!isTest(file) && !isTest(path)),
      );
    return {
      folder,
      dependencies: [manifest?.dependencies, manifest?.devDependencies].filter(isObject).flatMap(Object.keys),
      filesWith: (word, quoted) => holdersOf(word, quoted).filter(isInside),
      isInProject: (word) => holdersOf(word).length > 0,
      passes: (text, functionName) => index.passes(text, functionName),
      isExtended: (name) => index.isExtended(name),
    };
  }

  callsOf(name: string, file: string): Call[] {
    return this.#calls(this.analysis.evaluator, name, file);
  }

  outlinedCallsOf(name: string, file: string): Call[] {
    return this.#calls(this.#outliner(), name, file);
  }

  outlinedExportsOf(file: string): Value {
    const exports = this.analysis.evaluator.graph.read(file)?.exports;
    return exports ? requiredValue(this.#outliner(), exports) : UNKNOWN;
  }

  outlineOf(written: FunctionTerm): Outline {
    return this.#outliner().outlineOf(written);
  }

  cached<T>(asker: object, key: unknown, make: () => T): T {
    return this.analysis.evaluator.cached(asker, key, make);
  }

  #calls(evaluator: Evaluator, name: string, file: string): Call[] {
    const { calls = [] } = (file === this.path ? this.analysis.sites : evaluator.graph.read(file)) ?? {};
    return calls.filter((named) => named.name === name).map(({ call }) => callOf(evaluator, call, evaluator.root));
  }

  /** Where there is no package.json, the whole project counts as one package. */
  #packageFolder(folder: string): string {
    return this.cached(this, folder, () => {
      const root = projectRoot(folder, this.analysis.file.cwd) ?? folder;
      for (const outer of ancestors(folder))
        if (outer === root || readJsonObject(join(outer, "package.json"))) return outer;
      return root;
    });
  }
}
