// Plants a stale string wherever a package's types rule one out, and keeps those that tsc --checkJs then reports.
import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";

const OPTIONS = {
  allowJs: true,
  checkJs: true,
  noEmit: true,
  skipLibCheck: true,
  strict: false,
  jsx: "preserve",
  target: "esnext",
  module: "preserve",
  moduleDetection: "force",
  types: [],
};
const EXCLUDED = ["**/node_modules", "**/dist", "**/build", "**/vendor", "**/*.min.js"];
const PACKAGE = /.*\/node_modules\/((?:@[^/]+\/)?[^/]+)/;
/** The language and the platform have benchmarks of their own. */
const NO_DEPENDENCY = new Set(["typescript", "@types/node"]);
const EQUALITY = new Set(["===", "!==", "==", "!="]);
const WORDS = "amber birch cedar dune ember fjord glade heath isle juniper".split(" ");

/** No near miss of anything, and unlike any other that is planted. */
const staleString = (index) => [...String(index).padStart(3, "0")].map((digit) => WORDS[digit]).join("-");

/** `texts` are the changed files. tsc takes most of the time, so its part is kept in the temporary folder. */
export async function plantedIn(folder) {
  const key = createHash("sha256")
    .update(folder)
    .update(readFileSync(import.meta.filename))
    .digest("hex");
  const kept = path.join(tmpdir(), "collector-planted", `${key}.json`);
  if (!existsSync(kept)) {
    mkdirSync(path.dirname(kept), { recursive: true });
    writeFileSync(kept, JSON.stringify(plant((await import("typescript")).default, folder)));
  }
  return JSON.parse(readFileSync(kept, "utf8"));
}

function plant(ts, folder) {
  const started = process.cpuUsage();
  const config = {
    compilerOptions: OPTIONS,
    include: ["**/*.js", "**/*.jsx", "**/*.mjs", "**/*.cjs"],
    exclude: EXCLUDED,
  };
  const { fileNames, options } = ts.parseJsonConfigFileContent(config, ts.sys, folder);
  const host = ts.createCompilerHost(options);
  const program = ts.createProgram(fileNames, options, host);
  const sources = fileNames.flatMap((name) => program.getSourceFile(name) ?? []);
  for (const source of sources) program.getSemanticDiagnostics(source);
  const { user, system } = process.cpuUsage(started);

  const places = sources.flatMap((source) => placesIn(ts, program.getTypeChecker(), source));
  const candidates = places.map((place, index) => ({ ...place, stale: staleString(index) }));
  const tried = rewritten(candidates);
  const getSourceFile = (name, version) =>
    tried.has(name) ? ts.createSourceFile(name, tried.get(name), version, true) : program.getSourceFile(name);
  const changed = ts.createProgram(fileNames, options, { ...host, getSourceFile });
  const complaints = [...tried.keys()]
    .flatMap((name) => changed.getSemanticDiagnostics(changed.getSourceFile(name)))
    .map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, "\n"));
  const seen = candidates.filter(({ stale }) => complaints.some((text) => text.includes(`'"${stale}"'`)));

  const relative = (name) => path.relative(folder, name);
  return {
    tscSeconds: Math.round((user + system) / 1e4) / 100,
    texts: Object.fromEntries([...rewritten(seen)].map(([name, text]) => [relative(name), text])),
    faults: seen.map(({ node, stale, declaredIn }) => {
      const source = node.getSourceFile();
      const { line } = source.getLineAndCharacterOfPosition(node.getStart());
      return { file: relative(source.fileName), line: line + 1, was: node.text, stale, declaredIn };
    }),
  };
}

function rewritten(faults) {
  const texts = new Map();
  for (const { node, stale } of faults.toSorted((a, b) => b.node.pos - a.node.pos)) {
    const { fileName, text: original } = node.getSourceFile();
    const text = texts.get(fileName) ?? original;
    texts.set(fileName, text.slice(0, node.getStart() + 1) + stale + text.slice(node.end - 1));
  }
  return texts;
}

/** One string for each call, element or comparison, and none inside a call that has one, whose types it would spoil. */
function placesIn(ts, checker, source) {
  const places = [];
  const taken = new Set();
  const isSpoilt = (node) => ts.findAncestor(node, (outer) => taken.has(outer)) !== undefined;
  const visit = (node) => {
    const place = ts.isStringLiteral(node) && !isSpoilt(node) && placeOf(ts, checker, node);
    const declaredIn = place && PACKAGE.exec(place.declaration?.getSourceFile().fileName ?? "")?.[1];
    if (declaredIn && !NO_DEPENDENCY.has(declaredIn)) {
      places.push({ node, declaredIn });
      taken.add(place.whole);
    }
    ts.forEachChild(node, visit);
  };
  visit(source);
  return places;
}

function placeOf(ts, checker, node) {
  const { parent } = node;
  const lists = (type) => (type?.isUnion() ? type.types : [type]).some((part) => part?.value === node.text);
  const isCompared = ts.isBinaryExpression(parent) && EQUALITY.has(parent.operatorToken.getText());
  if (isCompared || ts.isCaseClause(parent)) {
    const subject = isCompared ? (parent.left === node ? parent.right : parent.left) : parent.parent.parent.expression;
    return (
      lists(checker.getTypeAtLocation(subject)) && { whole: node, declaration: declarationOf(ts, checker, subject) }
    );
  }
  const isPart = (outer) =>
    ts.isPropertyAssignment(outer) ||
    ts.isObjectLiteralExpression(outer) ||
    ts.isArrayLiteralExpression(outer) ||
    ts.isConditionalExpression(outer) ||
    ts.isJsxExpression(outer) ||
    ts.isJsxAttribute(outer) ||
    ts.isJsxAttributes(outer);
  const whole = ts.findAncestor(parent, (outer) => !isPart(outer));
  // The attributes of built-in elements are the platform's, whichever package has their types.
  const isComponent = ts.isJsxOpeningLikeElement(whole) && !/^[a-z]\w*$/.test(whole.tagName.getText());
  if (!(isComponent || ts.isCallOrNewExpression(whole)) || !lists(checker.getContextualType(node))) return undefined;
  return {
    whole,
    declaration:
      checker.getResolvedSignature(whole)?.declaration ?? declarationOf(ts, checker, whole.tagName ?? whole.expression),
  };
}

/** Where the type of an expression is written, going back through variables. */
function declarationOf(ts, checker, expression) {
  if (ts.isCallExpression(expression)) return checker.getResolvedSignature(expression)?.declaration;
  const symbol = checker.getSymbolAtLocation(expression);
  const [declaration] =
    (symbol?.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol)?.declarations ?? [];
  if (declaration && ts.isBindingElement(declaration)) {
    const key = (declaration.propertyName ?? declaration.name).getText();
    return checker.getTypeAtLocation(declaration.parent).getProperty(key)?.declarations?.[0];
  }
  if (declaration && ts.isParameter(declaration))
    return checker.getTypeAtLocation(expression).aliasSymbol?.declarations?.[0];
  const initializer = declaration && ts.isVariableDeclaration(declaration) && declaration.initializer;
  return initializer ? declarationOf(ts, checker, initializer) : declaration;
}
