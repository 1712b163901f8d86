import { findNearest } from "../../../shared/nearest.js";
import { each, words, type Family, type StringSet, type Violation } from "../../dsl/description.js";
import { closedList, createNameSet, findConfusion, findStyleVariants, findTypos } from "../../dsl/matchers.js";
import { ESTREE_TYPES } from "../lists.macro.js";

const estreeTypes = createNameSet(ESTREE_TYPES);

const CONFUSIONS = {
  ...each("arrowfunction arrowexpression arrowfunctiondeclaration", "ArrowFunctionExpression"),
  ...each("ternaryexpression conditionalstatement", "ConditionalExpression"),
  callstatement: "CallExpression",
  variablestatement: "VariableDeclaration",
  exportdeclaration: ["ExportNamedDeclaration", "ExportDefaultDeclaration", "ExportAllDeclaration"],
  functionstatement: "FunctionDeclaration",
  importstatement: "ImportDeclaration",
  returnexpression: "ReturnStatement",
  assignmentstatement: "AssignmentExpression",
  catchstatement: "CatchClause",
  methoddeclaration: "MethodDefinition",
  taggedtemplateliteral: "TaggedTemplateExpression",
  templateexpression: "TemplateLiteral",
};

function estreeFault(suggestions: string[]): Violation | undefined {
  if (suggestions.length === 0) return undefined;
  const explanation = "The parser gives no node of that type.";
  return { what: "a type of node in ESTree", explanation, suggestions, mayBeUserDefined: true };
}

/** Parsers add types of their own, so only near misses and known mistakes are wrong. */
const estreeNodes: StringSet = {
  isOpen: true,
  check(value) {
    if (estreeTypes().has(value)) return undefined;
    const restyled = findStyleVariants(value, estreeTypes());
    return estreeFault(
      findConfusion(value, CONFUSIONS) ?? (restyled.length > 0 ? restyled : findTypos(value, estreeTypes())),
    );
  },
};

/** A type in a selector: not in an attribute's brackets, nor after the dot of a field or the colon of a class. */
const TYPE_IN_SELECTOR = /\[(?:"[^"]*"|'[^']*'|\/[^/]*\/|[^\]"'/])*\]|[.:][\w-]+|([A-Za-z]+)/g;

const selectors: StringSet = {
  check(selector) {
    for (const { 1: type, index } of selector.matchAll(TYPE_IN_SELECTOR)) {
      const violation = type === undefined ? undefined : estreeNodes.check(type);
      if (type === undefined || !violation) continue;
      const mended = (meant: string): string => selector.slice(0, index) + meant + selector.slice(index + type.length);
      const what = type === selector ? violation.what : "a selector that can match";
      const explanation = `The parser gives no node of the type "${type}".`;
      return { ...violation, what, explanation, suggestions: violation.suggestions.map(mended) };
    }
    return undefined;
  },
};

const postcssTypes = closedList({
  what: "a type of node in PostCSS",
  values: "atrule comment decl document root rule",
  confusions: { ...each("declaration property", "decl"), ...each("media import", "atrule"), ruleset: "rule" },
});

const POSTCSS_VISITORS = words("AtRule Comment Declaration Document Once Root Rule").flatMap((key) => [
  key,
  `${key}Exit`,
]);

/** PostCSS throws at any other key that starts with a capital. The rest may be the plugin's own. */
const postcssKeys: StringSet = {
  check(key) {
    if (POSTCSS_VISITORS.includes(key) || !/^[A-Z]/.test(key)) return undefined;
    const suggestions = findConfusion(key, { decl: "Declaration" }) ?? findNearest(key, POSTCSS_VISITORS);
    const explanation =
      'PostCSS visits Once, Document, Root, AtRule, Rule, Declaration and Comment, and each with "Exit".';
    return { what: "a visitor of PostCSS", explanation, suggestions };
  },
};

export const nodeType: Family = {
  summary: "The types of nodes, and the keys of visitors, in the plugins of ESLint and PostCSS.",
  objects: {
    EstreeNode: { type: estreeNodes },
    PostcssNode: { type: postcssTypes },
    VisitorKeys: { estree: selectors, postcss: postcssKeys },
  },
};
