import { resolve } from "node:path";
import type { TSESLint, TSESTree } from "@typescript-eslint/utils";
import { RuleCreator } from "@typescript-eslint/utils/eslint-utils";
import type { Node } from "oxc-parser";
import { Analysis, type LintedFile } from "../../src/analysis/analysis.js";
import type { Edit } from "../../src/edits/import-edits.js";
import { printable } from "../../src/shared/printable.js";

export interface RuleDocs {
  preset: "recommended" | "strict";
  /** In the presets. An error, unless it is given. */
  severity?: "warn";
}

// The manual ships in the package, so the link fits the installed version.
export const createRule = RuleCreator<RuleDocs>((name) => new URL(`../docs/rules/${name}.md`, import.meta.url).href);

type Context = Readonly<TSESLint.RuleContext<string, readonly unknown[]>>;

// Files are linted one at a time. Told apart by tree, since oxlint reuses one `sourceCode` for every file.
let current: { program: TSESTree.Program; waitingRules: number; analysis?: Analysis } | undefined;

/** Listeners that hand a rule the one analysis of its file. A file of another language has no `Program`. */
export function withAnalysis(context: Context, check: (analysis: Analysis) => void): TSESLint.RuleListener {
  return {
    Program(program) {
      if (current?.program !== program) current = { program, waitingRules: 0 };
      current.waitingRules++;
    },
    "Program:exit"(program) {
      const shared = current ?? { program, waitingRules: 1 };
      // The last rule lets go, or this tree would stay alive while the next file is parsed.
      if (--shared.waitingRules === 0) current = undefined;
      check((shared.analysis ??= analyse(context, program)));
    },
  };
}

/** A file that cannot be checked must not look clean. `scan` gives `onTooDeep`, which throws. */
function analyse(context: Context & { onTooDeep?: () => void }, program: TSESTree.Program): Analysis {
  const analysis = new Analysis(lintedFile(context, program));
  if (analysis.summary) return analysis;
  context.onTooDeep?.();
  const warning = `${printable(context.filename)} is nested too deeply, so eslint-plugin-collector does not check it.`;
  process.emitWarning(warning, "CollectorWarning");
  return analysis;
}

function lintedFile({ sourceCode, filename, cwd, settings }: Context, program: TSESTree.Program): LintedFile {
  const services = sourceCode.parserServices;
  return {
    path: resolve(cwd, filename),
    text: sourceCode.text,
    program: program as unknown as LintedFile["program"],
    comments: () => sourceCode.getAllComments(),
    visitorKeys: sourceCode.visitorKeys,
    cwd,
    settings: settings.collector,
    typeInformation:
      services?.program && services.esTreeNodeToTSNodeMap ? (services as LintedFile["typeInformation"]) : undefined,
  };
}

/** The analysis and ESLint describe the same nodes with different types. */
export const asReported = (node: Node): TSESTree.Node => node as unknown as TSESTree.Node;

export const applying =
  (edits: Edit[]): TSESLint.ReportFixFunction =>
  (fixer) =>
    edits.map(({ range, text }) => fixer.replaceTextRange(range, text));

/** A host leaves out a fix or a suggestion that gives no edit. */
export const onlyIf =
  (holds: () => boolean, fix: TSESLint.ReportFixFunction): TSESLint.ReportFixFunction =>
  (fixer) =>
    holds() ? fix(fixer) : null;
