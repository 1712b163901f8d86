import type { CatchClause, ForInStatement, ForOfStatement, Node, SwitchStatement, TryStatement } from "oxc-parser";
import { declareField, readAssignment } from "./assignments.js";
import { readClass } from "./classes.js";
import { recordSwitch } from "./comparisons.js";
import { declareFunction, readVariables } from "./declarations.js";
import { readExport } from "./exports.js";
import { readChildren, readExpression, readOnly } from "./expressions.js";
import { recordBranchGuards, recordStatementGuards } from "./guards.js";
import { declareImports } from "./imports.js";
import { NOTHING_TERM } from "./make-terms.js";
import { assignPattern, declarePattern } from "./patterns.js";
import type { Reader } from "./reader.js";
import type { Term } from "./terms.js";
import { readAlias, readEnum, readImportEquals, readInterface, readNamespace } from "./type-declarations.js";

export function readStatements(reader: Reader, statements: readonly Node[]): void {
  const last = statements.at(-1);
  for (const statement of statements) {
    readStatement(reader, statement);
    recordStatementGuards(reader, statement, last ?? statement);
  }
}

export function readStatement(reader: Reader, node: Node, doc = reader.docs.before(node)): void {
  switch (node.type) {
    case "ExpressionStatement":
      if (node.expression.type === "AssignmentExpression") readAssignment(reader, node.expression, doc);
      else readExpression(reader, node.expression);
      if (doc !== undefined && node.expression.type === "MemberExpression") declareField(reader, node.expression, doc);
      break;
    case "VariableDeclaration":
      readVariables(reader, node, doc);
      break;
    case "ReturnStatement": {
      const { function: owner } = reader.frame;
      const result = node.argument
        ? readExpression(reader, node.argument, owner && { kind: "result", of: owner })
        : NOTHING_TERM;
      owner?.results?.push(result);
      break;
    }
    case "IfStatement":
      readOnly(reader, node.test);
      recordBranchGuards(reader, node);
      readStatement(reader, node.consequent);
      if (node.alternate) readStatement(reader, node.alternate);
      break;
    case "BlockStatement":
      reader.inBlock(readStatements, node.body);
      break;
    case "FunctionDeclaration":
    case "TSDeclareFunction":
      declareFunction(reader, node, doc);
      break;
    case "ClassDeclaration":
      readClass(reader, node, doc);
      break;
    case "SwitchStatement":
      readSwitch(reader, node);
      break;
    case "ForOfStatement":
    case "ForInStatement":
      reader.inBlock(readLoop, node);
      break;
    case "ForStatement":
      reader.inBlock(readChildren, node);
      break;
    case "TryStatement":
      readTry(reader, node);
      break;
    case "LabeledStatement":
      readStatement(reader, node.body);
      break;
    case "BreakStatement":
    case "ContinueStatement":
      break;
    case "WithStatement": {
      // Any name inside may be a property of the object.
      const { sites } = reader;
      reader.isDynamic = true;
      reader.sites = undefined;
      readChildren(reader, node);
      reader.sites = sites;
      break;
    }
    case "ImportDeclaration":
      declareImports(reader.scope, node);
      if (node.importKind !== "type") reader.file.imports.add(node.source.value);
      break;
    case "ExportNamedDeclaration":
    case "ExportDefaultDeclaration":
    case "ExportAllDeclaration":
      readExport(reader, node);
      break;
    case "TSExportAssignment":
      reader.frame.exports.includesAll = false;
      reader.frame.exports.assigned.push(readExpression(reader, node.expression));
      break;
    case "TSImportEqualsDeclaration":
      readImportEquals(reader, node);
      if (node.moduleReference.type === "TSExternalModuleReference" && node.importKind !== "type")
        reader.file.imports.add(node.moduleReference.expression.value);
      break;
    case "TSTypeAliasDeclaration":
      readAlias(reader, node);
      break;
    case "TSInterfaceDeclaration":
      readInterface(reader, node);
      break;
    case "TSEnumDeclaration":
      readEnum(reader, node);
      break;
    case "TSModuleDeclaration":
      readNamespace(reader, node);
      break;
    default:
      readChildren(reader, node);
  }
}

function readSwitch(reader: Reader, node: SwitchStatement): void {
  const subject = readOnly(reader, node.discriminant);
  reader.inBlock((_, cases) => {
    const tests = cases.flatMap(({ test }) => (test ? [{ node: test, term: readOnly(reader, test) }] : []));
    recordSwitch(reader, node, subject, tests);
    for (const { consequent } of cases) readStatements(reader, consequent);
  }, node.cases);
}

function readLoop(reader: Reader, node: ForOfStatement | ForInStatement): void {
  const of = readOnly(reader, node.right);
  let item: Term = { kind: "element", of: node.type === "ForInStatement" ? { kind: "ownKeys", of } : of };
  if (node.type === "ForOfStatement" && node.await) item = { kind: "awaited", of: item };
  if (node.left.type === "VariableDeclaration") readVariables(reader, node.left, reader.docs.before(node.left), item);
  else assignPattern(reader, node.left, item);
  readStatement(reader, node.body);
}

const CAUGHT: Term = { kind: "syntax", form: { is: "caught" } };

function readTry(reader: Reader, { block, handler, finalizer }: TryStatement): void {
  readStatement(reader, block);
  if (handler) reader.inBlock(readCatch, handler);
  if (finalizer) readStatement(reader, finalizer);
}

function readCatch(reader: Reader, { param, body }: CatchClause): void {
  if (param) declarePattern(reader, param, CAUGHT, (name) => reader.scope.declare(name.name));
  readStatement(reader, body);
}
