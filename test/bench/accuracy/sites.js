import path from "node:path";
import { compile } from "../shared/project.js";
import { requireIn } from "../shared/sandbox.js";

/**
 * Each equality or `case` with a string constant on one side. A site is "closed" when the other side's type is a finite
 * set of strings, and "open" when it is not but the constant is a named member, as in `type === Kind.Add`.
 */
export function findSites(project) {
  const ts = requireIn(project)("typescript");
  const { program, files } = compile(project);
  const checker = program.getTypeChecker();

  function sidesOf(node) {
    if (ts.isCaseClause(node)) return [{ constant: node.expression, subject: node.parent.parent.expression }];
    if (!ts.isBinaryExpression(node) || !/^[!=]==?$/.test(node.operatorToken.getText())) return [];
    return [
      { constant: node.right, subject: node.left },
      { constant: node.left, subject: node.right },
    ];
  }

  function siteOf({ constant, subject }) {
    const isNamed = ts.isPropertyAccessExpression(constant) && /^[A-Z]\w*\.\w+$/.test(constant.getText());
    if (!(isNamed || ts.isStringLiteral(constant)) || ts.isTypeOfExpression(subject)) return undefined;
    const type = checker.getTypeAtLocation(constant);
    if (!type.isStringLiteral() || type.value.length < 3) return undefined;
    const held = checker.getNonNullableType(checker.getTypeAtLocation(subject));
    const isClosed = (held.isUnion() ? held.types : [held]).every((part) => part.isStringLiteral());
    if (!isClosed && !isNamed) return undefined;
    const site = isClosed ? "closed" : "open";
    return { site, isNamed, value: type.value, start: constant.getStart(), end: constant.getEnd() };
  }

  return files.flatMap((source) => {
    const file = path.relative(project, source.fileName);
    const sites = [];
    (function visit(node) {
      const found = sidesOf(node).map(siteOf).find(Boolean);
      if (found) sites.push({ ...found, file });
      ts.forEachChild(node, visit);
    })(source);
    return sites.sort((a, b) => a.start - b.start);
  });
}
