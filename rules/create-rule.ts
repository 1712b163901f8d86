// The adapter for ESLint and oxlint. All rules share one check of a file, and each reports its own findings.
import { resolve } from "node:path";
import type { TSESLint, TSESTree } from "@typescript-eslint/utils";
import type { LintedFile } from "../src/analysis/analysis.js";
import { checkFile } from "../src/checks/check-file.js";
import type { CheckOptions, Finding, RuleName } from "../src/checks/finding.js";
import { MESSAGES } from "../src/checks/messages.js";
import { Project } from "../src/project/project.js";
import { once } from "../src/shared/lazy.js";
import { getOrCreate } from "../src/shared/maps.js";
import { printable } from "../src/shared/printable.js";

export interface RuleDocs {
  preset: "recommended" | "strict";
  /** In the presets. An error, unless it is given. */
  severity?: "warn";
}

export type CollectorRule = TSESLint.RuleModule<string, unknown[], RuleDocs>;
type Context = Readonly<TSESLint.RuleContext<string, unknown[]>>;

/** The check of one file under one namespace. */
interface Lint extends CheckOptions {
  waitingRules: number;
  findings?: Finding[];
}

const getProject = once(() => new Project({ isSingleRun: false, usesCache: true }));
/** By tree, since oxlint reuses one `sourceCode` for every file. */
const lints = new WeakMap<TSESTree.Program, Map<string, Lint>>();

export function createRule(
  name: RuleName,
  meta: Omit<CollectorRule["meta"], "messages"> & { docs: RuleDocs },
): CollectorRule {
  // The manual ships in the package, so the link fits the installed version.
  const url = new URL(`../docs/rules/${name}.md`, import.meta.url).href;
  return {
    meta: { ...meta, docs: { ...meta.docs, url }, messages: MESSAGES[name] },
    create: (context) => listen(name, context),
  };
}

/** A file of another language has no `Program`. */
function listen(name: RuleName, context: Context): TSESLint.RuleListener {
  const namespace = context.id.slice(0, context.id.lastIndexOf("/"));
  const getLint = (program: TSESTree.Program): Lint =>
    getOrCreate(
      getOrCreate(lints, program, () => new Map<string, Lint>()),
      namespace,
      () => ({ namespace, rules: {}, withEdits: true, waitingRules: 0 }),
    );
  return {
    Program(program) {
      const lint = getLint(program);
      Object.assign(lint.rules, { [name]: context.options[0] });
      lint.waitingRules++;
    },
    "Program:exit"(program) {
      const lint = getLint(program);
      // A host may lint one tree again, with other rules.
      if (--lint.waitingRules === 0) lints.get(program)?.delete(namespace);
      for (const finding of (lint.findings ??= check(context, program, lint)))
        if (finding.rule === name) report(context, finding);
    },
  };
}

function check({ sourceCode, filename, cwd, settings }: Context, program: TSESTree.Program, lint: Lint): Finding[] {
  const services = sourceCode.parserServices;
  const file: LintedFile = {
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
  getProject().beginLint(file.path);
  const findings = checkFile(getProject(), file, lint);
  if (findings) return findings;
  // A file that cannot be checked must not look clean.
  process.emitWarning(
    `${printable(filename)} is nested too deeply, so eslint-plugin-collector does not check it.`,
    "CollectorWarning",
  );
  return [];
}

function report(context: Context, { range, messageId, data, fix, suggestions = [] }: Finding): void {
  const getLocation = (offset: number): TSESTree.Position => context.sourceCode.getLocFromIndex(offset);
  context.report({
    loc: { start: getLocation(range[0]), end: getLocation(range[1]) },
    messageId,
    data,
    fix: fix ? () => fix : null,
    suggest: suggestions.map(({ messageId, data, edits }) => ({ messageId, data, fix: () => edits })),
  });
}
