import { execFileSync } from "node:child_process";
import { rmSync } from "node:fs";
import path from "node:path";
import { eslintCommand } from "../shared/eslint-command.js";
import { recommendedRules } from "../shared/lint-config.js";
import { compile } from "../shared/project.js";
import { requireIn } from "../shared/sandbox.js";
import { plant } from "./faults.js";

/** Writes every named member as a raw value, runs `--fix` twice, and lists the harm done, with and without types. */
export function checkFixes(project, sites) {
  const copy = `${project}.fixes`;
  const named = sites.filter(({ isNamed }) => isNamed);
  const faults = plant(project, named, copy);
  const planted = read(copy);
  // A fix may restore a line that was already in error as published.
  const oldErrors = new Set([...errorsIn(read(project)).keys(), ...errorsIn(planted).keys()]);

  const results = ["untyped", "typed"].map((mode) => {
    plant(project, named, copy);
    const fixed = fix(copy, mode);
    const again = fix(copy, mode);
    const differing = (other, view) =>
      [...fixed.keys()].filter((file) => view(fixed.get(file).source) !== view(other.get(file).source));
    const isFixed = ({ file, line, text }) => fixed.get(file).source.text.split("\n")[line - 1].trim() !== text;
    const harms = [
      ...[...errorsIn(fixed)]
        .filter(([place]) => !oldErrors.has(place))
        .map((error) => `new error: ${error.join(" ")}`),
      ...differing(planted, (source) => importsIn(source, project)).map((file) => `imports changed: ${file}`),
      ...differing(again, (source) => source.text).map((file) => `changed by a second run: ${file}`),
    ];
    return { mode, planted: faults.length, fixed: faults.filter(isFixed).length, harms };
  });
  rmSync(copy, { recursive: true });
  return results;
}

function fix(copy, mode) {
  const setup = { rules: recommendedRules(copy), parser: "typescript", typed: mode === "typed" };
  execFileSync(process.execPath, [...eslintCommand(copy, mode, setup), "--fix"], { cwd: copy, maxBuffer: Infinity });
  return read(copy);
}

function read(project) {
  const { program, files } = compile(project);
  return new Map(files.map((source) => [path.relative(project, source.fileName), { program, source }]));
}

function errorsIn(files) {
  const errors = new Map();
  for (const [file, { program, source }] of files) {
    for (const error of [...program.getSyntacticDiagnostics(source), ...program.getSemanticDiagnostics(source)]) {
      const line = source.getLineAndCharacterOfPosition(error.start).line + 1;
      errors.set(`${file}:${line} TS${error.code}`, error.messageText.messageText ?? error.messageText);
    }
  }
  return errors;
}

function importsIn(source, project) {
  const ts = requireIn(project)("typescript");
  return source.statements
    .filter((statement) => ts.isImportDeclaration(statement) || ts.isImportEqualsDeclaration(statement))
    .map((statement) => statement.getText(source))
    .join("\n");
}
